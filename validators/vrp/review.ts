// Applies every rule to a plan. The verdict, the picture and the timetables are all made from the result.

import type { Job, RoutingModel } from "../../common/formats/vrp/model.ts";
import type { WrittenPlan } from "../../common/formats/vrp/written-plans.ts";
import { agendaOf } from "./agenda.ts";
import { routeCost } from "./costs.ts";
import { jobFaults, leftOutJobs, unassignedFaults, vehicleFaults, visitsOf } from "./coverage.ts";
import { type Fault, followRoutes, type Route, type VrpFile } from "./route.ts";
import { numberFaults, routeFaults } from "./route-rules.ts";
import { findSchedule } from "./schedule.ts";
import type { Stop } from "./stops.ts";
import { timeFaults } from "./time-rules.ts";

export interface Review {
  routes: Route[];
  /** Each route's, without what it does not know. */
  costs: number[];
  /** All but the jobs left out, which are not always faults. */
  faults: Fault[];
  leftOut: Job[];
}

function reviewRoute(model: RoutingModel, route: Route): { cost: number; faults: Fault[] } {
  const { maxDuration, durationCost } = route.type;
  const agenda = agendaOf(route);
  const schedule = findSchedule(agenda, maxDuration < Infinity || durationCost > 0 ? "shortest" : "any");
  const ofVehicle = route.isInFleet
    ? [...routeFaults(model, route), ...timeFaults(model, route, agenda, schedule)]
    : [];
  return {
    cost: routeCost(model, route, agenda, schedule.duration),
    faults: [...numberFaults(model, route), ...ofVehicle],
  };
}

export function reviewPlan(written: WrittenPlan, file: VrpFile): Review {
  const model = file.data;
  const routes = followRoutes(written.routes, file);
  const reviewed = routes.map((route) => reviewRoute(model, route));
  const visits = visitsOf(routes);
  const faults = [
    ...reviewed.flatMap((route) => route.faults),
    ...vehicleFaults(routes),
    ...jobFaults(model, visits),
    ...unassignedFaults(model, visits, written.unassigned),
  ];
  return { routes, costs: reviewed.map(({ cost }) => cost), faults, leftOut: leftOutJobs(model, visits) };
}

export function blamedIn({ faults }: Review): Set<Route | Stop> {
  return new Set(faults.flatMap(({ routes = [], stops = [] }) => [...routes, ...stops]));
}
