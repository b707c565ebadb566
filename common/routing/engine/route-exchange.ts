// Selective route exchange (SREX: Nagata and Kobayashi, 2010), in place: a few routes of another solution take the place
// of the routes that are most like them.

import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import { filtered, type Plan } from "../plan.ts";
import { UNROUTED } from "./linked-routes.ts";
import type { Parts } from "./parts.ts";

/** The chance of SREX's second child, in which the given routes lose the customers that other routes have. */
const TRIMMING_CHANCE = 0.4;

export function createRouteExchange({ routes, fleet, insertAll, servedAt }: Parts, random: Random) {
  const { next, previous, routeOf, first, count, removed, removeString, insertString, setReload, emptyRoute } = routes;
  const { current, mostNodes } = routes.loaded;

  const isUnserved = (customer: number) => routeOf[servedAt(customer)] === UNROUTED;

  /** The routes that the given ones take the largest shares of, with about as much capacity as those. */
  function likest(given: Plan, moreRoutes: number): number[] {
    const taken = new Map<number, number>();
    for (const { customers } of given) {
      for (const customer of customers) {
        const route = routeOf[servedAt(customer)];
        if (route !== UNROUTED) taken.set(route, (taken.get(route) ?? 0) + 1 / count[route]);
      }
    }
    const wanted = given.reduce((sum, { type }) => sum + fleet.capacityOfType(type), 0);
    const ranked = [...taken].sort((one, other) => other[1] - one[1]).map(([route]) => route);
    let [size, capacity] = [0, 0];
    while (size < ranked.length && (size === 0 || capacity + fleet.capacityOf(ranked[size]) / 2 < wanted))
      capacity += fleet.capacityOf(ranked[size++]);
    return ranked.slice(0, size - moreRoutes);
  }

  /** Whether a customer has other neighbours than at the last commit. */
  function hasMoved(customer: number): boolean {
    const [before, after] = [previous[customer + mostNodes], next[customer + mostNodes]];
    const isTurned = current.isSymmetric && previous[customer] === after && next[customer] === before;
    return !isTurned && (previous[customer] !== before || next[customer] !== after);
  }

  /** Makes the change without committing it, and returns the customers around which it calls for repair. */
  return function exchangeRoutes(given: Plan, moreRoutes: number): number[] {
    const isTrimmed = moreRoutes === 0 && random.chance(TRIMMING_CHANCE);
    const freed: number[] = [];
    for (const route of likest(given, moreRoutes))
      freed.push(...removed.subarray(0, removeString(first[route], count[route], 0)));
    const touched = new Set(freed);
    for (const whole of given) {
      const { customers: placed, type, reloads = [] } = isTrimmed ? filtered(whole, isUnserved) : whole;
      const route = placed.length > 0 ? emptyRoute() : UNROUTED;
      if (route === UNROUTED || !fleet.equip(route, type)) continue;
      for (const customer of placed.map(servedAt)) {
        if (routeOf[customer] === UNROUTED) continue;
        touched.add(customer).add(previous[customer]).add(next[customer]);
        removeString(customer, 1, 0);
      }
      removed.set(placed);
      insertString(0, placed.length, false, route, DEPOT);
      for (let at = 0; routes.hasReloads && at < placed.length; at++) setReload(placed[at], reloads[at] ?? 0);
    }
    const missing = freed.filter(isUnserved);
    insertAll(missing);
    for (const customer of missing) touched.add(previous[customer]).add(next[customer]);
    touched.delete(DEPOT);
    return [...touched].filter((customer) => hasMoved(customer) || missing.includes(customer));
  };
}
