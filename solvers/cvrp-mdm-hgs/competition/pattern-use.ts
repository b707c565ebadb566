// How a mined pattern, as paths, shapes a round's anneal.
import { allCustomers, type Routes, type RoutingInstance } from "../../../common/routing/instance.ts";
import type { Random } from "../../../common/run/random.ts";

/** Keeps the customers that are on a path, so that the others are inserted anew. Without a pattern it keeps all. */
export function strippedToPattern(routes: Routes, paths: Routes): Routes {
  const kept = new Set(paths.flat());
  const stripped = routes
    .map((route) => route.filter((customer) => kept.has(customer)))
    .filter((route) => route.length > 0);
  return stripped.length > 0 ? stripped : routes;
}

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
