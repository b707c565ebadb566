import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, quote } from "../../basics/errors.ts";

/** As many as the largest graph has vertices. */
const MOST_INTEGERS = 10_000_000;

function refuse(cause: string): never {
  throw new InputError("solution", undefined, cause);
}

/** A list in a solution that comes as JSON, or from a caller of the library. */
export function entriesIn(list: unknown, what: string): unknown[] {
  const isList = typeof list === "object" && list !== null && (Symbol.iterator in list || "length" in list);
  return isList ? Array.from(list as unknown[]) : refuse(`expected a list, each entry ${what}`);
}

export function integersIn(list: unknown, what: string): number[] {
  return entriesIn(list, what).map((entry) => {
    const value = parseDecimal(String(entry));
    return Number.isInteger(value) ? value : refuse(`${quote(String(entry))} is not ${what}`);
  });
}

/** Integers parted by blanks or commas. `faultOf` says what is wrong with any other word, given in quotes. */
export function readIntegers(
  fileName: string,
  line: number,
  list: string,
  faultOf: (word: string) => string,
): number[] {
  const words = list.split(/[\s,]+/, MOST_INTEGERS + 2).filter((word) => word !== "");
  if (words.length > MOST_INTEGERS)
    throw new InputError(fileName, line, `more numbers than the limit of ${MOST_INTEGERS}`);
  return words.map((word) => {
    const value = parseDecimal(word);
    if (Number.isInteger(value)) return value;
    throw new InputError(fileName, line, faultOf(quote(word)));
  });
}
