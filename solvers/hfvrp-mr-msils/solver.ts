import { hfvrp } from "../../common/formats/routing/hfvrp.ts";
import { assignVehicles } from "../../common/routing/fleet.ts";
import type { Routes } from "../../common/routing/instance.ts";
import { routeParts } from "../../common/routing/numbering.ts";
import { planOutputs } from "../../common/routing/plans/outputs.ts";
import type { Plan } from "../../common/routing/plans/plan.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { adoptRoutes } from "./initial-solution.ts";
import { createInstance, feasibleCost, type HfvrpInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";

const typesOf = (instance: HfvrpInstance, routes: Routes) => assignVehicles(instance, routes)?.types ?? [];

function partsOf(instance: HfvrpInstance, routes: Routes) {
  return { ...routeParts(instance, routes), types: typesOf(instance, routes).map((type) => type + 1) };
}

function planOf(instance: HfvrpInstance, routes: Routes): Plan {
  const types = typesOf(instance, routes);
  const vehicleOf = (route: number) => instance.types[types[route]];
  const hasNames = instance.types.some(({ name }) => name !== undefined);
  return {
    routes,
    capacityOf: (route) => vehicleOf(route).capacity,
    fieldsOfRoute: (route) => ({ type: types[route] + 1, ...(hasNames && { vehicle: vehicleOf(route).name ?? "" }) }),
  };
}

export const solver: Solver<typeof hfvrp, HfvrpInstance, Routes> = {
  problem: hfvrp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data, options }) => createInstance(data, options.rounding, options.open),
  proveInfeasible,
  feasibleCost,
  hasIntegerCosts: ({ metric, types }) =>
    metric.isIntegral &&
    types.every(({ fixedCost, unitCost }) => Number.isInteger(fixedCost) && Number.isInteger(unitCost)),
  adopt: adoptRoutes,
  ...planOutputs(partsOf, planOf),
};
