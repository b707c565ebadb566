// From savings routes, or a split tour, one solution is annealed by ruin and recreate (SISR), a region at a time, in
// rounds of growing length. Early rounds give each large region one long anneal, and later ones give small regions many
// short ones. With mining, the arcs that earlier rounds' results share guide those, and set partitioning recombines
// the routes that they pass through.

import { limitedDuration, noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { steepOverload } from "../../../common/routing/engine/overload.ts";
import type { Rules } from "../../../common/routing/engine/rules.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import { firstRoutes } from "../../../common/routing/first-routes.ts";
import type { Routes, RoutingInstance } from "../../../common/routing/instance.ts";
import { REGION_PARAMETERS, withAutomaticValues } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { Rounds } from "../../../common/routing/regions/rounds.ts";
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
    yield* new Rounds(search, () => routes, mining).run();
  },
};
