// 2-opt, for the stretches of customers whose windows are wide enough to be taken in the opposite order.

import type { LinkedRoutes } from "../engine/linked-routes.ts";
import { positivePart } from "../engine/rules.ts";
import { DEPOT } from "../instance.ts";
import type { Timetable } from "./timetable.ts";

export function createTimedReversal(routes: LinkedRoutes, timetable: Timetable, weight: Float64Array) {
  const { next, previous, routeOf, arcIn, arcOut, distance, removeString, insertString } = routes;
  const { due, departure, deadline, warp, travel, departureAfter, following } = timetable;

  /** Turns the stretch round that lies after `before` and ends with `end`. */
  function reverseUpTo(before: number, end: number, allowance: number): boolean {
    const route = routeOf[end];
    const start = following(route, before);
    if (start === DEPOT) return false;
    const after = next[end];
    const joining = distance(before, end);
    const closing = distance(start, after);
    let room = allowance + weight[route] * warp[route] + arcIn[start] + arcOut[end] - joining - closing;
    let arrival = departure[before] + travel(before, end, joining);
    let size = 1;
    for (let stop = end; stop !== start; stop = previous[stop], size++) {
      room -= weight[route] * positivePart(arrival - due[stop]);
      if (room <= 0 || stop === DEPOT) return false;
      const arc = distance(stop, previous[stop]);
      room += arcIn[stop] - arc;
      arrival = departureAfter(stop, arrival) + travel(stop, previous[stop], arc);
    }
    const lateness =
      positivePart(arrival - due[start]) +
      positivePart(departureAfter(start, arrival) + travel(start, after, closing) - deadline[after]);
    if (size === 1 || room <= weight[route] * lateness) return false;
    removeString(start, size, 0);
    insertString(0, size, true, route, before);
    return true;
  }

  /** Makes two customers of one route follow each other. */
  return function reverseBetween(customer: number, other: number, allowance: number): boolean {
    const isFirst = departure[customer] < departure[other];
    const earlier = isFirst ? customer : other;
    const later = isFirst ? other : customer;
    if (next[earlier] === later || previous[later] === DEPOT) return false;
    return reverseUpTo(earlier, later, allowance) || reverseUpTo(previous[earlier], previous[later], allowance);
  };
}
