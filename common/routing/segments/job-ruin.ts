// What follows the removal of strings under constraints.

import type { Random } from "../../search/random.ts";
import { mayServe } from "../constraints/legs.ts";
import { UNROUTED } from "../engine/linked-routes.ts";
import { ABANDONED } from "../engine/rules.ts";
import { DEPOT } from "../instance.ts";
import type { PricedRoutes } from "./priced-routes.ts";

/** Gives the function that completes a ruin. `changeFleet` may give the ruined routes other vehicles. */
export function createJobRuin(priced: PricedRoutes, changeFleet: (removedCount: number) => number, random: Random) {
  const { routes, segments, vehicles, stops, nextOfJob, trial, fresh, extend, prefixOf, suffixOf, reloadOf, riseOf } =
    priced;
  const { next, previous, routeOf, first, typeOf, removed, changedRoutes, tally, committed, removeString } = routes;
  const { hasShipments, hasReloads, hasReleases } = priced.features;

  function removeUnskilled(route: number, removedCount: number): number {
    let total = removedCount;
    for (let node = first[route]; node !== DEPOT; ) {
      const after = next[node];
      if (!mayServe(vehicles[typeOf[route]], stops[node])) total = removeString(node, 1, total);
      node = after;
    }
    return total;
  }

  /** A change of fleet may have put one of the removed stops back. */
  function removeOtherHalves(removedCount: number): number {
    let total = removedCount;
    for (let index = 0; index < removedCount; index++) {
      const node = removed[index];
      if (stops[node].role !== "load" && stops[node].role !== "unload") continue;
      if (routeOf[nextOfJob[node]] !== UNROUTED) total = removeString(nextOfJob[node], 1, total);
      if (routeOf[node] !== UNROUTED) total = removeString(node, 1, total);
    }
    return total;
  }

  /** The recreate adds reloads again where it needs them. Segments cannot tell whether a release needs one, so chance does. */
  function dropSpareReloads(route: number): void {
    for (let node = first[route]; node !== DEPOT; node = next[node]) {
      if (reloadOf(node) === 0 || (hasReleases && random.chance(0.7))) continue;
      const vehicle = vehicles[typeOf[fresh(route)]];
      extend(trial, prefixOf(vehicle.type, previous[node]), 0, suffixOf(vehicle.type, node), vehicle);
      segments.assess(trial, vehicle);
      if (riseOf(route) <= 0) routes.setReload(node, 0);
    }
  }

  return function completeRuin(removedCount: number): number {
    let total = removedCount > 0 ? changeFleet(removedCount) : 0;
    if (total === ABANDONED) return total;
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      if (typeOf[route] !== typeOf[committed(route)] || routes.count[committed(route)] === 0)
        total = removeUnskilled(route, total);
    }
    if (hasShipments) total = removeOtherHalves(total);
    for (let index = 0; hasReloads && index < tally.changedRoutes; index++) dropSpareReloads(changedRoutes[index]);
    return total;
  };
}
