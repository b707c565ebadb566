// Which vehicles could serve a job, were it their only one. It tells why a job is left out.

import { nodesOfJob, visitsFor } from "./jobs.ts";
import { mayServe } from "./legs.ts";
import { fitsWithin } from "./loads.ts";
import { constrainedCost, totalsOf, walkOf } from "./route-cost.ts";
import { scheduleOf } from "./schedule.ts";
import type { Constraints } from "./vehicle.ts";

export const NO_ROAD = "no road leads there and back";

/** Why no vehicle can serve the job of a stop by itself, if none can. The tests are tried in turn, on the routes that are left. */
export function obstacleTo(constraints: Constraints, stop: number): string | undefined {
  const { vehicles, stops } = constraints;
  const choices = stops[stop].role === "alternative" ? nodesOfJob(constraints, stop) : [stop];
  let routes = vehicles.flatMap(({ type }) =>
    choices.map((node) => ({ type, customers: visitsFor(constraints, node) })),
  );
  if (routes.length === 0) return "no vehicle is available";
  type Alone = (typeof routes)[number];
  const walk = (route: Alone) => walkOf(constraints, route);
  const isFeasible = (route: Alone) => constrainedCost(constraints, route) < Infinity;
  if (routes.some((route) => mayServe(vehicles[route.type], stops[stop]) && isFeasible(route))) return undefined;
  // A backhaul can only follow a delivery.
  const lacksRoad = (route: Alone) =>
    totalsOf(vehicles[route.type], walk(route)).faults > Number(stops[stop].isBackhaul);
  const tests: Record<string, (route: Alone) => boolean> = {
    "no one with the skill": ({ type }) => mayServe(vehicles[type], stops[stop]),
    "too heavy for any vehicle": (route) => fitsWithin(walk(route), vehicles[route.type].capacity),
    [NO_ROAD]: (route) => !lacksRoad(route),
    "out of reach in its window": (route) => scheduleOf(vehicles[route.type], walk(route)).warp === 0,
    "out of reach within the vehicles' limits": () => stops[stop].isBackhaul,
  };
  for (const [obstacle, passes] of Object.entries(tests)) {
    routes = routes.filter(passes);
    if (routes.length === 0) return obstacle;
  }
  return undefined;
}
