// A plan to start from. Where orders may be left out it may be yesterday's: what no longer fits is left out, to be put in anew.

import { type Refuse, UserError } from "../../common/basics/errors.ts";
import { typeFinder } from "../../common/formats/vrp/model.ts";
import type { WrittenPlan } from "../../common/formats/vrp/written-plans.ts";
import { nodesOfJob } from "../../common/routing/constraints/jobs.ts";
import { costOfRoute, filtered, isDriven, type Plan, type Route, withLeftOut } from "../../common/routing/plan.ts";
import type { VrpInstance } from "./instance.ts";

/** A route of a given plan. `vehicle` is the number of the one that had its stops, also where they are now left out. */
export interface GivenRoute extends Route {
  vehicle?: number;
  /** On the first route: how many of the plan's stops the instance no longer has. */
  cancelled?: number;
}

/** The longest start of a route that is feasible, with each later job that still fits. */
function feasiblePart(instance: VrpInstance, route: Route): Route {
  if (costOfRoute(instance, route) < Infinity) return route;
  const kept = new Set<number>();
  for (const customer of route.customers) {
    if (kept.has(customer)) continue;
    const job = nodesOfJob(instance.constraints, customer);
    const tried = filtered(route, (other) => kept.has(other) || job.includes(other));
    if (costOfRoute(instance, tried) < Infinity) for (const stop of job) kept.add(stop);
  }
  return filtered(route, (customer) => kept.has(customer));
}

function routesOf({ routes }: WrittenPlan, instance: VrpInstance, refuse: Refuse): GivenRoute[] {
  const { model, tasks, jobs, reloadDepots, listedTypes } = instance;
  const nodeOf = new Map(tasks.map((task, node) => [task?.number, node]));
  const reloadOf = new Map(reloadDepots.map((depot, index) => [model.depots[depot]?.number, index]));
  const searchedType = new Map(listedTypes.flatMap((indexes, type) => indexes.map((index) => [index, type])));
  const typeOf = typeFinder(model);
  const [visited, driven] = [new Set<unknown>(), new Set<number>()];
  return routes.map(({ vehicle, visits, line }) => {
    if (driven.size === driven.add(vehicle).size) refuse(`vehicle ${vehicle} has two routes`, line);
    const type = searchedType.get(typeOf(vehicle)) ?? refuse(`there is no vehicle ${vehicle} to drive`, line);
    const route = { type, vehicle, customers: [] as number[], reloads: [] as number[] };
    for (const [position, number] of visits.entries()) {
      if (reloadOf.has(number)) continue;
      const node = nodeOf.get(number) ?? refuse(`${number} is neither a task nor a depot for reloads`, line);
      const subject = jobs[node].kind === "group" ? jobs[node] : node;
      if (visited.size === visited.add(subject).size) refuse(`task ${number}, or its group, is visited twice`, line);
      route.customers.push(node);
      route.reloads.push(position > 0 ? (reloadOf.get(visits[position - 1]) ?? 0) : 0);
    }
    return route;
  });
}

/** Numbers are those of rows, so a plan without names is void once the table has changed. Its cost shows that. */
function refuseOutdated({ statedCost }: WrittenPlan, instance: VrpInstance, routes: Plan, refuse: Refuse): void {
  const cost = routes.reduce((sum, route) => sum + costOfRoute(instance, route), 0);
  if (
    statedCost === undefined ||
    instance.model.clock === "seconds" ||
    Math.abs(cost - statedCost) <= 1e-6 * (1 + statedCost)
  )
    return;
  refuse(
    "it has only the numbers of rows, and its Cost shows that the tables have changed; start from a plan in CSV or JSON",
  );
}

export function adoptPlan(written: WrittenPlan, instance: VrpInstance, refuse: Refuse): GivenRoute[] {
  const given = routesOf(written, instance, refuse);
  if (!instance.model.mayLeaveOut) return withLeftOut(instance, given);
  if (instance.model.places.names ?? instance.model.places.carried) refuseOutdated(written, instance, given, refuse);
  const vehicleOf = new Map(
    given.flatMap(({ customers, vehicle }) => customers.map((customer) => [customer, vehicle])),
  );
  const parts = given.map((route) => ({ ...feasiblePart(instance, route), vehicle: route.vehicle }));
  const plan: GivenRoute[] = withLeftOut(
    instance,
    parts.filter(({ customers }) => customers.length > 0),
  );
  return plan.map((route, index) => ({
    ...route,
    ...(!isDriven(route) && { vehicle: vehicleOf.get(route.customers[0]) }),
    ...(index === 0 && { cancelled: written.cancelled }),
  }));
}

/** The `steps` of a request's vehicles. */
export function startOfRequest(instance: VrpInstance): Plan | undefined {
  const { givenRoutes: routes } = instance.model;
  const refuse: Refuse = (cause) => {
    throw new UserError(`cannot start from the vehicles' steps: ${cause}`);
  };
  return routes && adoptPlan({ routes, unassigned: [] }, instance, refuse);
}
