// The one driver of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), and of any other search with a set length.
import type { Budget } from "./budget.ts";
import type { Steps } from "./steps.ts";

/** A search that moves from solution to solution, and remembers its best. */
export interface LocalSearch {
  state: { steps: number; bestCost?: number };
  /** Goes on for about a millisecond, and returns the ticks spent. */
  advance(temperature: number): number;
  /** Hears after each advance what share of the schedule has passed, and how much of it in that advance. */
  adapt?(share: number, shareGained: number): void;
  /** While this holds, the search goes on a little past its schedule. */
  isInfeasible?(): boolean;
}

export interface Schedule {
  steps: number;
  /** It cools faster to keep within this share of the budget, but not so fast that it has fewer than `leastSteps`. */
  budgetShare?: number;
  leastSteps?: number;
  /** The run's progress by which it must end in any case. */
  finishBy?: number;
  temperatureAt?(share: number): number;
  /** Return a new solution even if the start was better. */
  forgetsStart?: boolean;
  /** A report takes time in proportion to the solution's size, so this much passes between two. */
  reportAfter?: { steps?: number; ticks?: number };
}

export interface Listener {
  /** Takes the search's best solution, now and then and at the end. */
  report(): void;
  /** Called just before that solution is forgotten. */
  beforeForgetting?(): void;
}

/** A search that forgets its start forgets all solutions before this share, by when it has got away from it. */
const DEPARTURE = 0.3;
const OVERTIME = 1.25;

/** Unlike exp and log, Math.pow rounds differently from one Node.js version to another. */
export function geometricallyBetween(from: number, to: number, share: number): number {
  return from * Math.exp(share * Math.log(to / from));
}

export function* anneal(search: LocalSearch, schedule: Schedule, budget: Budget, listener?: Listener): Steps {
  const { state } = search;
  const { budgetShare = Infinity, leastSteps = 0, finishBy = 0, reportAfter = {} } = schedule;
  const began = { steps: state.steps, progress: budget.progress };
  const shareLeft = finishBy > began.progress ? finishBy - began.progress : Infinity;
  const lastReport = { steps: state.steps, ticksAgo: 0 };

  function sharePassed(): number {
    const steps = state.steps - began.steps;
    const used = budget.progress - began.progress;
    return Math.max(steps / schedule.steps, Math.min(used / budgetShare, steps / leastSteps), used / shareLeft);
  }

  try {
    for (let share = 0, mustDepart = schedule.forgetsStart; share < (search.isInfeasible?.() ? OVERTIME : 1); ) {
      const departs = mustDepart && share >= DEPARTURE;
      const isDue =
        state.steps - lastReport.steps >= (reportAfter.steps ?? 0) && lastReport.ticksAgo >= (reportAfter.ticks ?? 0);
      if (departs || isDue) {
        Object.assign(lastReport, { steps: state.steps, ticksAgo: 0 });
        listener?.report();
      }
      if (departs) {
        listener?.beforeForgetting?.();
        state.bestCost = Infinity;
        mustDepart = false;
      }
      const ticks = search.advance(schedule.temperatureAt?.(share) ?? 0);
      budget.spend(ticks);
      lastReport.ticksAgo += ticks;
      const reached = sharePassed();
      search.adapt?.(reached, reached - share);
      share = reached;
      yield;
    }
  } finally {
    listener?.report();
  }
}
