import { InputError, quote } from "../cli/errors.ts";
import { parseDecimal } from "./numbers.ts";

/** As many as the largest graph has vertices. */
const MOST_INTEGERS = 10_000_000;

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
