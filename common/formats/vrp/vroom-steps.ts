// VROOM knows a task by its type and its id, in a request's steps and in a response.

import type { Job, RoutingModel, Task } from "./model.ts";

const TASK_TYPES = ["job", "pickup", "delivery"];

export function vroomTypeOf({ kind, tasks }: Job, task: Task): string {
  return kind !== "shipment" ? "job" : task === tasks[0] ? "pickup" : "delivery";
}

/** A task of a file that has no ids of VROOM's goes by its number. */
export function vroomIdOf({ id = "", number }: Task, hasIds: boolean): number {
  return hasIds ? Number(id) : number;
}

/** Gives the numbers of the tasks among some steps. */
export function taskFinder(jobs: Job[], ofLacking: (cause: string) => number, hasIds = true) {
  const numberOf = new Map(
    jobs.flatMap((job) =>
      job.tasks.map((task) => [`${vroomTypeOf(job, task)} ${vroomIdOf(task, hasIds)}`, task.number]),
    ),
  );
  return (steps: { type: string; id?: number }[]) =>
    steps
      .filter(({ type }) => TASK_TYPES.includes(type) || type === "reload")
      .map(({ type, id }) =>
        type === "reload" && id !== undefined
          ? id
          : (numberOf.get(`${type} ${id}`) ??
            ofLacking(`a step names the ${type} ${id}, which the request lacks; correct it`)),
      );
}

export function isRequest({ vehicleTypes }: RoutingModel): boolean {
  return vehicleTypes[0]?.id !== undefined;
}
