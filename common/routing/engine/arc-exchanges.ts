// Moves that join a customer to a neighbour and mend the loose ends: 2-opt within a route, and between two
// the CROSS exchange (Taillard and others, 1997), of which 2-opt* is a case.

import { DEPOT } from "../instance.ts";
import type { LinkedRoutes } from "./linked-routes.ts";
import type { LoadConstraint } from "./rules.ts";

export function createArcExchanges(routes: LinkedRoutes, { loadPenalty }: LoadConstraint) {
  const { next, previous, routeOf, arcIn, arcOut, distance, removeString, insertString } = routes;
  const { demand, current } = routes.loaded;

  /**
   * Trades the stretch that follows the customer for the one that starts at `other`, each read in its own direction.
   * The lighter stretch grows, so the loads stay balanced, until the far ends can be joined within `room`.
   */
  function exchangeFrom(
    customer: number,
    other: number,
    isForward: boolean,
    isOtherForward: boolean,
    room: number,
  ): boolean {
    const route = routeOf[customer];
    const otherRoute = routeOf[other];
    const ahead = isForward ? next : previous;
    const otherAhead = isOtherForward ? next : previous;
    const arcAhead = isForward ? arcOut : arcIn;
    const otherArcAhead = isOtherForward ? arcOut : arcIn;
    const outside = (isOtherForward ? previous : next)[other];
    // The customer's stretch starts empty, and the other's with one customer.
    let end = outside;
    let beyond = ahead[customer];
    let arc = distance(end, beyond);
    let size = 0;
    let otherEnd = other;
    let otherBeyond = otherAhead[other];
    let otherSize = 1;
    for (let gainedLoad = demand[other]; ; ) {
      const left = room + arc + otherArcAhead[otherEnd] - distance(otherEnd, beyond);
      const canBalance = (gainedLoad > 0 ? beyond : otherBeyond) !== DEPOT;
      if (left > 0 || !canBalance) {
        const penalty = loadPenalty(route, gainedLoad) + loadPenalty(otherRoute, -gainedLoad);
        if (penalty + distance(end, otherBeyond) < left) break;
        // The lighter stretch has reached the depot, so the overload can only grow.
        if (!canBalance && penalty > room) return false;
      }
      // Ends that are too far apart by some length are tried again once one has gone that far. That may miss a few exchanges.
      let stride = -left;
      if (beyond !== DEPOT && (gainedLoad > 0 || otherBeyond === DEPOT)) {
        do {
          end = beyond;
          beyond = ahead[end];
          arc = arcAhead[end];
          gainedLoad -= demand[end];
          stride -= arc;
          size++;
        } while (stride > 0 && beyond !== DEPOT);
      } else if (otherBeyond !== DEPOT) {
        do {
          otherEnd = otherBeyond;
          otherBeyond = otherAhead[otherEnd];
          gainedLoad += demand[otherEnd];
          stride -= otherArcAhead[otherEnd];
          otherSize++;
        } while (stride > 0 && otherBeyond !== DEPOT);
      } else return false;
    }
    const isReversed = isForward !== isOtherForward;
    removeString(isOtherForward ? other : otherEnd, otherSize, 0);
    if (size > 0) removeString(isForward ? next[customer] : end, size, otherSize);
    insertString(0, otherSize, isReversed, route, isForward ? customer : beyond);
    insertString(otherSize, otherSize + size, isReversed, otherRoute, isOtherForward ? outside : otherBeyond);
    return true;
  }

  /** Joins two customers of different routes, if any of the four ways to do so costs less than the allowance. */
  function exchangeStretches(customer: number, other: number, allowance: number): boolean {
    const left = allowance - distance(customer, other);
    const inOrder = left + arcOut[customer] + arcIn[other] - distance(previous[other], next[customer]);
    if (inOrder > 0 && exchangeFrom(customer, other, true, true, inOrder)) return true;
    if (!current.isSymmetric) return false;
    const heads = left + arcOut[customer] + arcOut[other] - distance(next[customer], next[other]);
    if (heads > 0 && exchangeFrom(customer, other, true, false, heads)) return true;
    const tails = left + arcIn[customer] + arcIn[other] - distance(previous[customer], previous[other]);
    if (tails > 0 && exchangeFrom(customer, other, false, true, tails)) return true;
    const backward = left + arcIn[customer] + arcOut[other] - distance(previous[customer], next[other]);
    return backward > 0 && exchangeFrom(customer, other, false, false, backward);
  }

  /** Joins two customers of one route by reversing what lies between them, if that costs less than the allowance. */
  function reverseBetween(customer: number, other: number, allowance: number): boolean {
    const added = distance(customer, other) + distance(next[customer], next[other]);
    if (added - arcOut[customer] - arcOut[other] >= allowance) return false;
    if (next[customer] === other || next[other] === customer) return false;
    // Which of the two comes first shows when a walk from one meets the other.
    let size = 0;
    let fromCustomer = customer;
    for (let fromOther = other; fromCustomer !== other && fromOther !== customer; size++) {
      if (fromCustomer !== DEPOT) fromCustomer = next[fromCustomer];
      if (fromOther !== DEPOT) fromOther = next[fromOther];
    }
    const before = fromCustomer === other ? customer : other;
    insertString(0, removeString(next[before], size, 0), true, routeOf[before], before);
    return true;
  }

  return { exchangeStretches, reverseBetween };
}
