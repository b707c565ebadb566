// The recreate of SISR (Christiaens and Vanden Berghe, 2020): removed customers go back one by one, each at its best place.
import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import type { PlaceFinder } from "./cheapest-place.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";
import type { PathInsertion } from "./path-insertion.ts";

export function createGreedyInsertion(
  routes: LinkedRoutes,
  finder: PlaceFinder,
  { insertPathOf }: PathInsertion,
  random: Random,
  otherOrders: Float64Array[] = [],
) {
  const { routeOf, tally, removed, insert } = routes;
  const { best, begin, beginPath, tryBesideNeighbours, tryEndsOfRuinedRoutes, tryOwnRoute } = finder;
  const { demand, fromDepot } = routes.loaded;

  /** An insertion sort, as there are only about ten. A sign of -1 puts the largest key first. */
  function sortRemoved(keys: Float64Array, sign: number, removedCount: number): void {
    for (let sorted = 1; sorted < removedCount; sorted++) {
      const customer = removed[sorted];
      const key = sign * keys[customer];
      let place = sorted;
      for (; place > 0 && sign * keys[removed[place - 1]] > key; place--) removed[place] = removed[place - 1];
      removed[place] = customer;
    }
  }

  /** SISR's four orders, in its proportions of 4, 4, 2 and 1: random, heaviest, farthest and nearest first. Any other has 2. */
  function arrange(removedCount: number): void {
    const draw = random.below(11 + 2 * otherOrders.length);
    if (draw < 4) random.shuffle(removed, removedCount);
    else if (draw >= 11) sortRemoved(otherOrders[(draw - 11) >> 1], 1, removedCount);
    else sortRemoved(draw < 8 ? demand : fromDepot, draw < 10 ? -1 : 1, removedCount);
  }

  /** Inserts the customer if that costs less than `limit`, and leaves the cost in `best`. */
  function insertAlone(customer: number, limit: number): boolean {
    begin(limit);
    beginPath(customer);
    tryBesideNeighbours(customer, customer, demand[customer]);
    tryEndsOfRuinedRoutes(customer);
    tryOwnRoute(customer);
    if (best.route === UNROUTED) return false;
    insert(customer, best.route, best.before);
    return true;
  }

  /** Gives up as soon as the insertions have used up the allowance, since the result would be rejected anyway. */
  function recreate(removedCount: number, allowance: number, keepsPaths: boolean): boolean {
    arrange(removedCount);
    let left = allowance;
    for (let index = 0; index < removedCount; index++) {
      const customer = removed[index];
      if (routeOf[customer] !== UNROUTED) continue;
      if (!(keepsPaths && insertPathOf(customer, left)) && !insertAlone(customer, left)) return false;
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
      if (!insertAlone(customer, Infinity)) insert(customer, anyRouteInUse(), DEPOT);
    }
  }

  return { recreate, insertAll };
}
