import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import { createArcExchanges } from "./arc-exchanges.ts";
import type { LinkedRoutes } from "./linked-routes.ts";
import { PARTNERS } from "./loaded-instance.ts";
import type { AppliedRules, ProposeMove } from "./rules.ts";
import { createSuccessorCycles } from "./successor-cycles.ts";

/** In routes up to this size a swapped customer takes its best place, as in SWAP* (Vidal, 2022). */
const LONGEST_SCANNED = 14;

/**
 * Relocations, swaps and arc exchanges, which find what greedy insertion misses where routes are full or long.
 * They leave time and fixed costs out of their estimates, so the caller has the last word on a move.
 */
export function createSmallMoves(routes: LinkedRoutes, { fleet, load }: AppliedRules, random: Random): ProposeMove {
  const { next, previous, routeOf, arcIn, arcOut, first, count, distance, removeString, insert } = routes;
  const { demand, partners, current } = routes.loaded;
  const { drivingCost } = fleet;
  const { loadPenalty } = load;
  const { exchangeStretches, reverseBetween } = createArcExchanges(routes, load);
  const rotateSuccessors = createSuccessorCycles(routes, load, random);
  const found = { before: DEPOT };

  function removalGain(customer: number): number {
    return drivingCost(
      routeOf[customer],
      arcIn[customer] + arcOut[customer] - distance(previous[customer], next[customer]),
    );
  }

  function detour(before: number, customer: number, after: number): number {
    return distance(before, customer) + distance(customer, after) - distance(before, after);
  }

  /** The length that `entering` adds to the route that `leaving` has left. Its place is left in `found`. */
  function replacementCost(entering: number, leaving: number): number {
    const route = routeOf[leaving];
    found.before = previous[leaving];
    if (count[route] > LONGEST_SCANNED) return detour(previous[leaving], entering, next[leaving]);
    let leastCost = Infinity;
    for (let before = DEPOT, after = first[route]; ; after = next[after]) {
      if (after === leaving) continue;
      const cost = detour(before, entering, after);
      if (cost < leastCost) {
        leastCost = cost;
        found.before = before;
      }
      if (after === DEPOT) return leastCost;
      before = after;
    }
  }

  /** `room` is the allowance plus all that the customer's route gains by losing it. */
  function relocateBeside(customer: number, other: number, room: number): boolean {
    const route = routeOf[other];
    const left = room - loadPenalty(route, demand[customer]);
    if (left <= 0) return false;
    const fitsAfter = drivingCost(route, detour(other, customer, next[other])) < left;
    if (!fitsAfter && drivingCost(route, detour(previous[other], customer, other)) >= left) return false;
    removeString(customer, 1, 0);
    insert(customer, route, fitsAfter ? other : previous[other]);
    return true;
  }

  /** `room` is the allowance plus the length that the customer's route gains by losing it. */
  function swap(customer: number, other: number, room: number): boolean {
    const route = routeOf[customer];
    const otherRoute = routeOf[other];
    const gainedLoad = demand[other] - demand[customer];
    let left = room + removalGain(other) - loadPenalty(route, gainedLoad) - loadPenalty(otherRoute, -gainedLoad);
    if (left <= 0) return false;
    left -= drivingCost(otherRoute, replacementCost(customer, other));
    const before = found.before;
    if (left <= 0 || drivingCost(route, replacementCost(other, customer)) >= left) return false;
    removeString(customer, 1, 0);
    removeString(other, 1, 0);
    insert(customer, otherRoute, before);
    insert(other, route, found.before);
    return true;
  }

  return function proposeMove(customer: number, allowance: number): boolean {
    const route = routeOf[customer];
    const swapRoom = allowance + removalGain(customer);
    const relocationRoom = swapRoom - loadPenalty(route, -demand[customer]);
    const spareLength = allowance / (drivingCost(route, 1) || 1);

    if (!current.isSymmetric && rotateSuccessors(customer, spareLength)) return true;

    const tried = current.partnerCount;
    for (let left = tried, rank = random.below(tried); left > 0; left--, rank = rank + 1 === tried ? 0 : rank + 1) {
      const other = partners[customer * PARTNERS + rank];
      if (routeOf[other] === route) {
        if (current.isSymmetric && reverseBetween(customer, other, spareLength)) return true;
        continue;
      }
      if (relocateBeside(customer, other, relocationRoom)) return true;
      if (exchangeStretches(customer, other, spareLength)) return true;
      if (swap(customer, other, swapRoom)) return true;
    }
    return false;
  };
}
