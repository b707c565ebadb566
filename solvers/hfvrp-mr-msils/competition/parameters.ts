import { planParameters } from "../../../common/mining/annealing-plan.ts";
import { withDefaults } from "../../../common/mining/parameters.ts";
import { ENGINE_PARAMETERS } from "../../../common/routing/engine/parameters.ts";
import { PARTITIONING } from "../../../common/routing/partitioning/repartitioning.ts";
import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";

export const PARAMETERS = {
  ...planParameters({
    restarts: 0,
    initialTemperature: 3,
    reheatTemperature: 1,
    refiningTemperature: 1,
    finalTemperature: 0.08,
    annealShare: 0.01,
    reducedLength: 1,
    refiningLength: 0.4,
    exploration: 0.2,
    freshShare: 0.15,
    eliteSize: 8,
    leastDifference: 0.08,
    support: 0.25,
    patterns: 12,
  }),
  ...ENGINE_PARAMETERS,
  smallMoves: { integer: true, min: 0, max: 100, default: 2, help: "small moves tried after each ruin" },
  fleetShare: { min: 0, max: 1, default: 0.18, help: "share of ruins that also change vehicles" },
  fleetNoise: {
    min: 0,
    max: 10,
    default: 0.3,
    help: "how far a new solution may stray from the fleet that seems cheapest",
  },
  nearShare: {
    min: 0,
    max: 1,
    default: 0.6,
    help: "share of new solutions whose dearest vehicles stay near the depot",
  },
  initialPenalty: {
    alias: "price",
    min: 0.01,
    max: 100,
    default: 1.2,
    help: "least first penalty for overload, in costs of a unit of demand",
  },
  violatedShare: {
    min: 0.001,
    max: 0.9,
    default: 0.1,
    help: "share of routes that may be overloaded early in an anneal",
  },
  leastSweeps: { min: 1, max: 1e6, default: 1000, help: "steps a customer below which an anneal is not hurried" },
  ...withDefaults(PARTITIONING, {
    partitionShare: 0.25,
    poolSize: 20_000,
    poolFrom: 0.2,
    regionWork: 40,
    coreSize: 500,
  }),
  contracted: { min: 0, max: 1, default: 0.9, help: "share of a pattern's arcs that a reduction contracts" },
} satisfies Parameters;

export type CompetitionParameters = ParameterValues<typeof PARAMETERS>;
