// The checks on what a caller of the library gives in place of a file.

import { InputError, quote } from "../../basics/errors.ts";
import { describeRange, isWithin, type Range, unknownName } from "../../basics/values.ts";

export const ANY_NUMBER: Range = { min: -Infinity, max: Infinity };

export function refuseGiven(cause: string): never {
  throw new InputError("instance", undefined, cause);
}

export function isList(given: unknown): given is ArrayLike<unknown> {
  return Array.isArray(given) || (ArrayBuffer.isView(given) && "length" in given);
}

function shown(given: unknown): string {
  if (isList(given)) return "a list";
  return typeof given === "string"
    ? `the text ${quote(given)}`
    : typeof given === "object" && given
      ? "an object"
      : String(given);
}

export function checkObject(name: string, given: unknown, fields?: string[]): void {
  if (typeof given !== "object" || given === null || isList(given))
    refuseGiven(`${name} must be an object, not ${shown(given)}`);
  const stranger = fields && Object.keys(given).find((field) => !fields.includes(field));
  if (stranger) throw unknownName("field", stranger, fields, `there are ${fields.join(", ")}`);
}

export function checkNumber(name: string, given: unknown, range: Range): void {
  if (typeof given !== "number" || !isWithin(range, given))
    refuseGiven(`${name} must be ${describeRange(range)}, not ${shown(given)}`);
}

/** `length` is exact if it is a number. */
export function checkList(name: string, given: unknown, length: number | Range): asserts given is ArrayLike<unknown> {
  if (!isList(given)) refuseGiven(`${name} must be a list, not ${shown(given)}`);
  const { min, max } = typeof length === "number" ? { min: length, max: length } : length;
  if (given.length < min || given.length > max)
    refuseGiven(`${name} must have ${min === max ? min : `${min} to ${max}`} entries, not ${given.length}`);
}

/** `exception` is a value outside the range that has a meaning of its own. */
export function checkNumbers(
  name: string,
  given: unknown,
  length: number | Range,
  range: Range,
  exception?: number | null,
): void {
  checkList(name, given, length);
  for (let index = 0; index < given.length; index++) {
    const value = given[index];
    if (typeof value === "number" && isWithin(range, value)) continue;
    if (exception === undefined || value !== exception) checkNumber(`${name}[${index}]`, value, range);
  }
}

export function checkRows(
  name: string,
  given: unknown,
  length: number | Range,
  width: number,
  range: Range,
  exception?: number | null,
): void {
  checkList(name, given, length);
  for (let index = 0; index < given.length; index++)
    checkNumbers(`${name}[${index}]`, given[index], width, range, exception);
}

export function checkNames(given: unknown, length: number): void {
  if (given === undefined) return;
  checkList("names", given, length);
  const index = Array.from(given).findIndex((name) => typeof name !== "string");
  if (index >= 0) refuseGiven(`names[${index}] must be a text, not ${shown(given[index])}`);
}

/** Rows of one width, one after another. */
export function flattened(rows: ArrayLike<ArrayLike<number | null>>, width: number): Float64Array {
  const values = new Float64Array(rows.length * width);
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < width; column++) values[row * width + column] = rows[row][column] ?? Infinity;
  }
  return values;
}
