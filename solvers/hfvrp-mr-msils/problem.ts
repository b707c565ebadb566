import { assignVehicles } from "../../common/routing/fleet.ts";
import type { Routes } from "../../common/routing/instance.ts";
import { formatRoutes } from "../../common/routing/numbering.ts";
import type { Problem } from "../../common/run/solver.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { feasibleCost, type HfvrpInstance } from "./instance.ts";

function formatBlock(instance: HfvrpInstance, routes: Routes): string {
  const numbers = assignVehicles(instance, routes)?.types.map((type) => type + 1) ?? [];
  return `${formatRoutes(instance, routes)}${["Types:", ...numbers].join(" ")}\n`;
}

export const hfvrp: Problem<HfvrpInstance, Routes> = {
  proveInfeasible,
  feasibleCost,
  hasIntegerCosts: ({ metric, types }) =>
    metric.isIntegral &&
    types.every(({ fixedCost, unitCost }) => Number.isInteger(fixedCost) && Number.isInteger(unitCost)),
  formatBlock,
  formatFile: (instance, routes, cost) => `${formatBlock(instance, routes)}Cost ${cost}\n`,
};
