// How a mined pattern, as paths, shapes an anneal.

import type { Parameters } from "../../run/parameters.ts";
import type { Random } from "../../run/random.ts";
import { allCustomers, type Routes, type RoutingInstance } from "../instance.ts";

export const PATTERN_PARAMETERS = {
  patternShare: { min: 0, max: 1, default: 0.15, meaning: "share of ruins mended with a pattern's paths" },
  focus: {
    min: 0,
    max: 0.99,
    default: 0.6,
    meaning: "share of the customers inside a pattern's paths that an anneal skips",
  },
} satisfies Parameters;

/** Good solutions agree on the inside of the paths, so a share of those customers is skipped in favour of the rest. */
export function unsettledCustomers(
  instance: RoutingInstance,
  paths: Routes,
  skippedShare: number,
  random: Random,
): Int32Array {
  const isSkipped = new Uint8Array(instance.metric.size);
  for (const path of paths) {
    for (const customer of path.slice(1, -1)) isSkipped[customer] = Number(random.chance(skippedShare));
  }
  return Int32Array.from(allCustomers(instance).filter((customer) => !isSkipped[customer]));
}
