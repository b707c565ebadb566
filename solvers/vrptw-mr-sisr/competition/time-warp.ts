import type { LinkedRoutes } from "../../../common/routing/engine/linked-routes.ts";
import { positivePart, type TimeConstraint } from "../../../common/routing/engine/rules.ts";
import { DEPOT } from "../../../common/routing/instance.ts";
import { extendVisit } from "../time-windows.ts";
import { createTimedExchanges } from "./timed-exchanges.ts";
import { createTimetable } from "./timetable.ts";

/** Time windows as a part of the engine: a route pays for its time warp. */
export function timeWarp(routes: LinkedRoutes): TimeConstraint {
  const { distance, committed, slots, loaded } = routes;
  const timetable = createTimetable(routes);
  const { ready, due, service, departure, deadline, warp, travel, following, changes } = timetable;
  const weight = new Float64Array(slots);
  const width = new Float64Array(loaded.mostNodes);
  const path = { start: DEPOT, end: DEPOT, ready: 0.5, due: 0.5, service: 0.5 };
  const timeBetween = (from: number, to: number) => travel(from, to, distance(from, to));

  return {
    weight,
    excess: (route) => warp[route],
    penaltyChange: (route) => weight[route] * (warp[route] - warp[committed(route)]),
    changes: {
      ...changes,
      reset(start, types) {
        const unrouted = changes.reset(start, types);
        for (let node = 0; node < loaded.current.size; node++) width[node] = due[node] - ready[node];
        return unrouted;
      },
    },
    insertionOrders: [width, ready, due],
    beginPath(customer) {
      path.start = customer;
      path.end = customer;
      path.ready = ready[customer];
      path.due = due[customer];
      path.service = service[customer];
    },
    extendPath(customer) {
      extendVisit(path, timeBetween(path.end, customer), ready[customer], due[customer], service[customer]);
      path.end = customer;
    },
    insertionPenalty(route, before) {
      const after = following(route, before);
      const arrival = departure[before] + timeBetween(before, path.start);
      const leaving = Math.min(Math.max(arrival, path.ready), path.due) + path.service;
      const added =
        positivePart(arrival - path.due) + positivePart(leaving + timeBetween(path.end, after) - deadline[after]);
      const former =
        warp[route] > 0 ? positivePart(departure[before] + timeBetween(before, after) - deadline[after]) : 0;
      return weight[route] * (added - former);
    },
    smallMoves: (timed, load, random) => createTimedExchanges(timed, timetable, weight, load, random),
  };
}
