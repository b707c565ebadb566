import type { Routes } from "../../../common/routing/instance.ts";
import type { PooledRoute } from "../../../common/routing/partitioning/route-pool.ts";
import type { Random } from "../../../common/search/random.ts";
import { type BundledInstance, stopsOn } from "./bundles.ts";

/** After this many pooled routes that lead nowhere, any route is added: a far one can still trade its vehicle. */
const PATIENCE = 500;

/** The indices of routes with about this many stops. It adds each route that a random pooled one joins to those it has. */
export function growRegion(
  instance: BundledInstance,
  routes: Routes,
  pooled: PooledRoute[],
  stops: number,
  random: Random,
): Set<number> {
  const routeOf = new Int32Array(instance.metric.size);
  for (const [index, route] of routes.entries()) for (const customer of route) routeOf[customer] = index;
  const region = new Set<number>();

  function nextRoute(): number {
    for (let tries = 0; tries < PATIENCE && region.size > 0; tries++) {
      const { customers } = random.pick(pooled);
      const outside = customers.filter((customer) => !region.has(routeOf[customer]));
      if (outside.length > 0 && 2 * outside.length <= customers.length) return routeOf[random.pick(outside)];
    }
    return random.pick([...routes.keys()].filter((index) => !region.has(index)));
  }

  for (let stopsLeft = stops; stopsLeft > 0 && region.size < routes.length; ) {
    const index = nextRoute();
    region.add(index);
    stopsLeft -= stopsOn(instance, routes[index]).length;
  }
  return region;
}
