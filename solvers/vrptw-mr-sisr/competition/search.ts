// The CVRP's search by regions, with time warp as one more part of its engine. For the fewest vehicles, a phase that
// removes routes comes first.

import { steepOverload } from "../../../common/routing/engine/overload.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { REGION_PARAMETERS, withAutomaticValues } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { Rounds } from "../../../common/routing/regions/rounds.ts";
import { withOtherDefaults } from "../../../common/search/parameters.ts";
import type { Preset } from "../../../common/search/preset.ts";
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
    smallMoveHeat: 1.5,
    smallMoves: 3,
    meanRemoved: 11,
    longestString: 6,
    routePrice: 7,
  }),
  removalShare: { min: 0, max: 0.99, default: 0.4, help: "most of the run that goes to removing routes" },
};

export const competition: Preset<VrptwInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  *search(instance, run, { parameters: given, mining, initial }) {
    const parameters = withAutomaticValues(given, instance.metric.size);
    let routes = yield* firstRoutes(instance, run);
    if (instance.metric.size <= 2) return;
    const rules = { fleet: uniformFleet, load: steepOverload, time: timeWarp };
    const search = new RegionSearch(instance, initial ?? routes, rules, run, parameters, mining !== "off");
    if (instance.minimisesRoutes) {
      yield* removeRoutes(instance, search, given.removalShare);
      routes = search.best.routes;
    }
    yield* new Rounds(search, routes, mining).run();
  },
};
