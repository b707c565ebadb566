// The rules across routes: which vehicles are used, and which jobs are served.

import type { Job, RoutingModel, Task } from "../../common/formats/vrp/model.ts";
import type { Fault, Route } from "./route.ts";
import type { TaskStop, Trip } from "./stops.ts";
import { routeFault, taskName } from "./wording.ts";

interface Visit {
  route: Route;
  trip: Trip;
  /** Within its trip. */
  position: number;
  stop: TaskStop;
}

export type Visits = Map<Task, Visit[]>;

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

export function visitsOf(routes: Route[]): Visits {
  const visits: Visits = new Map();
  for (const route of routes)
    for (const trip of route.trips)
      for (const [position, stop] of trip.tasks.entries()) append(visits, stop.task, { route, trip, position, stop });
  return visits;
}

function visitFault(text: string, visits: Visit[]): Fault {
  return { text, routes: visits.map(({ route }) => route), stops: visits.map(({ stop }) => stop) };
}

export function* vehicleFaults(routes: Route[]): Generator<Fault> {
  const byVehicle = new Map<number, Route[]>();
  for (const route of routes) append(byVehicle, route.vehicle, route);
  for (const shared of byVehicle.values()) {
    if (shared.length === 1) continue;
    yield { ...routeFault(shared[0], `is given ${shared.length} times, but a vehicle has one route`), routes: shared };
  }
}

function shipmentFault(model: RoutingModel, { tasks }: Job, visits: Visits): Fault | undefined {
  const [pickup, delivery] = tasks.map((task) => visits.get(task)?.[0]);
  const fault = (by: Visit, text: (from: string, to: string) => string) => {
    const [from, to] = tasks.map((task) => taskName(model, task));
    const blamed = [pickup, delivery].filter((visit) => visit !== undefined);
    return visitFault(`route #${by.route.vehicle} ${text(from, to)}`, blamed);
  };
  if (!pickup)
    return delivery && fault(delivery, (from, to) => `delivers ${to}, but its pickup, ${from}, is not visited`);
  if (!delivery) return fault(pickup, (from, to) => `picks up ${from}, but its delivery, ${to}, is not visited`);
  if (pickup.route !== delivery.route)
    return fault(
      pickup,
      (from, to) => `picks up ${from}, but its delivery, ${to}, is on route #${delivery.route.vehicle}`,
    );
  if (pickup.trip !== delivery.trip)
    return fault(pickup, (from, to) => `picks up ${from}, but its delivery, ${to}, is on another trip`);
  if (pickup.position > delivery.position)
    return fault(pickup, (from, to) => `delivers ${to} before its pickup, ${from}`);
  return undefined;
}

function groupFault(model: RoutingModel, { tasks }: Job, visits: Visits): Fault | undefined {
  const made = tasks.flatMap((task) => visits.get(task)?.[0] ?? []);
  if (made.length < 2) return undefined;
  const names = made.map(({ route, stop }) => `${taskName(model, stop.task)} by route #${route.vehicle}`);
  return visitFault(`only one task of a group may be visited, but ${made.length} are: ${names.join(", ")}`, made);
}

export function* jobFaults(model: RoutingModel, visits: Visits): Generator<Fault> {
  for (const [task, made] of visits) {
    if (made.length === 1) continue;
    const labels = made.map(({ route }) => `#${route.vehicle}`).join(", ");
    yield visitFault(`${taskName(model, task)} is visited ${made.length} times, by routes ${labels}`, made);
  }
  for (const job of model.jobs) {
    const fault = job.kind !== "single" && (job.kind === "shipment" ? shipmentFault : groupFault)(model, job, visits);
    if (fault) yield fault;
  }
}

/** `listed` are the numbers of the tasks that the plan says it leaves out. */
export function* unassignedFaults(model: RoutingModel, visits: Visits, listed: number[]): Generator<Fault> {
  if (listed.length === 0) return;
  const byNumber = new Map(model.jobs.flatMap(({ tasks }) => tasks).map((task) => [task.number, task]));
  for (const number of new Set(listed)) {
    const task = byNumber.get(number);
    const made = task && visits.get(task);
    if (!task) yield { text: `unknown task ${number} is listed as unassigned` };
    else if (made)
      yield visitFault(
        `${taskName(model, task)} is listed as unassigned, but route #${made[0].route.vehicle} visits it`,
        made,
      );
  }
}

/** A shipment of which one task is visited is not among them: it is a fault. */
export function leftOutJobs({ jobs }: RoutingModel, visits: Visits): Job[] {
  return jobs.filter(({ tasks }) => !tasks.some((task) => visits.has(task)));
}

export function notVisited(model: RoutingModel, { kind, tasks }: Job): string {
  const names = tasks.map((task) => taskName(model, task));
  if (kind === "shipment") return `the shipment from ${names.join(" to ")} is not visited`;
  return `${kind === "group" ? "the group of " : ""}${names.join(", ")} is not visited`;
}
