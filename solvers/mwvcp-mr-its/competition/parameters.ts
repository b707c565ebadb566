import { miningParameters, RESTARTS, SHARE } from "../../../common/mining/parameters.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";

export const PARAMETERS = {
  presolveShare: { ...SHARE, default: 0.3, meaning: "share of the budget that exact reductions may take" },
  restarts: RESTARTS,
  walkShare: { min: 0.001, max: 1, default: 0.06, meaning: "share of the budget for the longest walk" },
  reducedLength: { min: 0.001, max: 10, default: 0.5, meaning: "length of the walk on a reduced graph, in walks" },
  ...miningParameters({ eliteSize: 4, support: 0.75, patterns: 3 }),
  leastDifference: {
    ...SHARE,
    default: 0.015,
    meaning: "share of the vertices outside a cover in which elite covers must differ",
  },
} satisfies Parameters;

export type CompetitionParameters = ParameterValues<typeof PARAMETERS>;
