import { cvrp } from "../../common/formats/routing/cvrp.ts";
import { planOutputs } from "../../common/plans/simple-outputs.ts";
import { adoptRoutes } from "../../common/routing/given-routes.ts";
import { feasibleCost, type Routes } from "../../common/routing/instance.ts";
import { routeParts } from "../../common/routing/numbering.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { type CvrpInstance, createInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";

export const solver: Solver<typeof cvrp, CvrpInstance, Routes> = {
  problem: cvrp,
  presets: { competition, paper },
  miningModes: ["mdm", "reduce", "off"],
  createInstance: ({ data, options }) => createInstance(data, options.rounding, options.open),
  proveInfeasible,
  feasibleCost,
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  adopt: adoptRoutes,
  ...planOutputs(routeParts, ({ capacity }: CvrpInstance, routes: Routes) => ({ routes, capacityOf: () => capacity })),
};
