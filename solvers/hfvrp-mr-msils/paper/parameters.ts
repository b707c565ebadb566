import { MOST_TRANSACTIONS } from "../../../common/mining/maximal-itemsets.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";
import type { Mining } from "../../../common/run/solver.ts";

export const PARAMETERS = {
  restarts: {
    integer: true,
    min: 0,
    max: 1e9,
    default: 0,
    meaning: "restarts before the search ends; 0 for no limit, 100 in the thesis",
  },
  restartShare: {
    min: 0.001,
    max: 1,
    default: 0.04,
    meaning: "share of the budget after which a search perturbs no more, unless restarts is set",
  },
  beta: {
    min: 0,
    max: 1000,
    default: 5,
    meaning: "a search ends after one idle perturbation a customer, and this many a vehicle",
  },
  eliteSize: { integer: true, min: 2, max: MOST_TRANSACTIONS, default: 10, meaning: "solutions kept for mining" },
  support: {
    min: 0,
    max: 1,
    default: "auto",
    meaning: "share of the elite set that holds a pattern; auto: 0.2, or 0.7 for mdm",
  },
  patterns: { integer: true, min: 1, max: 100, default: "auto", meaning: "patterns mined; auto: 6, or 9 for mdm" },
  stableAfter: {
    integer: true,
    min: 0,
    max: 1000,
    default: 3,
    meaning: "restarts without a change that make the elite set stable",
  },
} satisfies Parameters;

export type PaperParameters = Record<keyof typeof PARAMETERS, number>;

export function withThesisValues(given: ParameterValues<typeof PARAMETERS>, mining: Mining): PaperParameters {
  const [support, patterns] = mining === "mdm" ? [0.7, 9] : [0.2, 6];
  return { ...given, support: given.support ?? support, patterns: given.patterns ?? patterns };
}
