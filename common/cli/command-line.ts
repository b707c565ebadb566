import minimist from "minimist";
import { quote, UserError } from "../basics/errors.ts";
import { nameOfFlag, type Options, readOptions, type Values } from "../basics/options.ts";

/** The words of a call, parted into operands and the options that a command declares. */
export class CommandLine<Declared extends Options = Options> {
  readonly positionals: string[];
  /** The words after `--`. */
  readonly rest: string[];
  /** Each option's words, not yet checked; `true` for a switch. */
  readonly given: Partial<Record<keyof Declared, (string | true)[]>>;

  constructor(
    words: string[],
    private readonly declared: Declared,
  ) {
    const names = Object.keys(declared);
    const boolean = names.filter((name) => declared[name].value === undefined);
    const string = ["_", ...names.filter((name) => !boolean.includes(name))];
    const parsed = minimist(spelledOut(words, declared), { string, boolean, "--": true });
    this.positionals = parsed._;
    this.rest = parsed["--"] ?? [];
    const given = names.filter((name) => parsed[name]).map((name) => [name, [parsed[name]].flat()]);
    this.given = Object.fromEntries(given);
  }

  /** The options' checked values. `implied` stands in for those that are not given. */
  values(implied: object = {}): Values<Declared> {
    return readOptions(this.declared, { ...implied, ...this.given });
  }

  get allOperands(): string[] {
    return [...this.positionals, ...this.rest];
  }

  /** Exactly one argument for each name. */
  operands(...names: string[]): string[] {
    const given = this.allOperands;
    if (given.length < names.length) throw new UserError(`missing ${names[given.length]}; see --help`);
    if (given.length > names.length) {
      throw new UserError(`unexpected argument ${quote(given[names.length])} after ${names.join(" ")}; see --help`);
    }
    return given;
  }
}

/**
 * Writes each option as `--name=value`. minimist refuses nothing, and would misread a negative value, a value joined to
 * its letter (`-obest.sol`), and a file named `true` after a switch.
 */
function spelledOut(words: string[], declared: Options): string[] {
  const waiting = [...words];
  const spelled: string[] = [];
  while (waiting.length > 0 && waiting[0] !== "--") {
    const word = waiting.shift() as string;
    spelled.push(/^-./.test(word) ? takeOption(word, waiting, declared) : word);
  }
  return [...spelled, ...waiting];
}

function takeOption(word: string, waiting: string[], declared: Options): string {
  if (/^-[\d.]/.test(word)) throw new UserError(`unexpected negative number ${quote(word)}; see --help`);
  const isLong = word.startsWith("--");
  const [, flag, joined] = (isLong ? /^([^=]*)(?:=(.*))?$/s : /^(..)(.+)?$/s).exec(word) as (string | undefined)[];
  const name =
    Object.keys(declared).find((candidate) => `-${declared[candidate].short ?? ""}` === flag) ??
    nameOfFlag(declared, word.split("=")[0]);
  const expected = declared[name].value;
  if (expected !== undefined) {
    const value = joined ?? waiting.shift();
    // minimist would lose an empty value.
    if (value === "" && declared[name].mayBeEmpty) return `--${name}=,`;
    if (!value || /^--?[a-z]/i.test(value)) throw new UserError(`${flag} needs a value: ${expected}`);
    return `--${name}=${value}`;
  }
  if (joined !== undefined && isLong) throw new UserError(`${flag} takes no value, but got ${quote(joined)}`);
  if (joined !== undefined) waiting.unshift(`-${joined}`);
  return `--${name}=true`;
}
