// What a plan says to its users, whatever the format.

import { vehicleNamer } from "../../common/formats/vrp/model.ts";
import type { PlanParts } from "../../common/formats/vrp/plan-parts.ts";
import { type LeftOut, plannedSteps, shownLeftOut } from "../../common/formats/vrp/planned-steps.ts";
import { obstacleTo } from "../../common/routing/constraints/serving.ts";
import { isDriven, type Plan } from "../../common/routing/plan.ts";
import type { VrpInstance } from "./instance.ts";
import { timetableOf, visitsOf, withVehicles } from "./timetables.ts";

/** In the order of their numbers. */
export function leftOutOf({ constraints, tasks, jobs }: VrpInstance, plan: Plan): LeftOut[] {
  const all = plan.flatMap((route) => {
    if (isDriven(route)) return [];
    const [stop] = route.customers;
    const reason =
      obstacleTo(constraints, stop) ?? (constraints.stops[stop].isOptional ? "not worth its prize" : "no room");
    return route.customers.map((node) => ({ task: tasks[node], job: jobs[node], reason }));
  });
  return all.sort((one, other) => one.task.number - other.task.number);
}

export function timetablesOf(instance: VrpInstance, plan: Plan) {
  return withVehicles(instance, plan).map((route) => timetableOf(instance, route));
}

/** The timetables and the reasons are worked out only if they are read, since a stream of text has neither. */
export function partsOf(instance: VrpInstance, plan: Plan): Required<Omit<PlanParts, "names" | "ids">> & PlanParts {
  const { model, tasks } = instance;
  const routes = withVehicles(instance, plan);
  const visits = routes.map((route) => visitsOf(instance, route));
  const vehicles = routes.map(({ vehicle }) => vehicle);
  const texts = (field: "name" | "id") =>
    tasks.some((task) => task?.[field] !== undefined) && {
      [`${field}s`]: visits.map((route) => route.map((visit: { name?: string; id?: string }) => visit[field] ?? "")),
    };
  const unassigned = plan.flatMap((route) =>
    isDriven(route) ? [] : route.customers.map((node) => tasks[node].number),
  );
  return {
    routes: visits.map((route) => route.map(({ number }) => number as number)),
    vehicles,
    unassigned: unassigned.sort((low, high) => low - high),
    ...texts("name"),
    ...texts("id"),
    vehicleNames: vehicles.map(vehicleNamer(model)),
    get timetables() {
      return routes.map((route) => timetableOf(instance, route)).map(plannedSteps(model));
    },
    get leftOut() {
      return leftOutOf(instance, plan).map((each) => shownLeftOut(model, each));
    },
  };
}
