import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import type { RoutingModel } from "../../common/formats/vrp/model.ts";
import type { Agenda } from "./agenda.ts";
import { type Route, totalOf } from "./route.ts";

/** Lets a half that rounding errors have made a little less still go upward. */
const HALF = 0.5 + 1e-7;

/** PyVRP works in whole numbers, so it scales each arc and then rounds or cuts it. */
const PYVRP_SCALES: Partial<Record<Rounding, { scale: number; round(arc: number): number }>> = {
  none: { scale: 1000, round: Math.round },
  truncate: { scale: 10, round: Math.floor },
};

export function hasCost({ isInFleet, unknown, legs }: Route): boolean {
  return isInFleet && unknown.length === 0 && legs.every(({ hasRoad }) => hasRoad);
}

function timeAtTasks({ stops }: Route, { appointments }: Agenda): number {
  return appointments.reduce(
    (sum, { setup, service }, index) => sum + (stops[index].kind === "task" ? setup + service : 0),
    0,
  );
}

export function routeCost({ roundsRouteCosts }: RoutingModel, route: Route, agenda: Agenda, duration: number): number {
  const { fixedCost, distanceCost, drivingCost, serviceCost, durationCost } = route.type;
  const cost =
    fixedCost +
    distanceCost * totalOf(route, "distance") +
    drivingCost * totalOf(route, "driving") +
    serviceCost * timeAtTasks(route, agenda) +
    durationCost * duration +
    totalOf(route, "cost");
  if (!roundsRouteCosts) return cost;
  // Under a speed factor VROOM drops the fraction of a second at each wait, so its cost depends on its own timetable.
  const { statedCost = Infinity, type, legs } = route;
  const slack = Number.isInteger(type.timeFactor) ? 0 : drivingCost * legs.length;
  return cost - statedCost > 0 && cost - statedCost < slack ? statedCost : Math.floor(cost + HALF);
}

/** What PyVRP's solution files would state for a plan of this cost, if the instance could be one of theirs. */
export function pyvrpCosts(model: RoutingModel, rounding: Rounding, routes: Route[], cost: number): number[] {
  const convention = PYVRP_SCALES[rounding];
  const hasMatrix = model.places.matrix || model.profiles.some((profile) => Object.values(profile).some(Boolean));
  if (!convention || model.mayLeaveOut || hasMatrix) return [];
  const { scale, round } = convention;
  let change = 0;
  for (const { type, legs } of routes)
    for (const { distance } of legs) change += type.distanceCost * (round(scale * distance) - scale * distance);
  // Its mixed fleets have their costs in hundredths.
  return [Math.round(scale * cost + change), ...(model.vehicleTypes.length > 1 ? [cost / 100] : [])];
}
