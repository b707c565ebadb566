import { quote, UserError } from "../../common/basics/errors.ts";
import { seedFrom } from "../../common/basics/values.ts";

const LONGEST_RANGE = 100_000;

function seedsIn(text: string): bigint[] {
  const [, first = text, last = text] = /^([+-]?\d+) *- *([+-]?\d+)$/.exec(text) ?? [];
  const [least, most] = [first, last].map((end) => seedFrom("each of --seeds", end));
  const length = Number(most - least) + 1;
  if (length < 1 || length > LONGEST_RANGE)
    throw new UserError(`a range of --seeds must rise, by less than ${LONGEST_RANGE}, unlike ${quote(text)}`);
  return Array.from({ length }, (_, index) => least + BigInt(index));
}

/** Reads a list such as `1-10,42`. */
export function readSeeds(list: string): string[] {
  return [...new Set(list.split(",").flatMap((text) => seedsIn(text.trim())))].map(String);
}
