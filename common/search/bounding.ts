import type { Run } from "./run.ts";
import type { Steps } from "./steps.ts";

/** A twentieth, less a margin for the step that passes it. */
const BOUNDING_SHARE = 0.045;

/** Runs a search, and between its steps the work on a lower bound, for a small share of the run so far. One thread does that for all. */
export function* withBounding(
  search: Steps,
  bounding: Steps,
  { budget, others }: Pick<Run<unknown>, "budget" | "others">,
): Steps {
  let isBounding = (others?.team.thread ?? 0) === 0;
  let spent = 0;
  for (const _ of search) {
    yield;
    while (isBounding && spent < BOUNDING_SHARE * budget.progress) {
      const before = budget.progress;
      isBounding = !bounding.next().done;
      spent += budget.progress - before;
      yield;
    }
  }
}
