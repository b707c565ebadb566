import type { Stage } from "../../../common/mining/method.ts";
import type { Budget } from "../../../common/run/budget.ts";
import type { Steps } from "../../../common/run/solver.ts";
import type { Tour } from "../instance.ts";
import type { Walk } from "./walk.ts";

export interface Schedule {
  kicks: number;
  /** The anneal cools faster to keep within this share of the budget, but not so fast that it has too few kicks. */
  budgetShare: number;
  leastKicks: number;
  hot: number;
  cold: number;
  /** Return a new tour even if the start was better. */
  leavesStart: boolean;
}

/** The tours before this share are forgotten, so that an anneal from a good tour returns a new one. */
const DEPARTURE = 0.3;
/** Reporting takes time in proportion to the tour's size, so a long tour waits for more batches. */
const STOPS_PER_BATCH_WAITED = 50;

/** Cools the walk, and reports the best tours on its way. */
export function* anneal(
  walk: Walk,
  { kicks, budgetShare, leastKicks, hot, cold, leavesStart }: Schedule,
  budget: Budget,
  { report, nominate }: Stage<Tour>,
): Steps {
  const { state } = walk;
  const startedAt = budget.progress;
  let reportedCost = state.bestCost;
  let batchesToWait = 0;

  function reportNews(): void {
    if (state.bestCost === reportedCost) return;
    reportedCost = state.bestCost;
    const tour = walk.bestTour();
    batchesToWait = tour.length / STOPS_PER_BATCH_WAITED;
    report(tour, reportedCost);
  }

  try {
    for (let share = 0, hasDeparted = !leavesStart; share < 1; ) {
      if (!hasDeparted && share >= DEPARTURE) {
        reportNews();
        nominate(walk.bestTour(), state.bestCost);
        state.bestCost = Infinity;
        hasDeparted = true;
      }
      budget.spend(walk.advance(hot * Math.exp(share * Math.log(cold / hot))));
      const used = budget.progress - startedAt;
      const hurried = Math.min(used / budgetShare, state.kicks / leastKicks);
      share = Math.max(state.kicks / kicks, hurried, used / (1 - startedAt));
      if (--batchesToWait <= 0) reportNews();
      yield;
    }
  } finally {
    reportNews();
  }
}
