// All that a route's schedule depends on.

import type { Break, Task, VehicleType, Window } from "../../common/formats/vrp/model.ts";
import type { Route } from "./route.ts";
import type { DepotStop, Trip } from "./stops.ts";

/** A stop, with the leg that leads to it. */
export interface Appointment {
  /** Those of a start or a reload may close before they open. */
  windows: Window[];
  setup: number;
  service: number;
  driving: number;
  load: number[];
}

export interface Agenda {
  /** From the start to the end. */
  appointments: Appointment[];
  breaks: Break[];
}

/** The task that a trip must wait for longest, if it has any. */
export function lastReleased({ tasks }: Trip): Task | undefined {
  return tasks.reduce((last, { task }) => (task.release > last.release ? task : last), tasks[0]?.task);
}

function depotWindow({ kind, depot }: DepotStop, { shift }: VehicleType, release: number): Window {
  const [ready, due] = depot?.window ?? [-Infinity, Infinity];
  if (kind === "start") return [Math.max(ready, release, shift[0]), Math.min(due, shift[1])];
  return kind === "reload" ? [Math.max(ready, release), due] : [-Infinity, Math.min(due, shift[1])];
}

/** A kind may be called anything, "constructor" too. */
function timeForKind({ kind }: VehicleType, byKind: Record<string, number> | undefined, usual: number): number {
  return kind !== undefined && byKind && Object.hasOwn(byKind, kind) ? byKind[kind] : usual;
}

export function agendaOf({ type, stops, trips, legs, loads }: Route): Agenda {
  const releases = new Map(trips.map((trip) => [trip.loading, lastReleased(trip)?.release]));
  const appointments = stops.map((stop, index): Appointment => {
    const [driving, load] = index > 0 ? [legs[index - 1].driving, loads[index - 1]] : [0, []];
    if (stop.kind !== "task") {
      const windows = [depotWindow(stop, type, releases.get(stop) ?? -Infinity)];
      return { windows, setup: 0, service: stop.kind === "end" ? 0 : (stop.depot?.service ?? 0), driving, load };
    }
    const { task } = stop;
    const setup = stops[index - 1].place === task.place ? 0 : timeForKind(type, task.setupByKind, task.setup);
    return {
      windows: task.windows,
      setup,
      service: timeForKind(type, task.serviceByKind, task.service),
      driving,
      load,
    };
  });
  return { appointments, breaks: type.breaks };
}
