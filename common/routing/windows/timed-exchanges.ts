// The CROSS exchange (Taillard and others, 1997) with a clock on each stretch. Relocation, swap and 2-opt* are cases of it.

import type { Random } from "../../search/random.ts";
import type { LinkedRoutes } from "../engine/linked-routes.ts";
import { NEAREST } from "../engine/loaded-instance.ts";
import { type LoadConstraint, type ProposeMove, positivePart } from "../engine/rules.ts";
import { DEPOT } from "../instance.ts";
import { createTimedReversal } from "./timed-reversal.ts";
import type { Timetable } from "./timetable.ts";

export function createTimedExchanges(
  routes: LinkedRoutes,
  timetable: Timetable,
  weight: Float64Array,
  load: LoadConstraint,
  random: Random,
): ProposeMove {
  const { next, previous, routeOf, arcIn, arcOut, distance, removeString, insertString } = routes;
  const { due, departure, deadline, warp, travel, departureAfter } = timetable;
  const { loadPenalty } = load;
  const reverseBetween = createTimedReversal(routes, timetable, weight);
  const { demand, nearest, current } = routes.loaded;

  /**
   * Trades the stretch that follows the customer for the one that starts at `other`. The lighter or the earlier stretch
   * grows until the far ends can be joined within the allowance, or the stretches themselves are too late.
   */
  function exchangeFrom(customer: number, other: number, allowance: number, balancesLoads: boolean): boolean {
    const route = routeOf[customer];
    const otherRoute = routeOf[other];
    const outside = previous[other];
    const joining = distance(customer, other);
    const arrival = departure[customer] + travel(customer, other, joining);
    const formerPenalty = weight[route] * warp[route] + weight[otherRoute] * warp[otherRoute];
    let room = allowance + formerPenalty + arcOut[customer] + arcIn[other] - joining;
    room -= weight[route] * positivePart(arrival - due[other]);
    let end = outside;
    let beyond = next[customer];
    let arc = distance(end, beyond);
    room -= arc;
    let otherEnd = other;
    let otherBeyond = next[other];
    let size = 0;
    let otherSize = 1;
    // When each stretch is left, in its new route.
    let time = departure[outside];
    let otherTime = departureAfter(other, arrival);
    for (let gainedLoad = demand[other]; ; ) {
      if (room <= 0) return false;
      const closing = distance(otherEnd, beyond);
      let left = room + arc + arcOut[otherEnd] - closing;
      left -= weight[route] * positivePart(otherTime + travel(otherEnd, beyond, closing) - deadline[beyond]);
      if (left > 0) {
        const otherClosing = distance(end, otherBeyond);
        left -=
          otherClosing +
          weight[otherRoute] * positivePart(time + travel(end, otherBeyond, otherClosing) - deadline[otherBeyond]);
        if (left > loadPenalty(route, gainedLoad) + loadPenalty(otherRoute, -gainedLoad)) break;
      }
      const isBehind = balancesLoads ? gainedLoad > 0 : departure[beyond] < departure[otherBeyond];
      if (beyond !== DEPOT && (isBehind || otherBeyond === DEPOT)) {
        time += travel(end, beyond, arc);
        end = beyond;
        room -= weight[otherRoute] * positivePart(time - due[end]);
        time = departureAfter(end, time);
        beyond = next[end];
        arc = arcOut[end];
        gainedLoad -= demand[end];
        size++;
      } else if (otherBeyond !== DEPOT) {
        otherTime += travel(otherEnd, otherBeyond, arcIn[otherBeyond]);
        otherEnd = otherBeyond;
        room -= weight[route] * positivePart(otherTime - due[otherEnd]);
        otherTime = departureAfter(otherEnd, otherTime);
        otherBeyond = next[otherEnd];
        gainedLoad += demand[otherEnd];
        otherSize++;
      } else return false;
    }
    removeString(other, otherSize, 0);
    if (size > 0) removeString(next[customer], size, otherSize);
    insertString(0, otherSize, false, route, customer);
    insertString(otherSize, otherSize + size, false, otherRoute, outside);
    return true;
  }

  return function proposeMove(customer, allowance) {
    const balancesLoads = random.chance(0.5);
    const tried = current.nearestCount;
    for (let left = tried, rank = random.below(tried); left > 0; left--, rank = rank + 1 === tried ? 0 : rank + 1) {
      const other = nearest[customer * NEAREST + rank];
      const isFound =
        routeOf[other] === routeOf[customer]
          ? reverseBetween(customer, other, allowance)
          : exchangeFrom(customer, other, allowance, balancesLoads);
      if (isFound) return true;
    }
    return false;
  };
}
