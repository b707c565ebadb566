// The recreate of SISR (Christiaens and Vanden Berghe, 2020): removed customers go back one by one, each at its best place.
import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import type { PlaceFinder } from "./cheapest-place.ts";
import { createInsertionOrder } from "./insertion-order.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";

export function createGreedyInsertion(
  routes: LinkedRoutes,
  finder: PlaceFinder,
  random: Random,
  otherOrders: Float64Array[] = [],
) {
  const { routeOf, tally, removed, insert } = routes;
  const { best, begin, tryBesideNeighbours, tryEndsOfRuinedRoutes, tryFarRoutes, tryOwnRoute } = finder;
  const { demand } = routes.loaded;
  const { arrange } = createInsertionOrder(routes, random, otherOrders);

  /** Inserts the customer if that costs less than `limit`, and leaves the cost in `best`. */
  function insertAtBest(customer: number, limit: number): boolean {
    begin(customer, limit);
    tryBesideNeighbours(customer);
    tryEndsOfRuinedRoutes(customer);
    tryOwnRoute(customer);
    tryFarRoutes(customer);
    if (best.route === UNROUTED) return false;
    insert(customer, best.route, best.before);
    return true;
  }

  /** Gives up as soon as the insertions have used up the allowance, since the result would be rejected anyway. */
  function recreate(removedCount: number, allowance: number): boolean {
    arrange(removedCount);
    let left = allowance;
    for (let index = 0; index < removedCount; index++) {
      const customer = removed[index];
      if (routeOf[customer] !== UNROUTED) continue;
      if (!insertAtBest(customer, left)) return false;
      left -= best.cost;
    }
    return true;
  }

  /** An empty route might have no vehicle to go with it. */
  function anyRouteInUse(): number {
    let route = random.below(tally.routesInUse);
    for (let tried = 0; tried < tally.routesInUse && routes.count[route] === 0; tried++)
      route = (route + 1) % tally.routesInUse;
    return route;
  }

  /** Inserts every customer, at any cost. */
  function insertAll(customers: number[]): void {
    for (const customer of customers.sort((first, second) => demand[second] - demand[first])) {
      if (!insertAtBest(customer, Infinity)) insert(customer, anyRouteInUse(), DEPOT);
    }
  }

  return { recreate, insertAll };
}
