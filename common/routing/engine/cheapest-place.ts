import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";
import { NEAREST } from "./loaded-instance.ts";
import type { EngineParameters } from "./parameters.ts";
import type { AppliedRules, PlaceOffers, Scan } from "./rules.ts";

export type PlaceFinder = ReturnType<typeof createPlaceFinder>;

const SCAN: Scan = { alwaysTried: 12, reach: 0.6 };
const MOST_FAR_ROUTES = 16;

/** Looks for the cheapest place for a removed customer among a few likely ones. */
export function createPlaceFinder(
  routes: LinkedRoutes,
  { fleet, load, time }: AppliedRules,
  random: Random,
  { blinkRate }: EngineParameters,
) {
  const { next, previous, routeOf, arcIn, arcOut, first, last, count, changedRoutes, tally, emptyRoute } = routes;
  const { current, distance, demand, fromDepot, toDepot, nearest, toNearest } = routes.loaded;
  const { leastUnitCost, drivingCost, offerVehicle } = fleet;
  const { loadPenalty } = load;
  const { insertionPenalty, scan: { alwaysTried, reach } = SCAN } = time;
  const best = { cost: 0.5, route: UNROUTED, before: DEPOT, customer: DEPOT };
  const offers: PlaceOffers = { best, overloadWeight: load.weight, consider };

  /** Starts a search for a place that costs less than `limit`. */
  function begin(customer: number, limit: number): void {
    best.customer = customer;
    best.cost = limit;
    best.route = UNROUTED;
  }

  /** Reads a symmetric matrix along the row of `to`, which is in the cache. */
  function distanceInto(from: number, to: number): number {
    return current.hasTwoWayArcs ? distance(to, from) : distance(from, to);
  }

  function consider(route: number, before: number, detour: number, penalty: number): void {
    const untimed = drivingCost(route, detour) + penalty;
    if (untimed >= best.cost) return;
    const cost = untimed + insertionPenalty(best.customer, route, before, detour);
    if (cost >= best.cost || random.chance(blinkRate)) return;
    best.cost = cost;
    best.route = route;
    best.before = before;
  }

  function tryBesideNeighbours(customer: number): void {
    const { nearestCount, hasTwoWayArcs } = current;
    for (let rank = 0; rank < nearestCount; rank++) {
      const gap = toNearest[customer * NEAREST + rank];
      if (rank >= alwaysTried && leastUnitCost * gap > reach * best.cost) break;
      const neighbour = nearest[customer * NEAREST + rank];
      const route = routeOf[neighbour];
      if (route === UNROUTED) continue;
      const penalty = loadPenalty(route, demand[customer]);
      if (penalty >= best.cost) continue;
      const before = previous[neighbour];
      const behind = (hasTwoWayArcs ? gap : distance(neighbour, customer)) + distance(customer, next[neighbour]);
      const ahead = gap + distanceInto(before, customer);
      consider(route, neighbour, behind - arcOut[neighbour], penalty);
      consider(route, before, ahead - arcIn[neighbour], penalty);
    }
  }

  function tryEnds(customer: number, route: number): void {
    const penalty = loadPenalty(route, demand[customer]);
    if (penalty >= best.cost || count[route] === 0) return;
    const start = first[route];
    const end = last[route];
    consider(route, DEPOT, fromDepot[customer] + distance(customer, start) - fromDepot[start], penalty);
    consider(route, end, distanceInto(end, customer) + toDepot[customer] - toDepot[end], penalty);
  }

  /** A long arc to or from the depot may pass close by, though its ends are no neighbours. */
  function tryEndsOfRuinedRoutes(customer: number): void {
    if (best.cost < leastUnitCost * toNearest[customer * NEAREST]) return;
    for (let index = 0; index < tally.changedRoutes; index++) tryEnds(customer, changedRoutes[index]);
  }

  /**
   * In a cluster whose routes are full, no neighbour leads to the room in another. So a random route is tried for each
   * time that the best place costs a trip to the last neighbour and back.
   */
  function tryFarRoutes(customer: number): void {
    const trip = 2 * leastUnitCost * toNearest[customer * NEAREST + current.nearestCount - 1];
    for (let tried = 1; tried <= MOST_FAR_ROUTES && best.cost > tried * trip; tried++)
      tryEnds(customer, random.below(tally.routesInUse));
  }

  function tryOwnRoute(customer: number): void {
    const roundTrip = fromDepot[customer] + toDepot[customer];
    if (leastUnitCost * roundTrip >= best.cost) return;
    const route = emptyRoute();
    if (route !== UNROUTED) offerVehicle(offers, route, customer, roundTrip);
  }

  return { best, begin, tryBesideNeighbours, tryEndsOfRuinedRoutes, tryFarRoutes, tryOwnRoute };
}
