import { formatRouteLines } from "../../common/formats/route-lines.ts";
import { feasibleCost, type Routes } from "../../common/routing/instance.ts";
import type { Problem } from "../../common/run/solver.ts";
import { proveInfeasible } from "./infeasibility.ts";
import type { CvrpInstance } from "./instance.ts";

function formatRoutes({ customerNumber }: CvrpInstance, routes: Routes): string {
  return formatRouteLines(routes.map((route) => route.map((customer) => customerNumber[customer])));
}

export const cvrp: Problem<CvrpInstance, Routes> = {
  proveInfeasible,
  feasibleCost,
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  formatBlock: formatRoutes,
  formatFile: (instance, routes, cost) => `${formatRoutes(instance, routes)}Cost ${cost}\n`,
};
