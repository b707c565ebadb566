import { UserError } from "../basics/errors.ts";
import type { Parameters, ParameterValues } from "../search/parameters.ts";
import type { Random } from "../search/random.ts";

export interface InstanceGenerator<Declared extends Parameters = Parameters> {
  largestSize: number;
  parameters: Declared;
  lines(size: number, parameters: ParameterValues<Declared>, random: Random): Iterable<string>;
}

/** Uniform among the integers from `least` to `most`. */
export function between(least: number, most: number, random: Random): number {
  return least + Math.floor(random.fraction() * (most - least + 1));
}

/** Distinct pairs of distinct numbers below `size`, each as `low * size + high`, in ascending order. */
export function randomPairs(size: number, count: number, random: Random): Float64Array {
  const possible = (size * (size - 1)) / 2;
  if (count > possible)
    throw new UserError(`${count} pairs are asked for, but among ${size} there are only ${possible}`);
  const pairs = new Float64Array(count);
  if (4 * count > possible) {
    // Knuth's selection sampling: where most draws would be repeats, it is quicker to pass every pair.
    for (let low = 0, taken = 0, left = possible; low < size; low++) {
      for (let high = low + 1; high < size; high++, left--) {
        if (random.fraction() * left < count - taken) pairs[taken++] = low * size + high;
      }
    }
    return pairs;
  }
  for (let distinct = 0; distinct < count; ) {
    for (let index = distinct; index < count; index++) {
      const first = random.below(size);
      const second = (first + 1 + random.below(size - 1)) % size;
      pairs[index] = Math.min(first, second) * size + Math.max(first, second);
    }
    distinct = 0;
    for (const pair of pairs.sort()) {
      if (pair !== pairs[distinct - 1]) pairs[distinct++] = pair;
    }
  }
  return pairs;
}
