import type { Budget } from "../run/budget.ts";
import type { Steps } from "../run/solver.ts";
import type { Stage } from "./method.ts";

/** A Metropolis walk that remembers its best solution. */
export interface Walk<Solution> {
  state: { steps: number; bestCost: number };
  /** Goes on for a fraction of a millisecond, and returns the ticks spent. */
  advance(temperature: number): number;
  best(): Solution;
}

export interface Schedule {
  steps: number;
  /** The anneal cools faster to keep within this share of the budget, but not so fast that it has too few steps. */
  budgetShare: number;
  leastSteps: number;
  hot: number;
  cold: number;
  /** Return a new solution even if the start was better. */
  leavesStart: boolean;
  /** The advances between two reports, each of which takes time in proportion to the solution's size. */
  reportInterval: number;
}

/** The solutions before this share are forgotten, so that an anneal from a good solution returns a new one. */
export const DEPARTURE = 0.3;

/** Cools the walk, and reports the best solutions on its way. */
export function* anneal<Solution>(
  walk: Walk<Solution>,
  { steps, budgetShare, leastSteps, hot, cold, leavesStart, reportInterval }: Schedule,
  budget: Budget,
  { report, nominate }: Pick<Stage<Solution>, "report" | "nominate">,
): Steps {
  const { state } = walk;
  const startedAt = budget.progress;
  let reportedCost = state.bestCost;
  let advancesToWait = 0;

  function reportNews(): void {
    if (state.bestCost === reportedCost) return;
    reportedCost = state.bestCost;
    advancesToWait = reportInterval;
    report(walk.best(), reportedCost);
  }

  try {
    for (let share = 0, hasDeparted = !leavesStart; share < 1; ) {
      if (!hasDeparted && share >= DEPARTURE) {
        reportNews();
        nominate(walk.best(), state.bestCost);
        state.bestCost = Infinity;
        hasDeparted = true;
      }
      budget.spend(walk.advance(hot * Math.exp(share * Math.log(cold / hot))));
      const used = budget.progress - startedAt;
      const hurried = Math.min(used / budgetShare, state.steps / leastSteps);
      share = Math.max(state.steps / steps, hurried, used / (1 - startedAt));
      if (--advancesToWait <= 0) reportNews();
      yield;
    }
  } finally {
    reportNews();
  }
}
