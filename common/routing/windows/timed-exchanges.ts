// The CROSS exchange (Taillard and others, 1997) with a clock on each stretch. Relocation, swap and 2-opt* are cases of it.
// Stretches that grow toward their routes' starts have mirrored clocks, which count down from the deadlines.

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
  const { due, departure, deadline, warp, travel, departureAfter, mirrored } = timetable;
  const { loadPenalty } = load;
  const reverseBetween = createTimedReversal(routes, timetable, weight);
  const { demand, nearest, current } = routes.loaded;

  const ahead = (node: number, isForward: boolean) => (isForward ? next[node] : previous[node]);
  const arcAhead = (node: number, isForward: boolean) => (isForward ? arcOut[node] : arcIn[node]);
  const leaving = (node: number, isForward: boolean) => (isForward ? departure[node] : -deadline[node]);
  const latest = (node: number, isForward: boolean) => (isForward ? deadline[node] : -departure[node]);
  const arcTo = (from: number, to: number, isForward: boolean) =>
    distance(isForward ? from : to, isForward ? to : from);
  const timeTo = (from: number, to: number, arc: number, isForward: boolean) =>
    travel(isForward ? from : to, isForward ? to : from, arc);

  /**
   * Trades the stretch ahead of the customer for the one that starts at `other`. The lighter or the earlier stretch grows
   * until the far ends can be joined within the allowance, or the stretches themselves are too late.
   */
  function exchangeFrom(
    customer: number,
    other: number,
    isForward: boolean,
    allowance: number,
    balancesLoads: boolean,
  ): boolean {
    const route = routeOf[customer];
    const otherRoute = routeOf[other];
    const clock = isForward ? 0 : mirrored;
    const outside = ahead(other, !isForward);
    const joining = arcTo(customer, other, isForward);
    const arrival = leaving(customer, isForward) + timeTo(customer, other, joining, isForward);
    const formerPenalty = weight[route] * warp[route] + weight[otherRoute] * warp[otherRoute];
    let room = allowance + formerPenalty + arcAhead(customer, isForward) + arcAhead(other, !isForward) - joining;
    room -= weight[route] * positivePart(arrival - due[clock + other]);
    let end = outside;
    let beyond = ahead(customer, isForward);
    let arc = arcTo(end, beyond, isForward);
    room -= arc;
    if (room <= 0) return false;
    let otherEnd = other;
    let otherBeyond = ahead(other, isForward);
    let size = 0;
    let otherSize = 1;
    // When each stretch is left, in its new route.
    let time = leaving(outside, isForward);
    let otherTime = departureAfter(clock + other, arrival);
    for (let gainedLoad = demand[other]; ; ) {
      const closing = arcTo(otherEnd, beyond, isForward);
      const delay = otherTime + timeTo(otherEnd, beyond, closing, isForward) - latest(beyond, isForward);
      let left = room + arc + arcAhead(otherEnd, isForward) - closing - weight[route] * positivePart(delay);
      if (left > 0) {
        const otherClosing = arcTo(end, otherBeyond, isForward);
        const otherDelay = time + timeTo(end, otherBeyond, otherClosing, isForward) - latest(otherBeyond, isForward);
        left -= otherClosing + weight[otherRoute] * positivePart(otherDelay);
        if (left > loadPenalty(route, gainedLoad) + loadPenalty(otherRoute, -gainedLoad)) break;
      }
      const isBehind = balancesLoads ? gainedLoad > 0 : leaving(beyond, isForward) < leaving(otherBeyond, isForward);
      if (beyond !== DEPOT && (isBehind || otherBeyond === DEPOT)) {
        time += timeTo(end, beyond, arc, isForward);
        end = beyond;
        room -= weight[otherRoute] * positivePart(time - due[clock + end]);
        time = departureAfter(clock + end, time);
        beyond = ahead(end, isForward);
        arc = arcAhead(end, isForward);
        gainedLoad -= demand[end];
        size++;
      } else if (otherBeyond !== DEPOT) {
        otherTime += timeTo(otherEnd, otherBeyond, arcAhead(otherEnd, isForward), isForward);
        otherEnd = otherBeyond;
        room -= weight[route] * positivePart(otherTime - due[clock + otherEnd]);
        otherTime = departureAfter(clock + otherEnd, otherTime);
        otherBeyond = ahead(otherEnd, isForward);
        gainedLoad += demand[otherEnd];
        otherSize++;
      } else return false;
      if (room <= 0) return false;
    }
    removeString(isForward ? other : otherEnd, otherSize, 0);
    if (size > 0) removeString(isForward ? next[customer] : end, size, otherSize);
    insertString(0, otherSize, false, route, isForward ? customer : beyond);
    insertString(otherSize, otherSize + size, false, otherRoute, isForward ? outside : otherBeyond);
    return true;
  }

  return function proposeMove(customer, allowance) {
    const isForward = random.chance(0.5);
    const balancesLoads = random.chance(0.5);
    const tried = current.nearestCount;
    for (let left = tried, rank = random.below(tried); left > 0; left--, rank = rank + 1 === tried ? 0 : rank + 1) {
      const other = nearest[customer * NEAREST + rank];
      const isFound =
        routeOf[other] === routeOf[customer]
          ? reverseBetween(customer, other, allowance)
          : exchangeFrom(customer, other, isForward, allowance, balancesLoads);
      if (isFound) return true;
    }
    return false;
  };
}
