import { setImmediate as letEventsIn } from "node:timers/promises";
import type { Budget } from "../search/budget.ts";
import type { Steps } from "../search/steps.ts";

/** Signals, pipes and messages are served only between slices of search. */
const SLICE_SECONDS = 0.01;
/** A slice that takes longer than this shows that the search has long steps, one of which may come last. */
const USUAL_SLICE_SECONDS = 0.04;

export interface Pauses {
  /** Called about a hundred times a second. */
  betweenSlices?(): void;
  afterStep?(): void;
}

/** Steps the search until it or the budget ends. */
export async function drive(search: Steps, budget: Budget, { betweenSlices, afterStep }: Pauses): Promise<void> {
  const { reservedSeconds } = budget;
  let sliceStart = budget.seconds;
  let sliceEnd = 0;
  try {
    while (!search.next().done && !budget.exhausted) {
      afterStep?.();
      if (budget.seconds < sliceEnd) continue;
      reservedSeconds.step = Math.max(reservedSeconds.step, budget.seconds - sliceStart - USUAL_SLICE_SECONDS);
      betweenSlices?.();
      await letEventsIn();
      if (budget.exhausted) break;
      sliceStart = budget.seconds;
      sliceEnd = sliceStart + SLICE_SECONDS;
    }
  } finally {
    search.return();
  }
  budget.stop("search complete");
}
