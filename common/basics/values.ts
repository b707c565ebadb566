import { closest } from "fastest-levenshtein";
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

function describeRange({ min, max, integer }: Range): string {
  const kind = integer ? "an integer" : "a number";
  if (min === -Infinity) return kind;
  if (min === Number.MIN_VALUE) return `${kind} above 0`;
  return max === Infinity ? `${kind} of at least ${min}` : `${kind} from ${min} to ${max}`;
}

/** Like the checks below, it takes a caller's value or a word of the command line. */
export function numberIn(range: Range, name: string, given: unknown): number {
  const value = typeof given === "number" && Number.isFinite(given) ? given : parseDecimal(String(given));
  if (value >= range.min && value <= range.max && (!range.integer || Number.isInteger(value))) return value;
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

export function unknownName(kind: string, name: string, known: readonly string[]): UserError {
  const completion = known.find((candidate) => name.length > 3 && candidate.startsWith(name));
  return new UserError(`unknown ${kind} ${quote(name)}; did you mean ${completion ?? closest(name, known)}?`);
}
