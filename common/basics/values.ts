import { closest, distance } from "fastest-levenshtein";
import { parseDecimal } from "./decimals.ts";
import { quote, UserError } from "./errors.ts";

export interface Range {
  min: number;
  max: number;
  integer?: boolean;
}

export const POSITIVE: Range = { min: Number.MIN_VALUE, max: Infinity };
export const NOT_NEGATIVE: Range = { min: 0, max: Infinity };
export const COUNT: Range = { min: 1, max: Infinity, integer: true };

const MOST_LISTED = 8;

export function isWithin({ min, max, integer }: Range, value: number): boolean {
  return value >= min && value <= max && (!integer || Number.isInteger(value) || value === Infinity);
}

export function describeRange({ min, max, integer }: Range): string {
  const kind = integer ? "an integer" : "a number";
  if (min === -Infinity) return kind;
  if (min === Number.MIN_VALUE) return `${kind} above 0`;
  return max >= Number.MAX_VALUE ? `${kind} of at least ${min}` : `${kind} from ${min} to ${max}`;
}

/** Like the checks below, it takes a caller's value or a word of the command line. */
export function numberIn(range: Range, name: string, given: unknown): number {
  const value = typeof given === "number" && Number.isFinite(given) ? given : parseDecimal(String(given));
  if (isWithin(range, value)) return value;
  throw new UserError(`${name} must be ${describeRange(range)}, not ${quote(String(given))}`);
}

export function oneOf<Choice extends string>(choices: readonly Choice[], name: string, given: unknown): Choice {
  const text = String(given);
  const choice = choices.find((candidate) => candidate === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new UserError(`${name} must be ${choices.join(", ").replace(/, (?=[^,]*$)/, " or ")}, not ${quote(text)}`);
}

/** Seeds may have any number of digits. */
export function seedFrom(name: string, given: unknown): bigint {
  const text = String(given);
  if (/^[+-]?\d+$/.test(text)) return BigInt(text);
  throw new UserError(`${name} must be an integer, not ${quote(text)}`);
}

/** The known name that this one is the start of, or a slip of the fingers for: about one letter in three may differ. */
export function nearName(name: string, known: readonly string[]): string | undefined {
  const completion = known.find((candidate) => name.length > 3 && candidate.startsWith(name));
  if (completion !== undefined || known.length === 0) return completion;
  const bare = (text: string) => text.toLowerCase().replace(/^-+/, "");
  const nearest = closest(bare(name), known.map(bare));
  const isSwap = [...nearest].sort().join() === [...bare(name)].sort().join();
  const mostSlips = Math.max(Math.floor(nearest.length / 3), isSwap ? 2 : 0);
  return distance(bare(name), nearest) <= mostSlips
    ? known.find((candidate) => bare(candidate) === nearest)
    : undefined;
}

/** `cure` is for a name that is near none. */
export function unknownName(kind: string, name: string, known: readonly string[], cure?: string): UserError {
  const near = nearName(name, known);
  const some = `${known.slice(0, MOST_LISTED).join(", ")}${known.length > MOST_LISTED ? " and more" : ""}`;
  const advice = near === undefined ? (cure ?? `there are ${some || "none"}`) : `did you mean ${near}?`;
  return new UserError(`unknown ${kind} ${quote(name)}; ${advice}`);
}

const MOST_NAMED = 100;

/** Such as "A, B and C", for a message. */
export function listed(items: string[]): string {
  const all = items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} more`] : items;
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} and ${all.at(-1)}` : all.join("");
}

/** Such as "1 stop" and "2 stops". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
