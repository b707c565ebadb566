import { TEMPERATURE, TEMPERATURES } from "../../mining/annealing-plan.ts";
import { miningParameters, withDefaults } from "../../mining/parameters.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../search/parameters.ts";
import { ENGINE_PARAMETERS } from "../engine/parameters.ts";

const SWEEPS = { min: 1, max: 1e6 };

/** A sweep is one step for each customer. */
export const REGION_PARAMETERS = {
  ...ENGINE_PARAMETERS,
  ...withDefaults(TEMPERATURES, { initialTemperature: 1.2, reheatTemperature: 0.8, finalTemperature: 0.08 }),
  initialPenalty: {
    min: 0.01,
    max: 100,
    default: 0.9,
    help: "least first penalty of an anneal, in costs of a unit of demand",
  },
  routePrice: { min: 0, max: 1000, default: 12, help: "what an anneal counts for each route, in temperatures" },
  regionSize: {
    integer: true,
    min: 10,
    max: 200_000,
    default: 40_000,
    help: "most customers that are annealed at once",
  },
  wideSweeps: { ...SWEEPS, default: "auto", help: "sweeps of the last wide round; auto: by the size" },
  wideShare: { min: 0.01, max: 1, default: 0.8, help: "most that it takes of the rest of the run" },
  narrowSweeps: { ...SWEEPS, default: 60, help: "sweeps of a small region's anneal" },
  threshold: {
    ...TEMPERATURE,
    min: 0,
    default: 0.7,
    help: "how much worse a member may get as an epoch starts, in arcs",
  },
  populationSize: { integer: true, min: 1, max: 200, default: 30, help: "most members; a short run has fewer" },
  exchangeShare: {
    min: 0,
    max: 0.99,
    default: 0.55,
    help: "share of the work for exchanging routes, until it shows what pays",
  },
  partitionShare: { ...SHARE, default: 0.12, help: "the same for choosing among pooled routes" },
  poolSize: { integer: true, min: 100, max: 1e6, default: 100_000, help: "routes kept for that" },
  ...miningParameters({ eliteSize: 6, support: 0.5, patterns: 5 }),
} satisfies Parameters;

/** What follows from the kind of problem, and so is no parameter. */
export const TRAITS = {
  firstSweeps: 10,
  /** The last wide round has the square of the nodes over this many sweeps. */
  wideDivisor: 2000,
  /** The members are this many times the root of an epoch's sweeps over the customers, unless that is too few to pay. */
  memberFactor: 1.5,
  fewestMembers: 4,
  smallestRegion: 50,
  largestRegion: 300,
  /** The least first price of a route, in trips from and to the depot. */
  tripPrice: 0,
  /** The share of the routes' capacity in use below which a route's price falls. */
  pricedFill: 0,
  /** The sets of another solution's arcs that edge assembly tries around each AB-cycle that would gain. */
  assemblyChecks: 0,
};

export type RegionParameters = Record<keyof typeof REGION_PARAMETERS | keyof typeof TRAITS, number>;

/** A small region's anneal cannot change how the routes divide the map, and on a larger map that takes longer to settle. */
export function withAutomaticValues(
  given: ParameterValues<typeof REGION_PARAMETERS>,
  nodes: number,
  traits = TRAITS,
): RegionParameters {
  const { wideSweeps = Math.min(5000, Math.max(100, (nodes * nodes) / traits.wideDivisor)) } = given;
  return { ...traits, ...given, wideSweeps };
}
