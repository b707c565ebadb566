// A plan as its vehicles drive it.

import { firstVehicles, typeFinder } from "../../common/formats/vrp/model.ts";
import type { Step, Timetable } from "../../common/formats/vrp/timetable.ts";
import { drive, leg, serviceAt, setupAt } from "../../common/routing/constraints/legs.ts";
import { loadsAlong } from "../../common/routing/constraints/loads.ts";
import { walkOf } from "../../common/routing/constraints/route-cost.ts";
import { type Label, scheduleOf } from "../../common/routing/constraints/schedule.ts";
import { costOfRoute, isDriven, type Plan, type Route } from "../../common/routing/plan.ts";
import type { VrpInstance } from "./instance.ts";

export interface DrivenRoute extends Route {
  /** Its number, from 1. */
  vehicle: number;
}

/** Of the vehicles that are alike, a route gets the one that had most of its stops in the given plan, or else the first. */
export function withVehicles({ model, listedTypes, former }: VrpInstance, plan: Plan): DrivenRoute[] {
  const [firsts, typeOf] = [firstVehicles(model), typeFinder(model)];
  const routes = plan.filter(isDriven).sort((one, other) => one.customers[0] - other.customers[0]);
  const claims = (former ? routes : []).flatMap((route) => {
    const shared = new Map<number | undefined, number>();
    for (const vehicle of route.customers.map((stop) => former?.vehicleOf.get(stop)))
      shared.set(vehicle, (shared.get(vehicle) ?? 0) + 1);
    return [...shared].flatMap(([vehicle, stops]) =>
      vehicle && listedTypes[route.type].includes(typeOf(vehicle)) ? { route, vehicle, stops } : [],
    );
  });
  const [vehicleOf, taken] = [new Map<Route, number>(), new Set<number>()];
  for (const { route, vehicle } of claims.sort((one, other) => other.stops - one.stops)) {
    if (vehicleOf.has(route) || taken.has(vehicle)) continue;
    vehicleOf.set(route, vehicle);
    taken.add(vehicle);
  }
  function* freeOf(indexes: number[]) {
    for (const index of indexes)
      for (let vehicle = firsts[index]; vehicle < firsts[index + 1]; vehicle++) if (!taken.has(vehicle)) yield vehicle;
  }
  const free = listedTypes.map(freeOf);
  return routes
    .map((route) => ({ ...route, vehicle: vehicleOf.get(route) ?? (free[route.type].next().value as number) }))
    .sort((one, other) => one.vehicle - other.vehicle);
}

/** The numbers of a route's tasks and reloads. */
export function visitsOf({ model, tasks, reloadDepots }: VrpInstance, { customers, reloads }: Route) {
  return customers.flatMap((customer, position) =>
    position > 0 && reloads?.[position]
      ? [model.depots[reloadDepots[reloads[position]]], tasks[customer]]
      : tasks[customer],
  );
}

/** A vehicle leaves as late as it can without ending later. */
export function timetableOf(instance: VrpInstance, route: DrivenRoute): Timetable {
  const { model, constraints } = instance;
  const vehicle = constraints.vehicles[route.type];
  const listed = model.vehicleTypes[typeFinder(model)(route.vehicle)];
  const walk = walkOf(constraints, route);
  const visits = visitsOf(instance, route);
  const loads = model.measures.map((_, measure) => loadsAlong(walk, measure));
  const last = scheduleOf(vehicle, walk, true);
  const labels: Label[] = [];
  for (let label = last; label.parent; label = label.parent) labels.push(label);

  const now = { time: last.earliest, distance: 0, driving: 0, position: 0, legShare: 1 };
  function step(
    subject: Pick<Step, "kind" | "task" | "break" | "depot">,
    ready: number,
    setup: number,
    service: number,
  ): Step {
    const { time: arrival, distance, driving } = now;
    now.time = Math.max(arrival, ready) + setup + service;
    const load = loads.map((along) => along[now.position]);
    return {
      ...subject,
      arrival,
      waiting: Math.max(0, ready - arrival),
      setup,
      departure: now.time,
      distance,
      driving,
      load,
    };
  }
  function driveOn(share: number): void {
    now.time += share * leg.time;
    now.driving += share * leg.time;
    now.distance += share * leg.distance;
    now.legShare -= share;
  }

  const steps = [step({ kind: "start", depot: model.depots[listed.start ?? -1] }, 0, 0, vehicle.start.service)];
  for (const { isBreak, breaks, ready } of labels.reverse()) {
    const [from, stop] = [walk[now.position], walk[now.position + 1]];
    drive(vehicle, from, stop);
    driveOn(isBreak ? Math.min(now.legShare, Math.max(0, ready - now.time) / leg.time || 0) : now.legShare);
    if (isBreak) {
      steps.push(
        step({ kind: "break", break: listed.breaks[breaks - 1] }, ready, 0, listed.breaks[breaks - 1].service),
      );
      continue;
    }
    const visit = visits[now.position++];
    now.legShare = 1;
    if (!visit) steps.push(step({ kind: "end", depot: model.depots[listed.end ?? -1] }, 0, 0, 0));
    else if ("window" in visit) steps.push(step({ kind: "reload", depot: visit }, ready, 0, stop.service));
    else steps.push(step({ kind: "task", task: visit }, ready, setupAt(vehicle, from, stop), serviceAt(vehicle, stop)));
  }
  return { vehicle: route.vehicle, steps, cost: costOfRoute(instance, route) };
}
