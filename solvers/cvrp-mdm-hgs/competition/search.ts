import type { Routes, RoutingInstance } from "../../../common/routing/instance.ts";
import { parametersOf } from "../../../common/routing/regions/parameters.ts";
import { searchRoutes } from "../../../common/routing/search/search.ts";
import { PLAIN, ROUGH } from "../../../common/routing/search/tunings.ts";
import type { Preset } from "../../../common/search/preset.ts";

export const competition: Preset<RoutingInstance, Routes> = {
  parameters: parametersOf([PLAIN, ROUGH], ["fleetShare", "removalShare"]),
  workPerSecond: 370,
  search: searchRoutes,
};
