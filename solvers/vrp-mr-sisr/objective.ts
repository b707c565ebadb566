import { tasksOfJob } from "../../common/routing/constraints/jobs.ts";
import { visitsEveryCustomerOnce } from "../../common/routing/instance.ts";
import { costOfRoute, isDriven, type Plan, stopsOf } from "../../common/routing/plan.ts";
import type { Objective } from "../../common/search/incumbent.ts";
import type { VrpInstance } from "./instance.ts";

/** A stop of each job that is left out and has no prize. */
export function missingStops({ constraints: { stops } }: VrpInstance, plan: Plan) {
  return plan.flatMap((route) =>
    isDriven(route) || stops[route.customers[0]].isOptional ? [] : stops[route.customers[0]],
  );
}

function feasibleCost(instance: VrpInstance, plan: Plan): number {
  const free = instance.types.map(({ count }) => count);
  const hasVehicles = plan.every((route) => route.customers.length > 0 && (!isDriven(route) || free[route.type]-- > 0));
  const isWhole = instance.model.mayLeaveOut || missingStops(instance, plan).length === 0;
  const stops = plan.map((route) => stopsOf(instance, route));
  if (!hasVehicles || !isWhole || !visitsEveryCustomerOnce(instance, stops)) return Infinity;
  return plan.reduce((cost, route) => cost + costOfRoute(instance, route), 0);
}

export const objective: Objective<VrpInstance, Plan> = {
  feasibleCost,
  ranks(instance, plan) {
    const missing = missingStops(instance, plan);
    const priority = missing.reduce((sum, stop) => sum + stop.priority * tasksOfJob(stop), 0);
    const tasks = missing.reduce((sum, stop) => sum + tasksOfJob(stop), 0);
    return [priority, tasks, instance.minimisesRoutes ? plan.filter(isDriven).length : 0];
  },
  isPartial: (instance, plan) => missingStops(instance, plan).length > 0,
  hasIntegerCosts: ({ costDecimals }) => costDecimals === 0,
  exactDecimals: ({ costDecimals }) => costDecimals,
};
