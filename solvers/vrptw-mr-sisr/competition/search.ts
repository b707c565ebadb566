// The routing search, with time warp as one more part of its engine. For the fewest vehicles, or for too
// small a fleet, each lap of the run begins by removing routes.

import { steepOverload } from "../../../common/routing/engine/overload.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { createEvolution } from "../../../common/routing/population/evolution.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import type { Advance } from "../../../common/routing/regions/round-plan.ts";
import { withBounding } from "../../../common/search/bounding.ts";
import type { Mining, Preset } from "../../../common/search/preset.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { proveLeastRoutes } from "../bounds/least-routes.ts";
import type { VrptwInstance } from "../instance.ts";
import { firstRoutes } from "./first-routes.ts";
import { RouteRemoval } from "./fleet/route-removal.ts";
import { PARAMETERS, withAutomaticValues } from "./parameters.ts";
import { timeWarp } from "./time-warp.ts";

function* searchInLaps(
  instance: VrptwInstance,
  search: RegionSearch,
  mining: Mining,
  first: Routes,
  share: number,
): Steps {
  const { run, best } = search;
  const { budget } = run;
  const enough = () => (instance.minimisesRoutes ? run.leastRank : instance.vehicles);
  const removal = new RouteRemoval(instance, run, enough, share);
  let fresh = instance.minimisesRoutes ? best.routes : first;
  const evolve = createEvolution(search, () => fresh, mining);
  for (let isNew = true; ; isNew = false) {
    const { lapEnd } = budget;
    let began: Advance | undefined;
    if (best.routeCount > enough()) {
      const fewer = yield* removal.remove(best.routes);
      if (fewer.length < best.routeCount) {
        best.replace({ own: best.routes, offered: fewer });
        [fresh, isNew] = [fewer, true];
      }
      began = search.advance;
    }
    for (const _ of evolve({ isNew, began })) {
      yield;
      if (budget.lapEnd > lapEnd && best.routeCount > enough()) break;
    }
  }
}

export const competition: Preset<VrptwInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 300,
  *search(instance, run, { parameters: given, mining, initial }) {
    const parameters = withAutomaticValues(given, instance);
    const bounding = proveLeastRoutes(instance, run.budget, run.proveRank);
    // The bound by load comes at once, since the run may end with its first routes.
    if (instance.minimisesRoutes) bounding.next();
    const routes = yield* firstRoutes(instance, run);
    if (instance.metric.size <= 2) return;
    const rules = { fleet: uniformFleet, load: steepOverload, time: timeWarp };
    const search = new RegionSearch(instance, initial ?? routes, rules, run, parameters, mining !== "off");
    const laps = searchInLaps(instance, search, mining, routes, parameters.removalShare);
    // Every thread needs the bound, to know when to stop removing.
    yield* instance.minimisesRoutes ? withBounding(laps, bounding, { budget: run.budget }) : laps;
  },
};
