import { TEMPERATURE, TEMPERATURES } from "../../mining/annealing-plan.ts";
import { miningParameters, withDefaults } from "../../mining/parameters.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../search/parameters.ts";
import { ENGINE_PARAMETERS } from "../engine/parameters.ts";
import { PARTITIONING } from "../partitioning/repartitioning.ts";

const SIZE = { integer: true, min: 10, max: 200_000 };
const SWEEPS = { min: 1, max: 1e6 };
const GROWTH = { min: 1.01, max: 100 };

/** A sweep is one step for each customer. */
export const REGION_PARAMETERS = {
  ...ENGINE_PARAMETERS,
  smallMoves: { integer: true, min: 0, max: 100, default: 4, help: "small moves tried after each ruin" },
  ...withDefaults(TEMPERATURES, { initialTemperature: 1.2, reheatTemperature: 0.8, finalTemperature: 0.08 }),
  initialPenalty: {
    min: 0.01,
    max: 100,
    default: 0.9,
    help: "least first penalty of an anneal, in costs of a unit of demand",
  },
  violatedShare: {
    min: 0.001,
    max: 0.9,
    default: 0.1,
    help: "share of routes that may break a limit early in an anneal",
  },
  routePrice: { min: 0, max: 1000, default: 12, help: "what an anneal counts for each route, in temperatures" },
  tripPrice: {
    min: 0,
    max: 100,
    default: 0,
    help: "least first price of a route, in trips from and to the depot",
  },
  pricedFill: { ...SHARE, default: 0, help: "share of the routes' capacity in use below which a route's price falls" },
  regionSize: { ...SIZE, default: 40_000, help: "most customers in a region of a wide round" },
  firstSweeps: { ...SWEEPS, default: 10, help: "sweeps of the first round" },
  wideSweeps: { ...SWEEPS, default: "auto", help: "sweeps of the last wide round; auto: 200 to 5000, by the size" },
  wideShare: { min: 0.01, max: 1, default: 0.8, help: "most that it takes of the rest of the run" },
  freshRounds: { integer: true, min: 0, max: 1e6, default: 0, help: "most short rounds that start afresh before it" },
  freshSweeps: { ...SWEEPS, default: 150, help: "sweeps of each of those" },
  wideGrowth: { ...GROWTH, default: 2, help: "factor by which each wide round is longer than the last" },
  narrowGrowth: { ...GROWTH, default: 1.6, help: "the same for narrow rounds" },
  narrowSweeps: { ...SWEEPS, default: 60, help: "sweeps of a region's anneal in a narrow round" },
  smallestRegion: { ...SIZE, default: 50, help: "customers in the smallest regions of a narrow round" },
  largestRegion: { ...SIZE, default: 300, help: "customers in the largest" },
  threshold: {
    ...TEMPERATURE,
    min: 0,
    default: 0.7,
    help: "how much worse a region may get as a narrow round starts, in arcs",
  },
  assemblyChecks: {
    integer: true,
    min: 0,
    max: 1e6,
    default: 0,
    help: "sets of another solution's arcs that are tried around each AB-cycle that would gain",
  },
  freshShare: { ...SHARE, default: 0.5, help: "chance that a round starts afresh, after one that gained nothing" },
  reducedShare: { min: 0.01, max: 0.99, default: 0.4, help: "share of an anneal that is spent on a reduced instance" },
  ...miningParameters({ eliteSize: 6, support: 0.5, patterns: 5 }),
  ...withDefaults(PARTITIONING, {
    partitionShare: 0.04,
    poolSize: 100_000,
    poolFrom: 0.3,
    regionWork: 15,
    coreSize: 500,
  }),
} satisfies Parameters;

export type RegionParameters = Record<keyof typeof REGION_PARAMETERS, number>;

/** A narrow round cannot change how the routes divide the map, and on a larger map that takes longer to settle. */
export function withAutomaticValues(given: ParameterValues<typeof REGION_PARAMETERS>, nodes: number): RegionParameters {
  return { ...given, wideSweeps: given.wideSweeps ?? Math.min(5000, Math.max(200, (nodes * nodes) / 2000)) };
}
