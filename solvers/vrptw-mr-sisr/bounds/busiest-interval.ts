// Energetic reasoning (Afifi, Guibadj and Moukrim, 2014). However the customers are served, some of that work falls within
// a given interval, and a vehicle does no more work than the interval is long.

import { allCustomers, DEPOT } from "../../../common/routing/instance.ts";
import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { VrptwInstance } from "../instance.ts";
import { greatestShortcut } from "../reach.ts";

/** A time for which a customer keeps a vehicle from all others. It starts between `earliest` and `latest`. */
interface Task {
  earliest: number;
  latest: number;
  duration: number;
}

/** Above this, comparing all pairs would take too long, and only service counts as work. */
const LARGEST_WITH_TRAVEL = 20_000;
/** Intervals begin at one of this many moments, and end at one of as many. */
const MOMENTS = 25;
const TICKS_PER_PAIR = 2;
/** Outweighs the rounding errors of a sum of times. */
const MARGIN = 1e-7;

/** Driving that each customer needs just before and just after it, such that no arc is quicker than its two parts. */
function* leastDriving({ metric: { size }, sequencing: windows }: VrptwInstance, budget: Budget) {
  const { travel, due } = windows;
  const [before, after] = [new Float64Array(size), new Float64Array(size)];

  function timeIfUsable(from: number, to: number): number {
    const time = travel(from, to);
    return from !== to && windows.departure(from, 0) + time <= due[to] ? time : Infinity;
  }

  function measureBefore(customer: number): void {
    let least = travel(DEPOT, customer);
    for (let from = 1; from < size; from++) least = Math.min(least, timeIfUsable(from, customer));
    before[customer] = least;
  }

  function measureAfter(customer: number): void {
    let least = travel(customer, DEPOT);
    for (let to = 1; to < size; to++) least = Math.min(least, timeIfUsable(customer, to) - before[to]);
    after[customer] = least;
  }

  for (const measure of size > LARGEST_WITH_TRAVEL ? [] : [measureBefore, measureAfter]) {
    for (let customer = 1; customer < size; customer++) {
      measure(customer);
      budget.spend(TICKS_PER_PAIR * size);
      yield;
    }
  }
  return { before, after };
}

function* tasksOf(instance: VrptwInstance, budget: Budget): Steps<Task[]> {
  const { travel, ready, due, service } = instance.sequencing;
  const { before, after } = yield* leastDriving(instance, budget);
  const shortcut = instance.metric.plane ? greatestShortcut(instance) : Infinity;
  return allCustomers(instance).map((customer) => {
    const reached =
      instance.sequencing.departure(DEPOT, 0) + Math.max(before[customer], travel(DEPOT, customer) - shortcut);
    const left = due[DEPOT] - Math.max(after[customer], travel(customer, DEPOT) - shortcut);
    return {
      earliest: Math.max(ready[customer], reached) - before[customer],
      latest: Math.min(due[customer], left - service[customer]) - before[customer],
      duration: before[customer] + service[customer] + after[customer],
    };
  });
}

/** Evenly spaced by rank, with the least and the greatest. */
function someOf(moments: number[]): Set<number> {
  const sorted = Float64Array.from(moments).sort();
  return new Set(
    Array.from({ length: MOMENTS }, (_, index) => sorted[Math.round((index * (sorted.length - 1)) / (MOMENTS - 1))]),
  );
}

/** A task overlaps an interval least when it is done as early or as late as can be. */
function workWithin(tasks: Task[], from: number, to: number): number {
  let work = 0;
  for (const { earliest, latest, duration } of tasks)
    work += Math.max(0, Math.min(duration, to - from, earliest + duration - from, to - latest));
  return work;
}

/** The vehicles that the busiest interval needs. */
export function* vehiclesForWork(instance: VrptwInstance, budget: Budget): Steps<number> {
  const tasks = yield* tasksOf(instance, budget);
  const ends = someOf(tasks.map(({ latest, duration }) => latest + duration));
  let most = 0;
  for (const from of someOf(tasks.map(({ earliest }) => earliest))) {
    for (const to of ends) {
      // An interval may be so short that it is itself a rounding error.
      const length = to - from + MARGIN * Math.abs(to);
      if (to > from) most = Math.max(most, workWithin(tasks, from, to) / length);
      budget.spend(TICKS_PER_PAIR * tasks.length);
      yield;
    }
  }
  return Math.ceil(most - MARGIN);
}
