import { MOST_TRANSACTIONS } from "../../../common/mining/maximal-itemsets.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";
import type { Mining } from "../../../common/run/solver.ts";

export const PARAMETERS = {
  restarts: { integer: true, min: 0, max: 1e9, default: 0, meaning: "restarts before the search ends; 0 for no limit" },
  hot: { min: 0.001, max: 100, default: 1.5, meaning: "first temperature of an anneal from a new tour" },
  reheat: { min: 0.001, max: 100, default: 0.5, meaning: "first temperature from a seeded, initial or earlier tour" },
  reducedHeat: { min: 0.001, max: 100, default: 2, meaning: "first temperature on a reduced instance" },
  refiningHeat: { min: 0.001, max: 100, default: 0.15, meaning: "first temperature from an expanded tour" },
  cold: { min: 0.0001, max: 10, default: 0.04, meaning: "last temperature of every anneal" },
  leastKicks: {
    min: 0.01,
    max: 1e6,
    default: 2,
    meaning: "kicks for each node in the shortest anneal from a new tour",
  },
  annealShare: {
    min: 0.001,
    max: 1,
    default: "auto",
    meaning: "share of the budget for the longest anneal; auto: 0.07, or 0.2 without mining",
  },
  reducedLength: {
    min: 0.001,
    max: 10,
    default: 0.4,
    meaning: "length of an anneal of a reduced instance, in anneals",
  },
  refiningLength: { min: 0.001, max: 10, default: 0.25, meaning: "length of the anneal that follows it" },
  exploration: {
    min: 0,
    max: 1,
    default: "auto",
    meaning: "share of the run in which every restart takes a new tour; auto: 0.3, or 0.6 without mining",
  },
  freshShare: { min: 0, max: 1, default: 0.1, meaning: "share of the later restarts that do so" },
  eliteSize: { integer: true, min: 2, max: MOST_TRANSACTIONS, default: 6, meaning: "tours kept for mining" },
  leastDifference: { min: 0, max: 1, default: 0.06, meaning: "share of the arcs in which elite tours must differ" },
  support: { min: 0, max: 1, default: 0.3, meaning: "share of the elite set that holds a pattern" },
  patterns: { integer: true, min: 1, max: 100, default: 8, meaning: "patterns mined" },
} satisfies Parameters;

export type CompetitionParameters = Record<keyof typeof PARAMETERS, number>;

/** Without an elite set to fill, fewer and longer anneals are better. */
export function withAutomaticValues(given: ParameterValues<typeof PARAMETERS>, mining: Mining): CompetitionParameters {
  const [annealShare, exploration] = mining === "off" ? [0.2, 0.6] : [0.07, 0.3];
  return { ...given, annealShare: given.annealShare ?? annealShare, exploration: given.exploration ?? exploration };
}
