import { StabilityWatch } from "../../../common/mining/stability.ts";
import type { PathMiner } from "../../../common/routing/path-miner.ts";
import type { Budget } from "../../../common/search/budget.ts";
import type { PaperParameters } from "./parameters.ts";

/** The thesis's rule: mine when the elite set has stayed the same for a share of all the restarts expected. */
export function mineWhenStable(
  miner: PathMiner,
  budget: Budget,
  parameters: PaperParameters,
): (restartsDone: number) => void {
  const watch = new StabilityWatch();
  return (restartsDone) => {
    const expectedRestarts = parameters.restarts || restartsDone / budget.progress;
    const rule = { mineFrom: 0, idleRestarts: Math.floor(parameters.stability * expectedRestarts), mineBy: Infinity };
    if (watch.isStable(rule, miner.elite.revision, budget.progress)) miner.mineIfChanged();
  };
}
