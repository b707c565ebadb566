// Timetables as plain data for people and programs, in which tasks go by their names and numbers.

import type { TsplibGraph } from "../routing/tsplib-graph.ts";
import { carriedHeading } from "../routing/visit-table.ts";
import type { Job, RoutingModel, Task } from "./model.ts";
import { hasAny } from "./model.ts";
import type { LeftOutTask, PlannedStep } from "./plan-parts.ts";
import type { Step, Timetable } from "./timetable.ts";

export interface LeftOut {
  task: Task;
  job: Job;
  reason: string;
}

/** Without the errors of adding up fractions, and the search's tolerance. */
export const tidy = (value: number) => Math.round(value * 1e4) / 1e4 + 0;

export function columnsAt({ carried }: TsplibGraph, place: number) {
  return (
    carried && {
      columns: Object.fromEntries(carried.map(({ heading, cells }) => [carriedHeading(heading), cells[place]])),
    }
  );
}

function identityOf(model: RoutingModel, { number: customer, name, id, place }: Task) {
  return {
    customer,
    ...(name !== undefined && { name }),
    ...(id !== undefined && { id }),
    place,
    ...columnsAt(model.places, place),
  };
}

function kindOfTask({ kind, tasks }: Job, task: Task): PlannedStep["step"] {
  if (kind === "shipment") return task === tasks[0] ? "pickup" : "delivery";
  const [delivers, picksUp] = [task.delivery, task.pickup].map(hasAny);
  return delivers === picksUp ? "visit" : delivers ? "delivery" : "pickup";
}

export function jobFinder({ jobs }: RoutingModel): (task: Task) => Job {
  const jobOf = new Map(jobs.flatMap((job) => job.tasks.map((task) => [task, job])));
  return (task) => jobOf.get(task) as Job;
}

/** An open route has no step for the start or the end that it lacks. */
export const isShown = (step: Step) => (step.task ?? step.depot ?? step.break) !== undefined;

export function plannedSteps(model: RoutingModel): (timetable: Timetable) => PlannedStep[] {
  const jobOf = jobFinder(model);
  function subjectOf({ kind, task, depot, break: rest }: Step) {
    if (task) return { step: kindOfTask(jobOf(task), task), ...identityOf(model, task) };
    const step = kind === "end" ? "return" : (kind as PlannedStep["step"]);
    const name = (depot ?? rest)?.name;
    return {
      step,
      ...(kind === "reload" && { customer: depot?.number }),
      ...(name && { name }),
      ...(depot && { place: depot.place }),
    };
  }
  function timesOf({ arrival, waiting, departure }: Step) {
    return {
      arrival: tidy(arrival),
      waiting: tidy(waiting),
      start: tidy(arrival + waiting),
      departure: tidy(departure),
    };
  }
  return ({ steps }) =>
    steps.filter(isShown).map((step) => ({
      ...subjectOf(step),
      ...(model.clock !== "none" && timesOf(step)),
      ...(!model.lacksDistances && { distance: tidy(step.distance) }),
      load: step.load.map((amount) => Math.round(amount * 1e9) / 1e9 + 0),
    }));
}

export function shownLeftOut(model: RoutingModel, { task, reason }: LeftOut): LeftOutTask {
  return { ...identityOf(model, task), reason };
}
