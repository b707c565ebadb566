import { hfvrp } from "../../common/formats/routing/hfvrp.ts";
import { assignVehicles } from "../../common/routing/fleet.ts";
import type { Routes } from "../../common/routing/instance.ts";
import { numberedRoutes } from "../../common/routing/numbering.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { adoptRoutes } from "./initial-solution.ts";
import { createInstance, feasibleCost, type HfvrpInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";

export const solver: Solver<typeof hfvrp, HfvrpInstance, Routes> = {
  problem: hfvrp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data, options }) => createInstance(data, options.rounding),
  proveInfeasible,
  feasibleCost,
  hasIntegerCosts: ({ metric, types }) =>
    metric.isIntegral &&
    types.every(({ fixedCost, unitCost }) => Number.isInteger(fixedCost) && Number.isInteger(unitCost)),
  adopt: adoptRoutes,
  partsOf: (instance, routes) => ({
    routes: numberedRoutes(instance, routes),
    types: assignVehicles(instance, routes)?.types.map((type) => type + 1) ?? [],
  }),
};
