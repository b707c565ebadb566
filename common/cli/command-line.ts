import { parseArgs } from "node:util";
import { quote, UserError } from "./errors.ts";
import { numberIn, oneOf, type Range, unknownName } from "./values.ts";

export interface Option {
  short?: string;
  /** The value's name in the help; an option without one is a switch. */
  value?: string;
  help: string;
}

export type Options = Record<string, Option>;

/** A command line, checked against the options that a command declares. */
export class CommandLine {
  readonly positionals: string[] = [];
  /** The words after `--`. */
  readonly rest: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(words: string[], options: Options) {
    let terminated = false;
    for (const token of tokenize(words, options)) {
      if (token.kind === "option-terminator") terminated = true;
      else if (token.kind === "positional") (terminated ? this.rest : this.positionals).push(token.value);
      else {
        checkOption(options, token, words[token.index]);
        this.values.set(token.name, [...this.all(token.name), token.value ?? ""]);
      }
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  /** The last value given wins, so that a script can override what it inherits. */
  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  number(name: string, range: Range): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : numberIn(range, `--${name}`, text);
  }

  /** The first choice is the default. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
    return oneOf(choices, `--${name}`, this.text(name) ?? choices[0]);
  }

  /** Exactly one argument for each name. */
  operands(...names: string[]): string[] {
    const given = [...this.positionals, ...this.rest];
    if (given.length < names.length) throw new UserError(`missing ${names[given.length]}; see --help`);
    if (given.length > names.length) {
      throw new UserError(`unexpected argument ${quote(given[names.length])} after ${names.join(" ")}; see --help`);
    }
    return given;
  }
}

function tokenize(args: string[], options: Options) {
  const declared = Object.entries(options).map(([name, { short, value }]) => {
    return [name, { type: value === undefined ? "boolean" : "string", ...(short && { short }) }] as const;
  });
  return parseArgs({ args, options: Object.fromEntries(declared), strict: false, tokens: true }).tokens;
}

function checkOption(options: Options, given: { name: string; rawName: string; value?: string }, word: string): void {
  const { name, rawName, value } = given;
  if (/^-[\d.]/.test(word)) throw new UserError(`unexpected negative number ${quote(word)}; see --help`);
  if (!Object.hasOwn(options, name)) {
    const known = Object.keys(options).map((option) => `--${option}`);
    throw unknownName("option", word.split("=")[0], known);
  }
  const expected = options[name].value;
  if (expected !== undefined && (!value || /^--?[a-z]/i.test(value)))
    throw new UserError(`${rawName} needs a value: ${expected}`);
  if (expected === undefined && value !== undefined)
    throw new UserError(`${rawName} takes no value, but got ${quote(value)}`);
}
