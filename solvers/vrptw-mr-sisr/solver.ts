import { vrptw } from "../../common/formats/routing/vrptw.ts";
import { planOutputs } from "../../common/plans/simple-outputs.ts";
import type { Plan } from "../../common/plans/visits.ts";
import { adoptRoutes } from "../../common/routing/given-routes.ts";
import { DEPOT, feasibleCost, type Routes } from "../../common/routing/instance.ts";
import { customerName, routeParts } from "../../common/routing/numbering.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import { proveInfeasible } from "./infeasibility.ts";
import { createInstance, shownTime, type VrptwInstance } from "./instance.ts";

function lateness(instance: VrptwInstance, route: number[]): string | undefined {
  const late = instance.sequencing.firstLate(route);
  if (!late) return undefined;
  const name = late.node === DEPOT ? "the depot" : customerName(instance, late.node);
  return `${name} is reached at ${shownTime(instance, late.arrival)}, after its due time ${shownTime(instance, instance.sequencing.due[late.node])}`;
}

function planOf(instance: VrptwInstance, routes: Routes): Plan {
  const { sequencing: windows, capacity } = instance;
  function timesOn(route: number) {
    let [from, arrival] = [DEPOT, 0];
    return routes[route].map((customer) => {
      arrival = windows.departure(from, arrival) + windows.travel(from, customer);
      from = customer;
      return {
        arrival: shownTime(instance, arrival),
        start: shownTime(instance, Math.max(arrival, windows.ready[customer])),
      };
    });
  }
  return { routes, capacityOf: () => capacity, fieldsOfVisits: timesOn };
}

export const solver: Solver<typeof vrptw, VrptwInstance, Routes> = {
  problem: vrptw,
  presets: { competition },
  miningModes: ["mdm", "reduce", "off"],
  createInstance: ({ data, options }) => createInstance(data, options),
  proveInfeasible,
  feasibleCost,
  ranks: ({ minimisesRoutes }, routes) => (minimisesRoutes ? [routes.length] : []),
  hasIntegerCosts: ({ metric }) => metric.isIntegral,
  exactDecimals: ({ isInTenths }) => (isInTenths ? 1 : undefined),
  adopt: (written, instance, refuse) => adoptRoutes(written, instance, refuse, (route) => lateness(instance, route)),
  ...planOutputs(routeParts, planOf),
};
