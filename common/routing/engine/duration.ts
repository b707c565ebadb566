import type { LinkedRoutes } from "./linked-routes.ts";
import { positivePart, type TimeConstraint } from "./rules.ts";

export function noTimeLimit({ slots }: LinkedRoutes): TimeConstraint {
  return {
    weight: new Float64Array(slots),
    excess: () => 0,
    penaltyChange: () => 0,
    insertionPenalty: () => 0,
  };
}

/** A limit on a route's length plus its service times. */
export function limitedDuration({ length, count, slots, committed, loaded }: LinkedRoutes): TimeConstraint {
  const { durationLimit, serviceTime } = loaded.current.instance;
  const weight = new Float64Array(slots);
  const overtime = (route: number, added: number) =>
    positivePart(length[route] + serviceTime * count[route] + added - durationLimit);
  return {
    weight,
    excess: (route) => overtime(route, 0),
    penaltyChange: (route) => weight[route] * (overtime(route, 0) - overtime(committed(route), 0)),
    insertionPenalty: (_customer, route, _before, detour) =>
      weight[route] * (overtime(route, detour + serviceTime) - overtime(route, 0)),
  };
}
