// What the numbers of a written route stand for.

import type { Depot, Job, RoutingModel, Task, VehicleType } from "../../common/formats/vrp/model.ts";

export interface TaskStop {
  kind: "task";
  place: number;
  task: Task;
  job: Job;
}

/** A route with no start or no end has that stop all the same, with no place and no depot. */
export interface DepotStop {
  kind: "start" | "reload" | "end";
  place?: number;
  depot?: Depot;
}

export type Stop = TaskStop | DepotStop;

/** From the start or a reload to the next reload or the end. */
export interface Trip {
  loading: DepotStop;
  tasks: TaskStop[];
}

export function stopsByNumber({ jobs, depots }: RoutingModel): Map<number, Stop> {
  const known = new Map<number, Stop>();
  for (const depot of depots)
    if (depot.number !== undefined) known.set(depot.number, { kind: "reload", place: depot.place, depot });
  for (const job of jobs)
    for (const task of job.tasks) known.set(task.number, { kind: "task", place: task.place, task, job });
  return known;
}

export function terminalOf({ depots }: RoutingModel, type: VehicleType, kind: "start" | "end"): DepotStop {
  const index = type[kind];
  return index === undefined ? { kind } : { kind, place: depots[index].place, depot: depots[index] };
}

export function tripsOf(stops: Stop[]): Trip[] {
  const trips: Trip[] = [];
  for (const stop of stops) {
    if (stop.kind === "task") trips[trips.length - 1].tasks.push(stop);
    else if (stop.kind !== "end") trips.push({ loading: stop, tasks: [] });
  }
  return trips;
}
