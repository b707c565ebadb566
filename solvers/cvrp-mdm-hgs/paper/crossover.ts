import type { Random } from "../../../common/search/random.ts";

/** OX (Oliver, Smith and Holland, 1987): a circular stretch of the first tour, then the rest in the second's order. */
export function orderCrossover(first: number[], second: number[], random: Random): number[] {
  const count = first.length;
  const start = random.below(count);
  const kept = Math.min(count, 2 + random.below(count - 1));
  const child = first.slice();
  const isKept = new Uint8Array(count + 1);
  for (let offset = 0; offset < kept; offset++) isKept[first[(start + offset) % count]] = 1;
  let place = start + kept;
  for (let offset = 0; offset < count; offset++) {
    const customer = second[(start + kept + offset) % count];
    if (!isKept[customer]) child[place++ % count] = customer;
  }
  return child;
}
