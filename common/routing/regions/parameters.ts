import { TEMPERATURE, TEMPERATURES } from "../../mining/annealing-plan.ts";
import { miningParameters, withDefaults } from "../../mining/parameters.ts";
import { type Parameters, resolveParameters, SHARE } from "../../search/parameters.ts";
import { ENGINE_PARAMETERS } from "../engine/parameters.ts";

const SWEEPS = { min: 1, max: 1e6 };

/** A sweep is one step for each customer. */
export const PARAMETERS = {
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
  fleetShare: { ...SHARE, default: 0.8, help: "share of ruins that also change vehicles" },
  removalShare: { min: 0, max: 0.99, default: 0.7, help: "share of the run for removing routes; more while that pays" },
  ...miningParameters({ eliteSize: 6, support: 0.5, patterns: 5 }),
} satisfies Parameters;

/** What follows from the kind of instance, and so is no parameter. */
const TRAITS = {
  firstSweeps: 10,
  /** How long a step takes, in those of a plain instance. */
  stepWork: 1,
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
  /** The work for ejection chains, as a multiple of that for anneals and exchanges, until it shows what pays. */
  chainShare: 0,
};

type Name = keyof typeof PARAMETERS;

export type RegionParameters = Record<Name | keyof typeof TRAITS, number>;

/** The values that suit one kind of instance, where they are not the usual ones. */
export interface Tuning extends Partial<Omit<RegionParameters, "wideSweeps">> {
  /** A small region's anneal cannot change how the routes divide the map, and on a larger map that takes longer to settle. */
  wideSweeps(nodes: number): number;
}

/** The parameters of a program that uses these tunings. Where they differ, the default is "auto". */
export function parametersOf(tunings: Tuning[], unused: Name[] = []): Parameters {
  const names = (Object.keys(PARAMETERS) as Name[]).filter((name) => !unused.includes(name));
  const declare = (name: Name) => {
    const { help, default: usual } = PARAMETERS[name];
    const values = [...new Set(tunings.map((tuning) => (name === "wideSweeps" ? usual : (tuning[name] ?? usual))))];
    const defaults =
      values.length > 1 ? { default: "auto", help: `${help}; auto: ${values.join(" or ")}` } : { default: values[0] };
    return [name, { ...PARAMETERS[name], ...defaults }];
  };
  return Object.fromEntries(names.map(declare));
}

export function withAutomaticValues(
  given: Record<string, number | undefined>,
  tuning: Tuning,
  nodes: number,
): RegionParameters {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const tuned = { ...resolveParameters(PARAMETERS), ...TRAITS, ...tuning, wideSweeps: tuning.wideSweeps(nodes) };
  return { ...tuned, ...Object.fromEntries(set) };
}
