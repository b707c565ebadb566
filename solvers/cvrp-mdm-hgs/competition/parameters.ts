import { MOST_TRANSACTIONS } from "../../../common/mining/maximal-itemsets.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";
import type { Scales } from "./scales.ts";

export const PARAMETERS = {
  meanRemoved: { min: 2, max: 50, default: 10, meaning: "customers removed by a ruin, on average" },
  longestString: {
    integer: true,
    min: 1,
    max: 50,
    default: 5,
    meaning: "most customers that a ruin takes from a route",
  },
  smallMoves: {
    integer: true,
    min: 0,
    max: 100,
    default: "auto",
    meaning: "small moves tried after each ruin; auto: 6 for short routes of like demands, 4 above 2000 nodes, else 2",
  },
  hot: {
    min: 0.001,
    max: 100,
    default: "auto",
    meaning: "first temperature of a fresh anneal, in mean arc lengths; auto: 1.6, or 2.4 above 2000 nodes",
  },
  reheat: { min: 0.001, max: 100, default: 0.8, meaning: "first temperature of an anneal from a good solution" },
  cold: {
    min: 0.0001,
    max: 10,
    default: "auto",
    meaning: "last temperature of an anneal, before its quench; auto: 0.08, or 0.045 above 2000 nodes",
  },
  violatedShare: {
    min: 0.001,
    max: 0.9,
    default: "auto",
    meaning: "share of routes that may break a limit early in an anneal; auto: 0.08, or 0.03 above 2000 nodes",
  },
  annealLength: { min: 0.01, max: 1000, default: 0.7, meaning: "larger for fewer and longer anneals" },
  freshShare: {
    min: 0,
    max: 1,
    default: 0.25,
    meaning: "share of the anneals that start afresh, when time allows many",
  },
  populationSize: { integer: true, min: 2, max: 100, default: 5, meaning: "solutions kept for breeding" },
  breedingShare: {
    min: 0,
    max: 0.9,
    default: 0.25,
    meaning: "share of the effort spent on breeding, when time allows many anneals",
  },
  giftSize: {
    min: 1,
    max: 1000,
    default: 30,
    meaning: "customers on the routes that a child takes from a donor, on average",
  },
  childSteps: { min: 1, max: 10000, default: 30, meaning: "annealing steps for each disturbed customer of a child" },
  childHeat: { min: 0.001, max: 100, default: 0.2, meaning: "first temperature of a child's anneal" },
  eliteSize: {
    integer: true,
    min: 2,
    max: MOST_TRANSACTIONS,
    default: 6,
    meaning: "annealed solutions kept for mining",
  },
  support: { min: 0, max: 1, default: 0.5, meaning: "share of the elite set that holds a pattern" },
  patterns: { integer: true, min: 1, max: 100, default: 5, meaning: "patterns mined" },
  patternShare: { min: 0, max: 1, default: 0.15, meaning: "share of ruins mended with a pattern's paths" },
  focus: {
    min: 0,
    max: 0.99,
    default: 0.6,
    meaning: "share of the customers inside a pattern's paths that an anneal skips",
  },
} satisfies Parameters;

export type CompetitionParameters = Record<keyof typeof PARAMETERS, number>;

/** Above this many nodes, a run is mostly one anneal, with little breeding to polish its result. */
const LARGE = 2000;
const FOR_SMALL = { hot: 1.6, cold: 0.08, violatedShare: 0.08, smallMoves: 2 };
const FOR_LARGE = { hot: 2.4, cold: 0.045, violatedShare: 0.03, smallMoves: 4 };

export function withAutomaticValues(
  given: ParameterValues<typeof PARAMETERS>,
  nodes: number,
  { favoursSwaps }: Scales,
): CompetitionParameters {
  const usual = nodes > LARGE ? FOR_LARGE : FOR_SMALL;
  return {
    ...given,
    hot: given.hot ?? usual.hot,
    cold: given.cold ?? usual.cold,
    violatedShare: given.violatedShare ?? usual.violatedShare,
    smallMoves: given.smallMoves ?? (favoursSwaps ? 6 : usual.smallMoves),
  };
}
