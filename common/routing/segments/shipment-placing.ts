// The best two places in a route for a shipment's stops. Each stop is bounded alone at every place, and only the pairs of
// places whose bounds leave room are tried.

import type { Vehicle } from "../constraints/vehicle.ts";
import { DEPOT } from "../instance.ts";
import type { Placing } from "./placing.ts";
import type { PricedRoutes } from "./priced-routes.ts";

export function createShipmentPlacing(priced: PricedRoutes, { best, tried, aim, leastRise, judge }: Placing) {
  const { routes, segments, stops, prize, nextOfJob, cursor, trial, extend, prefixOf, suffixOf, following, reloadOf } =
    priced;
  const { loadPenalty, timePenalty, penaltyOf } = priced;
  const { isTimed, hasReloads } = priced.features;
  const { mostNodes, current } = routes.loaded;
  const timeScale = current.instance.constraints?.scales.time ?? 1;
  /** By position: the node that a stop would follow, the bound for unloading there, and the least of those from there on. */
  const nodes = new Int32Array(mostNodes + 1);
  const unloading = new Float64Array(mostNodes + 1);
  const leastUnloading = new Float64Array(mostNodes + 2);

  function tryUnloading(route: number, vehicle: Vehicle, position: number, unloadAfter: number, reload: number): void {
    tried.unloadAfter = unloadAfter;
    extend(trial, cursor, 0, nextOfJob[tried.stop], vehicle);
    extend(trial, trial, reload, suffixOf(vehicle.type, following(route, nodes[position])), vehicle);
    judge(vehicle);
  }

  /** The cursor carries the shipment along the trip, for as long as that may pay. */
  function tryLoading(
    route: number,
    vehicle: Vehicle,
    position: number,
    stop: number,
    loading: number,
    reload: number,
  ): void {
    const nextReload = reload > 0 ? 0 : reloadOf(following(route, nodes[position]));
    const credit = penaltyOf(route) + prize[stop];
    aim(route, nodes[position], stop, reload, nextReload);
    extend(cursor, prefixOf(vehicle.type, nodes[position]), reload, stop, vehicle);
    if (unloading[position] - prize[stop] < best.cost) tryUnloading(route, vehicle, position, stop, nextReload);
    for (let later = position + 1; loading + leastUnloading[later] < best.cost; later++) {
      if ((later === position + 1 ? nextReload : reloadOf(nodes[later])) > 0) return;
      extend(cursor, cursor, 0, nodes[later], vehicle);
      const penalty =
        timePenalty(route, timeScale * segments.warpOf(cursor)) +
        loadPenalty(route, segments.overloadOf(cursor, vehicle));
      if (penalty - credit >= best.cost) return;
      if (loading + unloading[later] < best.cost)
        tryUnloading(route, vehicle, later, nodes[later], reloadOf(following(route, nodes[later])));
    }
  }

  /** Whether the vehicle is so late by a node that no later place for the stop can pay. */
  function isPast(route: number, vehicle: Vehicle, node: number, stop: number, credit: number): boolean {
    const lateness = isTimed ? segments.finishOf(prefixOf(vehicle.type, node)) - stops[stop].due : 0;
    return timePenalty(route, timeScale * lateness) - credit >= best.cost;
  }

  /** Bounds the unloading from a position on, and returns the position after the last that may pay. */
  function boundUnloading(route: number, vehicle: Vehicle, from: number, before: number, stop: number): number {
    const penalty = penaltyOf(route);
    let end = from;
    for (let node = before; end <= routes.count[route]; node = following(route, node), end++) {
      if (isPast(route, vehicle, node, nextOfJob[stop], penalty + prize[stop])) break;
      nodes[end] = node;
      unloading[end] = leastRise(route, vehicle, node, nextOfJob[stop], penalty, best.cost + prize[stop]);
    }
    leastUnloading[end] = Infinity;
    for (let position = end - 1; position >= from; position--)
      leastUnloading[position] = Math.min(unloading[position], leastUnloading[position + 1]);
    return end;
  }

  return function tryShipment(route: number, vehicle: Vehicle, stop: number): void {
    const credit = penaltyOf(route) + prize[stop];
    let end = routes.count[route] + 1;
    for (let position = 0, node = DEPOT, isBounded = false; position < end; position++, node = following(route, node)) {
      if (isPast(route, vehicle, node, stop, credit)) return;
      const loading = leastRise(route, vehicle, node, stop, credit, best.cost);
      if (loading >= best.cost) continue;
      if (!isBounded) end = boundUnloading(route, vehicle, position, node, stop);
      isBounded = true;
      if (leastUnloading[position] - prize[stop] >= best.cost) return;
      tryLoading(route, vehicle, position, stop, loading, 0);
      if (hasReloads && position > 0)
        for (const depot of vehicle.reloadDepots) tryLoading(route, vehicle, position, stop, loading, depot);
    }
  };
}
