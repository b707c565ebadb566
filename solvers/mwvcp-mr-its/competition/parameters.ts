import { miningParameters, RESTARTS } from "../../../common/mining/parameters.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  presolveShare: { ...SHARE, default: 0.3, help: "share of the budget that exact reductions may take" },
  restarts: RESTARTS,
  searchShare: {
    min: 0.001,
    max: 1,
    default: 0.06,
    help: "share of the budget for the longest search",
  },
  reducedLength: { min: 0.001, max: 10, default: 0.5, help: "length of the search on a reduced graph, in searches" },
  ...miningParameters({ eliteSize: 4, support: 0.75, patterns: 3 }),
  leastDifference: {
    ...SHARE,
    default: 0.015,
    help: "share of the vertices outside a cover in which elite covers must differ",
  },
} satisfies Parameters;

export type CompetitionParameters = ParameterValues<typeof PARAMETERS>;
