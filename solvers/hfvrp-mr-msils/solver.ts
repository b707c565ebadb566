import { kindsOf } from "../../common/formats/routing/fleet-file.ts";
import { hfvrp } from "../../common/formats/routing/hfvrp.ts";
import { formatTypedRoutes, withIdleVehicles } from "../../common/formats/routing/typed-route-lines.ts";
import { planOutputs } from "../../common/plans/simple-outputs.ts";
import type { Plan } from "../../common/plans/visits.ts";
import { assignVehicles, fleetCost } from "../../common/routing/fleets/assignment.ts";
import type { Routes } from "../../common/routing/instance.ts";
import { routeParts } from "../../common/routing/numbering.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { adoptRoutes } from "./initial-solution.ts";
import { createInstance, type HfvrpInstance } from "./instance.ts";
import { paper } from "./paper/search.ts";

/** Each route's index among the file's types, of which the earlier are used first. */
function listedTypesOf(instance: HfvrpInstance, routes: Routes): number[] {
  const spare = instance.listedTypes.map(({ count }) => count);
  const kinds = kindsOf(instance.listedTypes);
  return (assignVehicles(instance, routes)?.types ?? []).map((kind) => {
    const type = kinds[kind].find((index) => spare[index] > 0) as number;
    spare[type]--;
    return type;
  });
}

const typeNamesOf = ({ listedTypes }: HfvrpInstance, types: number[]) =>
  listedTypes.some(({ name }) => name !== undefined) ? types.map((type) => listedTypes[type].name ?? "") : undefined;

/** The routes with their types. Where the instance lists its vehicles, with those too, and in their order. */
function withVehicles(
  instance: HfvrpInstance,
  routes: Routes,
): { routes: Routes; types: number[]; vehicles?: number[] } {
  const types = listedTypesOf(instance, routes);
  if (!instance.vehicleTypes) return { routes, types };
  const waiting = instance.listedTypes.map((_, type) => routes.filter((_, route) => types[route] === type).reverse());
  const driven = instance.vehicleTypes.flatMap((type, index) => {
    const route = waiting[type].pop();
    return route ? { route, type, vehicle: index + 1 } : [];
  });
  return {
    routes: driven.map(({ route }) => route),
    types: driven.map(({ type }) => type),
    vehicles: driven.map(({ vehicle }) => vehicle),
  };
}

function partsOf(instance: HfvrpInstance, solution: Routes) {
  const { routes, types, vehicles } = withVehicles(instance, solution);
  const typeNames = typeNamesOf(instance, types);
  return {
    ...routeParts(instance, routes),
    types: types.map((type) => type + 1),
    ...(typeNames && { typeNames }),
    ...(vehicles && { vehicles }),
  };
}

function planOf(instance: HfvrpInstance, solution: Routes): Plan {
  const { routes, types } = withVehicles(instance, solution);
  const names = typeNamesOf(instance, types);
  return {
    routes,
    capacityOf: (route) => instance.listedTypes[types[route]].capacity,
    fieldsOfRoute: (route) => ({ type: types[route] + 1, ...(names && { vehicle: names[route] }) }),
  };
}

export const solver: Solver<typeof hfvrp, HfvrpInstance, Routes> = {
  problem: hfvrp,
  presets: { competition, paper },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data, options }) => createInstance(data, options.rounding, options.open),
  proveInfeasible,
  feasibleCost: fleetCost,
  hasIntegerCosts: ({ metric, types }) =>
    metric.isIntegral &&
    types.every(({ fixedCost, unitCost }) => Number.isInteger(fixedCost) && Number.isInteger(unitCost)),
  adopt: adoptRoutes,
  ...planOutputs(partsOf, planOf),
  formatFile: (parts, cost, { vehicleTypes }) =>
    `${formatTypedRoutes(withIdleVehicles(parts, vehicleTypes))}Cost ${cost}\n`,
};
