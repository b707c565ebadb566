// An option is declared once. The command line and the library each bring values to it, and get typed ones back.

import { quote, UserError } from "./errors.ts";
import { numberIn, oneOf, type Range, seedFrom, unknownName } from "./values.ts";

export interface Option<Value = unknown> {
  short?: string;
  /** The value's name in the help; an option without one is a switch. */
  value?: string;
  help: string;
  /** The values that it takes, where it has no default among them. */
  choices?: readonly string[];
  /** It is a list, in which an empty word names nothing. */
  mayBeEmpty?: boolean;
  /** Its value is a file to read. */
  isInput?: boolean;
  /** It has its effect while an instance's file is read, and none later. */
  isForReading?: boolean;
  /** Checks all that was given for it. Where it takes one value the last wins, so that a script can override. */
  read(given: unknown[], flag: string): Value;
}

/** A file's path, or its content. Either may be gzipped or zipped. */
export type Input = string | { content: string | Uint8Array; name?: string };

/** By their names in the library: `timeLimit` is `--time-limit`. */
export type Options = Record<string, Option>;

export type Values<Declared extends Options> = { [Name in keyof Declared]: ReturnType<Declared[Name]["read"]> };

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function nameOfFlag(declared: Options, flag: string): string {
  const names = Object.keys(declared);
  const name = names.find((candidate) => flagOf(candidate) === flag);
  if (name === undefined) throw unknownName("option", flag, names.map(flagOf), "see --help");
  return name;
}

/** `undefined` and `false` stand for an option that is not given. */
export function readOptions<Declared extends Options>(declared: Declared, given: object): Values<Declared> {
  const lists: Record<string, unknown[]> = {};
  for (const [key, value] of Object.entries(given)) {
    const list = [value].flat().filter((each) => each !== undefined && each !== false);
    if (list.length > 0) lists[nameOfFlag(declared, flagOf(key))] = list;
  }
  const values = Object.entries(declared).map(([name, { read }]) => [name, read(lists[name] ?? [], flagOf(name))]);
  return Object.fromEntries(values);
}

export function forReading<Value>(declared: Option<Value>): Option<Value> {
  return { ...declared, isForReading: true };
}

/** The paths among the values of options that name files to read, by their flags. */
export function inputPaths(declared: Options, values: Record<string, unknown>): Record<string, string> {
  const names = Object.keys(declared).filter((name) => declared[name].isInput && typeof values[name] === "string");
  return Object.fromEntries(names.map((name) => [`the file of ${flagOf(name)}`, values[name] as string]));
}

function optional<Value>(value: string, help: string, check: (flag: string, given: unknown) => Value) {
  return {
    value,
    help,
    read: (given: unknown[], flag: string) => (given.length > 0 ? check(flag, given.at(-1)) : undefined),
  };
}

export const option = {
  switch: (help: string): Option<boolean> => ({
    help,
    read(given, flag) {
      if (given.every((each) => each === true)) return given.length > 0;
      throw new UserError(`${flag} takes no value, but got ${quote(String(given.at(-1)))}`);
    },
  }),
  text: (value: string, help: string) => optional(value, help, (_, given) => String(given)),
  number: (value: string, range: Range, help: string) =>
    optional(value, help, (flag, given) => numberIn(range, flag, given)),
  seed: (help = "any integer (default 1)"): Option<bigint> => ({
    value: "N",
    help,
    read: (given, flag) => seedFrom(flag, given.at(-1) ?? 1),
  }),
  /** The first choice is the default. */
  choice: <const Choice extends string>(
    choices: readonly Choice[],
    help: string,
    value = choices.join("|"),
  ): Option<Choice> => ({
    value,
    help,
    read: (given, flag) => oneOf(choices, flag, given.at(-1) ?? choices[0]),
  }),
  optionalChoice: <const Choice extends string>(
    choices: readonly Choice[],
    help: string,
  ): Option<Choice | undefined> => ({
    ...optional(choices.join("|"), help, (flag, given) => oneOf(choices, flag, given)),
    choices,
  }),
  input: (help: string): Option<Input | undefined> => ({
    ...optional("FILE", help, (_, given) => given as Input),
    isInput: true,
  }),
  repeated: (value: string, help: string): Option<string[]> => ({ value, help, read: (given) => given.map(String) }),
  /** Repeated, or parted by commas. */
  list: (value: string, help: string): Option<string[]> => ({
    value,
    help,
    read: (given) =>
      given
        .flatMap((each) =>
          String(each)
            .split(",")
            .map((item) => item.trim()),
        )
        .filter((item) => item !== ""),
  }),
};
