import { miningParameters } from "../../../common/mining/parameters.ts";
import { PATTERN_PARAMETERS } from "../../../common/routing/annealing/pattern-use.ts";
import { RUIN_PARAMETERS } from "../../../common/routing/annealing/string-removal.ts";
import type { Scales } from "../../../common/routing/scales.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";

export const PARAMETERS = {
  ...RUIN_PARAMETERS,
  smallMoves: {
    integer: true,
    min: 0,
    max: 100,
    default: "auto",
    meaning: "small moves tried after each ruin; auto: 6 for short routes of like demands, 4 above 2000 nodes, else 2",
  },
  hot: { min: 0.001, max: 100, default: 1.6, meaning: "first temperature of a fresh anneal, in mean arc lengths" },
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
    default: 0.08,
    meaning: "share of routes that may break a limit early in an anneal",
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
  ...miningParameters({ eliteSize: 6, support: 0.5, patterns: 5 }),
  ...PATTERN_PARAMETERS,
} satisfies Parameters;

export type CompetitionParameters = Record<keyof typeof PARAMETERS, number>;

/** Above this many nodes, a run is mostly one anneal, with little breeding to polish its result. */
const LARGE = 2000;

export function withAutomaticValues(
  given: ParameterValues<typeof PARAMETERS>,
  nodes: number,
  { favoursSwaps }: Scales,
): CompetitionParameters {
  const [cold, smallMoves] = nodes > LARGE ? [0.045, 4] : [0.08, 2];
  return { ...given, cold: given.cold ?? cold, smallMoves: given.smallMoves ?? (favoursSwaps ? 6 : smallMoves) };
}
