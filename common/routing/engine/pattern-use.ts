// How a mined pattern, as paths, shapes an anneal.

import type { Random } from "../../search/random.ts";
import { allCustomers, type Routes, type RoutingInstance } from "../instance.ts";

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
