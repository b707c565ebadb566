import { REGION_PARAMETERS, TRAITS } from "../../../common/routing/regions/parameters.ts";
import { type Parameters, type ParameterValues, withOtherDefaults } from "../../../common/search/parameters.ts";
import type { VrptwInstance } from "../instance.ts";

/** With the fleet at its least, heat leads to routes that never get back within their limits. So that search is cooler. */
const BY_OBJECTIVE = {
  initialTemperature: { distance: 1.2, vehicles: 0.6 },
  reheatTemperature: { distance: 0.65, vehicles: 0.5 },
  // Few exchanges keep the windows, so those that do must be taken more readily.
  smallMoveHeat: { distance: 1.3, vehicles: 0.6 },
  initialPenalty: { distance: 0.9, vehicles: 4 },
  // Unless the routes are full, it is windows more than demands that decide which customers can stand in for each other.
  relatedShare: { distance: 0, vehicles: 0.3 },
  wideShare: { distance: 0.5, vehicles: 0.4 },
};

type ByObjective = keyof typeof BY_OBJECTIVE;

function mapByObjective<Value>(valueFor: (name: ByObjective) => Value) {
  const names = Object.keys(BY_OBJECTIVE) as ByObjective[];
  return Object.fromEntries(names.map((name) => [name, valueFor(name)])) as Record<ByObjective, Value>;
}

export const PARAMETERS = {
  ...withOtherDefaults(REGION_PARAMETERS, {
    // Neighbours in time are found by comparing all pairs.
    regionSize: 1200,
    smallMoves: 3,
    meanRemoved: 11,
    longestString: 6,
    routePrice: 7,
    finalTemperature: 0.12,
    narrowSweeps: 30,
  }),
  ...mapByObjective((name) => {
    const { distance, vehicles } = BY_OBJECTIVE[name];
    const help = `${REGION_PARAMETERS[name].help}; auto: ${distance}, or ${vehicles} for the fewest vehicles`;
    return { ...REGION_PARAMETERS[name], default: "auto" as const, help };
  }),
  removalShare: { min: 0, max: 0.99, default: 0.7, help: "share of the run for removing routes; more while that pays" },
} satisfies Parameters;

const TIMED_TRAITS = {
  ...TRAITS,
  smallestRegion: 120,
  largestRegion: 400,
  // Windows make a spare route more tempting, and harder to empty later.
  tripPrice: 1.5,
  // Where vehicles are far from full, it is the windows that call for them, and more routes are often shorter.
  pricedFill: 0.9,
  assemblyChecks: 200,
};

export function withAutomaticValues(
  given: ParameterValues<typeof PARAMETERS>,
  { metric, minimisesRoutes }: VrptwInstance,
) {
  const { wideSweeps = Math.min(1200, Math.max(100, metric.size)) } = given;
  const byObjective = mapByObjective(
    (name) => given[name] ?? BY_OBJECTIVE[name][minimisesRoutes ? "vehicles" : "distance"],
  );
  return { ...given, ...TIMED_TRAITS, ...byObjective, wideSweeps, firstSweeps: minimisesRoutes ? 40 : 10 };
}
