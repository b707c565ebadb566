import { TEMPERATURE, TEMPERATURES } from "../../../common/mining/annealing-plan.ts";
import { miningParameters, withDefaults } from "../../../common/mining/parameters.ts";
import { ENGINE_PARAMETERS } from "../../../common/routing/engine/parameters.ts";
import type { Scales } from "../../../common/routing/scales.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  ...ENGINE_PARAMETERS,
  smallMoves: {
    integer: true,
    min: 0,
    max: 100,
    default: "auto",
    help: "small moves tried after each ruin; auto: 6 for short routes of like demands, 4 above largeSize, else 2",
  },
  ...withDefaults(TEMPERATURES, { initialTemperature: 1.6, reheatTemperature: 0.8, finalTemperature: "auto" }),
  initialPenalty: {
    min: 0.01,
    max: 100,
    default: 0.6,
    help: "least first penalty of a fresh anneal, in costs of a unit of demand",
  },
  violatedShare: {
    min: 0.001,
    max: 0.9,
    default: 0.08,
    help: "share of routes that may break a limit early in an anneal",
  },
  annealLength: { min: 0.01, max: 1000, default: 0.7, help: "larger for fewer and longer anneals" },
  freshShare: { ...SHARE, default: 0.25, help: "share of the anneals that start afresh, when time allows many" },
  reducedShare: { min: 0.01, max: 0.99, default: 0.4, help: "share of an anneal that is spent on a reduced instance" },
  populationSize: { integer: true, min: 2, max: 100, default: 5, help: "solutions kept for crossover" },
  crossoverShare: {
    min: 0,
    max: 0.9,
    default: 0.25,
    alias: "breedingShare",
    help: "share of the effort spent on crossover, when time allows many anneals",
  },
  donorCustomers: {
    min: 1,
    max: 1000,
    default: 30,
    alias: "giftSize",
    help: "customers on the routes that a child takes from a donor, on average",
  },
  childSteps: { min: 1, max: 10000, default: 30, help: "annealing steps for each disturbed customer of a child" },
  childTemperature: {
    ...TEMPERATURE,
    default: 0.2,
    alias: "childHeat",
    help: "initial temperature of a child's anneal",
  },
  ...miningParameters({ eliteSize: 6, support: 0.5, patterns: 5 }),
} satisfies Parameters;

export type CompetitionParameters = Record<keyof typeof PARAMETERS, number>;

/** On a large instance a run is mostly one anneal, with little crossover to polish its result, so it ends colder. */
export function withAutomaticValues(
  given: ParameterValues<typeof PARAMETERS>,
  nodes: number,
  { favoursSwaps }: Scales,
): CompetitionParameters {
  const [finalTemperature, smallMoves] = nodes > given.largeSize ? [0.045, 4] : [0.08, 2];
  return {
    ...given,
    finalTemperature: given.finalTemperature ?? finalTemperature,
    smallMoves: given.smallMoves ?? (favoursSwaps ? 6 : smallMoves),
  };
}
