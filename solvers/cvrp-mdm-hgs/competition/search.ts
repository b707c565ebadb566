// From savings routes, or a split tour, the solution is annealed by ruin and recreate (SISR) one region at a time. The
// search itself is in common/routing/regions/rounds.ts; this gives it the rules of the CVRP.

import { limitedDuration, noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { steepOverload } from "../../../common/routing/engine/overload.ts";
import { createRuinAndRecreate } from "../../../common/routing/engine/ruin-and-recreate.ts";
import type { Rules } from "../../../common/routing/engine/rules.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import { firstRoutes } from "../../../common/routing/first-routes.ts";
import type { Routes, RoutingInstance } from "../../../common/routing/instance.ts";
import { REGION_PARAMETERS } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { searchInRounds } from "../../../common/routing/regions/rounds.ts";
import type { Preset } from "../../../common/search/preset.ts";

export const competition: Preset<RoutingInstance, Routes, typeof REGION_PARAMETERS> = {
  parameters: REGION_PARAMETERS,
  retired: ["annealLength", "populationSize", "breedingShare", "giftSize", "childSteps", "childHeat"],
  *search(instance, run, { parameters, mining, initial }) {
    const { metric } = instance;
    const routes = yield* firstRoutes(instance, run);
    if (metric.size <= 2) return;
    const rules: Rules = {
      fleet: uniformFleet,
      load: steepOverload,
      time: instance.durationLimit < Infinity ? limitedDuration : noTimeLimit,
    };
    const size = Math.min(metric.size, parameters.regionSize + 1);
    const largest = { ...instance, vehicles: Infinity, metric: { ...metric, size } };
    const engine = createRuinAndRecreate(largest, rules, parameters, run);
    const search = new RegionSearch(instance, initial ?? routes, engine, run, parameters, mining !== "off");
    yield* searchInRounds(search, routes, mining);
  },
};
