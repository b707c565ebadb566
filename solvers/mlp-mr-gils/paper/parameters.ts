import { MOST_TRANSACTIONS } from "../../../common/mining/maximal-itemsets.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";

export const PARAMETERS = {
  restarts: {
    integer: true,
    min: 0,
    max: 1e9,
    default: 0,
    meaning: "restarts before the search ends; 0 for no limit, 10 in the thesis",
  },
  restartShare: {
    min: 0.001,
    max: 1,
    default: 0.1,
    meaning: "share of the budget after which a restart perturbs no more, unless restarts is set",
  },
  idlePerturbations: {
    integer: true,
    min: 0,
    max: 1e9,
    default: 100,
    meaning: "perturbations in a row without a gain that end a search, or one a stop if that is fewer",
  },
  alpha: {
    min: 0,
    max: 1,
    default: 0.25,
    meaning: "largest share of the unvisited stops that a construction picks from",
  },
  eliteSize: { integer: true, min: 2, max: MOST_TRANSACTIONS, default: 10, meaning: "local optima kept for mining" },
  support: { min: 0, max: 1, default: 0.7, meaning: "share of the elite set that holds a pattern" },
  patterns: { integer: true, min: 1, max: 100, default: 5, meaning: "patterns mined" },
  mineFrom: { min: 0, max: 1, default: 0.5, meaning: "share of the run before the first mining" },
  reduceFrom: { min: 0, max: 1, default: 0.6, meaning: "share of the run before patterns reduce rather than seed" },
  contracted: { min: 0, max: 1, default: 2 / 3, meaning: "share of a pattern's arcs that a reduction contracts" },
} satisfies Parameters;

export type PaperParameters = ParameterValues<typeof PARAMETERS>;
