// The CVRP's search by regions, with time warp as one more part of its engine. For the fewest vehicles, or for too
// small a fleet, a phase that removes routes comes first.

import { steepOverload } from "../../../common/routing/engine/overload.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { REGION_PARAMETERS } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { Rounds } from "../../../common/routing/regions/rounds.ts";
import { type Parameters, type ParameterValues, withOtherDefaults } from "../../../common/search/parameters.ts";
import type { Preset } from "../../../common/search/preset.ts";
import { leastRoutes } from "../fleet-bound.ts";
import type { VrptwInstance } from "../instance.ts";
import { firstRoutes } from "./first-routes.ts";
import { removeRoutes } from "./route-removal.ts";
import { timeWarp } from "./time-warp.ts";

const PARAMETERS = {
  ...withOtherDefaults(REGION_PARAMETERS, {
    // Neighbours in time are found by comparing all pairs.
    regionSize: 1200,
    // Windows, more than demands, decide which customers can stand in for each other.
    relatedShare: 0,
    // Few exchanges keep the windows, so those that do must be taken more readily.
    smallMoveHeat: 1.3,
    smallMoves: 3,
    meanRemoved: 11,
    longestString: 6,
    routePrice: 7,
    // Windows make a spare route more tempting, and harder to empty later.
    tripPrice: 1.5,
    // Where vehicles are far from full, it is the windows that call for them, and more routes are often shorter.
    pricedFill: 0.9,
    finalTemperature: 0.12,
    wideShare: 0.5,
    reheatTemperature: 0.65,
    smallestRegion: 120,
    largestRegion: 400,
    narrowSweeps: 30,
    // Windows leave fewer good routes, and so pooled ones fit together more often.
    partitionShare: 0.06,
    assemblyChecks: 200,
  }),
  wideSweeps: { ...REGION_PARAMETERS.wideSweeps, help: "sweeps of the last wide round; auto: up to 1200, by the size" },
  narrowGrowth: {
    ...REGION_PARAMETERS.narrowGrowth,
    default: "auto",
    help: "factor by which each narrow round is longer than the last; auto: up to 1.6, by the size",
  },
  removalShare: { min: 0, max: 0.99, default: 0.4, help: "most of the run that goes to removing routes" },
} satisfies Parameters;

/** An instance that fits one narrow region settles in a short round, and gains more from many starts than from long ones. */
function withAutomaticValues(given: ParameterValues<typeof PARAMETERS>, nodes: number) {
  const scale = Math.min(1, nodes / given.largestRegion);
  const { wideSweeps = Math.max(100, 1200 * scale), narrowGrowth = 1 + Math.max(0.1, 0.6 * scale) } = given;
  return { ...given, wideSweeps, narrowGrowth };
}

export const competition: Preset<VrptwInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  *search(instance, run, { parameters: given, mining, initial }) {
    const parameters = withAutomaticValues(given, instance.metric.size);
    let routes = yield* firstRoutes(instance, run);
    if (instance.metric.size <= 2) return;
    const rules = { fleet: uniformFleet, load: steepOverload, time: timeWarp };
    const search = new RegionSearch(instance, initial ?? routes, rules, run, parameters, mining !== "off");
    if (instance.minimisesRoutes || search.current.spareVehicles < 0) {
      const enough = instance.minimisesRoutes ? leastRoutes(instance) : instance.vehicles;
      yield* removeRoutes(search, enough, parameters.removalShare);
      routes = search.best.routes;
    }
    yield* new Rounds(search, () => routes, mining).run();
  },
};
