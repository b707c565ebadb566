import type { Routes } from "../../../common/routing/instance.ts";
import { parametersOf } from "../../../common/routing/regions/parameters.ts";
import { searchRoutes } from "../../../common/routing/search/search.ts";
import { FEWEST_ROUTES, WINDOWS } from "../../../common/routing/search/tunings.ts";
import { withBounding } from "../../../common/search/bounding.ts";
import type { Preset } from "../../../common/search/preset.ts";
import { proveLeastRoutes } from "../bounds/least-routes.ts";
import type { VrptwInstance } from "../instance.ts";

export const competition: Preset<VrptwInstance, Routes> = {
  parameters: parametersOf([WINDOWS, FEWEST_ROUTES], ["fleetShare"]),
  workPerSecond: 300,
  search(instance, run, options) {
    const search = searchRoutes(instance, run, options);
    if (!instance.minimisesRoutes) return search;
    const bounding = proveLeastRoutes(instance, run.budget, run.proveRank);
    // The bound by load comes at once, since the run may end with its first routes.
    bounding.next();
    // Every thread needs the bound, to know when to stop removing.
    return withBounding(search, bounding, { budget: run.budget });
  },
};
