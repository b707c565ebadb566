import type { LinkedRoutes } from "../engine/linked-routes.ts";
import { positivePart, type TimeConstraint } from "../engine/rules.ts";
import { createTimedExchanges } from "./timed-exchanges.ts";
import { createTimetable } from "./timetable.ts";

/** Time windows as a part of the engine: a route pays for its time warp. */
export function timeWarp(routes: LinkedRoutes): TimeConstraint {
  const { distance, committed, slots, loaded } = routes;
  const timetable = createTimetable(routes);
  const { ready, due, departure, deadline, warp, travel, departureAfter, following, changes } = timetable;
  const weight = new Float64Array(slots);
  const width = new Float64Array(loaded.mostNodes);
  const timeBetween = (from: number, to: number) => travel(from, to, distance(from, to));

  return {
    weight,
    excess: (route) => warp[route],
    penaltyChange: (route) => weight[route] * (warp[route] - warp[committed(route)]),
    changes: {
      ...changes,
      reset(start) {
        const unrouted = changes.reset(start);
        for (let node = 0; node < loaded.current.size; node++) width[node] = due[node] - ready[node];
        return unrouted;
      },
    },
    // The nearest customers are often visited at the wrong time, and a long arc that passes by may be the best place.
    scan: { alwaysTried: 20, reach: 1.1 },
    insertionOrders: [width, ready, due],
    insertionPenalty(customer, route, before) {
      const after = following(route, before);
      const arrival = departure[before] + timeBetween(before, customer);
      const added =
        positivePart(arrival - due[customer]) +
        positivePart(departureAfter(customer, arrival) + timeBetween(customer, after) - deadline[after]);
      const former =
        warp[route] > 0 ? positivePart(departure[before] + timeBetween(before, after) - deadline[after]) : 0;
      return weight[route] * (added - former);
    },
    smallMoves: (timed, load, random) => createTimedExchanges(timed, timetable, weight, load, random),
  };
}
