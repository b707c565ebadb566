import type { Random } from "../../run/random.ts";
import { DEPOT } from "../instance.ts";
import type { Neighbours } from "../neighbours.ts";
import type { ExcessPrices } from "./excess-prices.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";
import type { RouteVehicles } from "./route-vehicles.ts";

export type PlaceFinder = ReturnType<typeof createPlaceFinder>;

/** Now and then a place is overlooked, so that the same ruin is not always mended in the same way. */
const BLINK_CHANCE = 0.01;
/** Past the first few neighbours, the scan ends at one farther than this share of the best cost so far. */
const ALWAYS_TRIED = 12;
const REACH = 0.6;
const MOST_TRIED = 30;

/** Looks for the cheapest place for a removed customer, or path of customers, among a few likely ones. */
export function createPlaceFinder(
  routes: LinkedRoutes,
  vehicles: RouteVehicles,
  prices: ExcessPrices,
  neighbours: Neighbours,
  random: Random,
) {
  const { next, previous, routeOf, arcIn, arcOut, first, last, count, changedRoutes, tally, distance, emptyRoute } =
    routes;
  const { isMixed, capacities, fixedCosts, unitCosts, drivingCost, isFree } = vehicles;
  const { loadPrice, loadPenalty, durationPenalty } = prices;
  const leastUnitCost = isMixed ? Math.min(...unitCosts) : 1;
  const { demand, durationLimit, serviceTime, metric } = routes.instance;
  const { isSymmetric } = metric;
  const { width, customers: nearest } = neighbours;
  const mostTried = Math.min(width, MOST_TRIED);
  const hasDurationLimit = durationLimit < Infinity;
  const fromDepot = demand.map((_, customer) => distance(DEPOT, customer));
  const toDepot = demand.map((_, customer) => distance(customer, DEPOT));
  const toNearest = new Float64Array(metric.size * mostTried);
  for (let customer = 1; customer < metric.size; customer++) {
    for (let rank = 0; rank < mostTried; rank++) {
      toNearest[customer * mostTried + rank] = distance(customer, nearest[customer * width + rank]);
    }
  }

  /** The best place so far is in `route`, just after `before`. */
  const best = { cost: 0.5, route: UNROUTED, before: DEPOT };

  /** Starts a search for a place that costs less than `limit`. */
  function begin(limit: number): void {
    best.cost = limit;
    best.route = UNROUTED;
  }

  /** Reads a symmetric matrix along the row of `to`, which is in the cache. */
  function distanceInto(from: number, to: number): number {
    return isSymmetric ? distance(to, from) : distance(from, to);
  }

  function consider(route: number, before: number, detour: number, penalty: number): void {
    const cost =
      drivingCost(route, detour) + penalty + (hasDurationLimit ? durationPenalty(route, detour + serviceTime) : 0);
    if (cost >= best.cost || random.chance(BLINK_CHANCE)) return;
    best.cost = cost;
    best.route = route;
    best.before = before;
  }

  /** Tries a path on both sides of each neighbour of its start. In a symmetric metric, it turns to face them. */
  function tryBesideNeighbours(start: number, end: number, amount: number): void {
    for (let rank = 0; rank < mostTried; rank++) {
      const gap = toNearest[start * mostTried + rank];
      if (rank >= ALWAYS_TRIED && leastUnitCost * gap > REACH * best.cost) break;
      const neighbour = nearest[start * width + rank];
      const route = routeOf[neighbour];
      if (route === UNROUTED) continue;
      const penalty = loadPenalty(route, amount);
      if (penalty >= best.cost) continue;
      const before = previous[neighbour];
      const behind = (isSymmetric ? gap : distance(neighbour, start)) + distance(end, next[neighbour]);
      const ahead = isSymmetric ? gap + distance(end, before) : distance(before, start) + distance(end, neighbour);
      consider(route, neighbour, behind - arcOut[neighbour], penalty);
      consider(route, before, ahead - arcIn[neighbour], penalty);
    }
  }

  /** A long arc to or from the depot may pass close by, though its ends are no neighbours. */
  function tryEndsOfRuinedRoutes(customer: number): void {
    if (best.cost < leastUnitCost * toNearest[customer * mostTried]) return;
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      const penalty = loadPenalty(route, demand[customer]);
      if (penalty >= best.cost || count[route] === 0) continue;
      const start = first[route];
      const end = last[route];
      consider(route, DEPOT, fromDepot[customer] + distance(customer, start) - fromDepot[start], penalty);
      consider(route, end, distanceInto(end, customer) + toDepot[customer] - toDepot[end], penalty);
    }
  }

  function tryOwnRoute(customer: number): void {
    const roundTrip = fromDepot[customer] + toDepot[customer];
    if (leastUnitCost * roundTrip >= best.cost) return;
    const route = emptyRoute();
    if (route === UNROUTED) return;
    if (isMixed) tryOwnVehicles(customer, route, roundTrip);
    else consider(route, DEPOT, roundTrip, 0);
  }

  function tryOwnVehicles(customer: number, route: number, roundTrip: number): void {
    for (let type = 0; type < capacities.length; type++) {
      const standing = fixedCosts[type] + loadPrice[route] * Math.max(0, demand[customer] - capacities[type]);
      if (standing + unitCosts[type] * roundTrip >= best.cost || !isFree(type)) continue;
      best.cost = standing + unitCosts[type] * roundTrip;
      best.route = route;
      best.before = DEPOT;
      routes.setType(route, type);
    }
  }

  return { best, begin, tryBesideNeighbours, tryEndsOfRuinedRoutes, tryOwnRoute };
}
