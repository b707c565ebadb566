import type { Budget } from "../../../common/run/budget.ts";
import type { PatternMiner } from "../pattern-miner.ts";
import type { PaperParameters } from "./parameters.ts";

/** The thesis's rule: mine when the elite set has stayed the same for a share of all the restarts expected. */
export function mineWhenStable(
  miner: PatternMiner,
  budget: Budget,
  parameters: PaperParameters,
): (restartsDone: number) => void {
  let seenRevision = 0;
  let restartsUnchanged = 0;
  return (restartsDone) => {
    restartsUnchanged = miner.elite.revision === seenRevision ? restartsUnchanged + 1 : 0;
    seenRevision = miner.elite.revision;
    const expectedRestarts = parameters.restarts || restartsDone / budget.progress;
    if (restartsUnchanged >= Math.floor(parameters.stability * expectedRestarts)) miner.mineIfChanged();
  };
}
