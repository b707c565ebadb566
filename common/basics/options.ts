// An option is declared once. The command line and the library each bring values to it, and get typed ones back.

import { quote, UserError } from "./errors.ts";
import { numberIn, oneOf, type Range, seedFrom, unknownName } from "./values.ts";

export interface Option<Value = unknown> {
  short?: string;
  /** The value's name in the help; an option without one is a switch. */
  value?: string;
  help: string;
  /** Checks all that was given for it. Where it takes one value the last wins, so that a script can override. */
  read(given: unknown[], flag: string): Value;
}

/** By their names in the library: `timeLimit` is `--time-limit`. */
export type Options = Record<string, Option>;

export type Values<Declared extends Options> = { [Name in keyof Declared]: ReturnType<Declared[Name]["read"]> };

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function nameOfFlag(declared: Options, flag: string): string {
  const names = Object.keys(declared);
  const name = names.find((candidate) => flagOf(candidate) === flag);
  if (name === undefined) throw unknownName("option", flag, names.map(flagOf));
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
