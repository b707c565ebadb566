import { vrptw } from "../../common/formats/routing/vrptw.ts";
import { adoptRoutes } from "../../common/routing/given-routes.ts";
import { DEPOT, feasibleCost, type Routes } from "../../common/routing/instance.ts";
import { customerName, numberedRoutes, shown } from "../../common/routing/numbering.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { createInstance, type VrptwInstance } from "./instance.ts";

function lateness(instance: VrptwInstance, route: number[]): string | undefined {
  const late = instance.sequencing.firstLate(route);
  if (!late) return undefined;
  const name = late.node === DEPOT ? "the depot" : customerName(instance, late.node);
  return `${name} is reached at ${shown(late.arrival)}, after its due time ${shown(instance.sequencing.due[late.node])}`;
}

export const solver: Solver<typeof vrptw, VrptwInstance, Routes> = {
  problem: vrptw,
  presets: { competition },
  miningModes: ["mdm", "reduce", "off"],
  createInstance: ({ data, options }) => createInstance(data, options),
  proveInfeasible,
  feasibleCost,
  rank: ({ minimisesRoutes }, routes) => (minimisesRoutes ? routes.length : 0),
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  exactDecimals: ({ isInTenths }) => (isInTenths ? 1 : undefined),
  adopt: (written, instance, refuse) => adoptRoutes(written, instance, refuse, (route) => lateness(instance, route)),
  partsOf: (instance, routes) => ({ routes: numberedRoutes(instance, routes) }),
};
