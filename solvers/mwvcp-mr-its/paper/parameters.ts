import { miningParameters, restartParameters } from "../../../common/mining/parameters.ts";
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";

const COUNT = { integer: true, min: 0, max: 1e9 };

export const PARAMETERS = {
  ...restartParameters(100, 0.04),
  alpha: {
    ...COUNT,
    default: "auto",
    help: "idle perturbations that end a search; auto: a third of the vertices, plus 50",
  },
  beta: { ...COUNT, default: 50, help: "idle moves that end a tabu search" },
  gamma: {
    min: 0,
    max: 1,
    default: 1 / 3,
    help: "chance that a move with no gain in sight is chosen by ratio, not by difference",
  },
  tenure: { ...COUNT, default: 20, help: "moves for which a vertex must stay in the cover, plus up to 5 at random" },
  ...miningParameters({ eliteSize: 10, support: 0.7, patterns: 10 }),
  stableAfter: { ...COUNT, default: 5, help: "restarts without a change that make the elite set stable" },
  kernelize: { integer: true, min: 0, max: 1, default: 0, help: "1 to apply the thesis's kernelization first" },
} satisfies Parameters;

export type PaperParameters = ParameterValues<typeof PARAMETERS>;
