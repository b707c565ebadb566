import { feasibleCost, type Routes } from "../../common/routing/instance.ts";
import { formatRoutes } from "../../common/routing/numbering.ts";
import type { Problem } from "../../common/run/solver.ts";
import { proveInfeasible } from "./infeasibility.ts";
import type { CvrpInstance } from "./instance.ts";

export const cvrp: Problem<CvrpInstance, Routes> = {
  proveInfeasible,
  feasibleCost,
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  formatBlock: formatRoutes,
  formatFile: (instance, routes, cost) => `${formatRoutes(instance, routes)}Cost ${cost}\n`,
};
