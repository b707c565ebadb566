import { planParameters } from "../../../common/mining/annealing-plan.ts";
import { RUIN_PARAMETERS } from "../../../common/routing/annealing/string-removal.ts";
import type { Parameters, ParameterValues } from "../../../common/run/parameters.ts";

export const PARAMETERS = {
  ...planParameters({
    restarts: 0,
    hot: 3,
    reheat: 1,
    reducedHeat: 3,
    refiningHeat: 0.4,
    cold: 0.08,
    annealShare: 0.03,
    reducedLength: 0.3,
    refiningLength: 0.3,
    exploration: 0.3,
    freshShare: 0.15,
    eliteSize: 8,
    leastDifference: 0.08,
    support: 0.25,
    patterns: 12,
  }),
  ...RUIN_PARAMETERS,
  smallMoves: { integer: true, min: 0, max: 100, default: 2, meaning: "small moves tried after each ruin" },
  fleetShare: { min: 0, max: 1, default: 0.18, meaning: "share of ruins that also change vehicles" },
  fleetNoise: {
    min: 0,
    max: 10,
    default: 0.3,
    meaning: "how far a new solution may stray from the fleet that seems cheapest",
  },
  price: { min: 0.01, max: 100, default: 1.2, meaning: "least first price of overload, in costs of a unit of demand" },
  violatedShare: {
    min: 0.001,
    max: 0.9,
    default: 0.1,
    meaning: "share of routes that may be overloaded early in an anneal",
  },
  contracted: { min: 0, max: 1, default: 0.9, meaning: "share of a pattern's arcs that a reduction contracts" },
} satisfies Parameters;

export type CompetitionParameters = ParameterValues<typeof PARAMETERS>;
