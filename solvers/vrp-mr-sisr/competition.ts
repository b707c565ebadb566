import { vehiclesForLoad } from "../../common/routing/load-proofs.ts";
import { isDriven, type Plan } from "../../common/routing/plan.ts";
import { parametersOf } from "../../common/routing/regions/parameters.ts";
import { searchPlans } from "../../common/routing/search/search.ts";
import * as tunings from "../../common/routing/search/tunings.ts";
import type { Preset } from "../../common/search/preset.ts";
import { startOfRequest } from "./given-plans.ts";
import type { VrpInstance } from "./instance.ts";
import { keepingSearch } from "./keeping.ts";
import { plainInstanceOf } from "./plain-instance.ts";

export const competition: Preset<VrpInstance, Plan> = {
  parameters: parametersOf(Object.values(tunings)),
  workPerSecond: 150,
  search(instance, run, options) {
    const { initial = startOfRequest(instance), keep } = options;
    if (keep && initial) return keepingSearch(instance, run, { ...options, initial });
    // Only the search under constraints completes a plan.
    const plain = initial && !initial.every(isDriven) ? undefined : plainInstanceOf(instance);
    if (plain?.minimisesRoutes) run.proveRank(vehiclesForLoad(plain));
    return searchPlans(plain ?? instance, run, { ...options, initial });
  },
};
