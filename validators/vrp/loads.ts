import { exceeds } from "../route-tally.ts";
import type { TaskStop, Trip } from "./stops.ts";

/** What is left of a trip's deliveries at its beginning and after each task. Added from the end, it ends at exactly 0. */
function deliveriesOnBoard(tasks: TaskStop[], measure: number): number[] {
  const left = [0];
  for (const { task } of tasks.toReversed()) left.push(left[left.length - 1] + task.delivery[measure]);
  return left.reverse();
}

/** A delivery whose pickup has not come before it takes nothing off. */
function shipmentsOnBoard(tasks: TaskStop[], measure: number): number[] {
  const onBoard = new Set<TaskStop["job"]>();
  let carried = 0;
  const after = tasks.map(({ task, job }) => {
    const amount = (job.kind === "shipment" && job.amount?.[measure]) || 0;
    if (amount > 0 && task === job.tasks[0]) {
      onBoard.add(job);
      carried += amount;
    } else if (onBoard.delete(job)) {
      // Fractions would leave a rounding error on board, which a limit of 0 does not allow for.
      carried = onBoard.size > 0 ? carried - amount : 0;
    }
    return carried;
  });
  return [0, ...after];
}

function loadsInMeasure(tasks: TaskStop[], measure: number): number[] {
  const shipments = shipmentsOnBoard(tasks, measure);
  let pickups = 0;
  return deliveriesOnBoard(tasks, measure).map((deliveries, served) => {
    if (served > 0) pickups += tasks[served - 1].task.pickup[measure];
    return deliveries + pickups + shipments[served];
  });
}

/** The load on each leg of a trip, in each measure. */
export function loadsOf({ tasks }: Trip, measures: string[]): number[][] {
  const byMeasure = measures.map((_, measure) => loadsInMeasure(tasks, measure));
  return Array.from({ length: tasks.length + 1 }, (_, leg) => byMeasure.map((loads) => loads[leg]));
}

/** The first measure in which a load is too great, or -1. */
export function overloadedMeasure(load: number[], limits: number[] = []): number {
  return limits.findIndex((limit, measure) => exceeds(load[measure], limit));
}
