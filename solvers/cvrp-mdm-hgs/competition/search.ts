// The routing search, from savings routes or a split tour.

import { limitedDuration, noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { steepOverload } from "../../../common/routing/engine/overload.ts";
import type { Rules } from "../../../common/routing/engine/rules.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import { firstRoutes } from "../../../common/routing/first-routes.ts";
import type { Routes, RoutingInstance } from "../../../common/routing/instance.ts";
import { createEvolution } from "../../../common/routing/population/evolution.ts";
import { REGION_PARAMETERS, withAutomaticValues } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import type { Preset } from "../../../common/search/preset.ts";

export const competition: Preset<RoutingInstance, Routes, typeof REGION_PARAMETERS> = {
  parameters: REGION_PARAMETERS,
  workPerSecond: 370,
  *search(instance, run, { parameters: given, mining, initial }) {
    const { metric } = instance;
    const parameters = withAutomaticValues(given, metric.size);
    const routes = yield* firstRoutes(instance, run);
    if (metric.size <= 2) return;
    const rules: Rules = {
      fleet: uniformFleet,
      load: steepOverload,
      time: instance.durationLimit < Infinity ? limitedDuration : noTimeLimit,
    };
    const search = new RegionSearch(instance, initial ?? routes, rules, run, parameters, mining !== "off");
    yield* createEvolution(search, () => routes, mining)();
  },
};
