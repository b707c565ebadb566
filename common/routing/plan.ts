// A solution with its vehicles, as the search holds it.

import { lossOfJob, nodesOfJob } from "./constraints/jobs.ts";
import { constrainedCost } from "./constraints/route-cost.ts";
import { routeCost, typesFor } from "./fleets/assignment.ts";
import {
  isRouteFeasible,
  type Routes,
  type RoutingInstance,
  routeLength,
  routeLoad,
  vehicleTypes,
} from "./instance.ts";

/** A job that is left out is a route of this type, with all the job's stops. So regions and parts need no other case for it. */
export const LEFT_OUT = -1;

/** It is never changed in place. */
export interface Route {
  /** An index in the instance's types. */
  type: number;
  customers: number[];
  /** For each customer, the depot at which the vehicle reloads on the way there, or 0. */
  reloads?: number[];
}

export type Plan = Route[];

export const isDriven = ({ type }: Route) => type !== LEFT_OUT;

/** Those of the driven routes. */
export function customersOf(plan: Plan): Routes {
  return plan.filter(isDriven).map(({ customers }) => customers);
}

/** The routes on the best vehicles for them, if the fleet has enough. */
export function planOf(instance: RoutingInstance, routes: Routes): Plan {
  const types = typesFor(instance, routes);
  return routes.map((customers, index) => ({ type: types?.[index] ?? 0, customers }));
}

/** The stops of a route's jobs: those that it visits, and the others of their groups. */
export function stopsOf({ constraints }: RoutingInstance, route: Route): number[] {
  const { customers } = route;
  const hasChoice = (customer: number) => constraints?.stops[customer].role === "alternative";
  if (!constraints || !isDriven(route) || !customers.some(hasChoice)) return customers;
  return customers.flatMap((customer) => (hasChoice(customer) ? nodesOfJob(constraints, customer) : customer));
}

/** Infinity for a route that breaks a rule. A job that is left out costs its prize, if it has one. */
export function costOfRoute(instance: RoutingInstance, route: Route): number {
  const { constraints } = instance;
  const { type, customers } = route;
  if (constraints) return isDriven(route) ? constrainedCost(constraints, route) : constraints.stops[customers[0]].prize;
  const vehicle = vehicleTypes(instance)[type];
  const isFeasible = isRouteFeasible(instance, customers) && routeLoad(instance, customers) <= vehicle.capacity;
  return isFeasible ? routeCost(instance, vehicle, routeLength(instance, customers)) : Infinity;
}

/** What the required jobs that are left out count for: their priority first, and then their tasks. */
export function lossOf({ constraints }: RoutingInstance, plan: Plan): number {
  if (!constraints) return 0;
  const { stops } = constraints;
  return plan.reduce(
    (loss, route) => loss + (isDriven(route) ? 0 : lossOfJob(stops[route.customers[0]], stops.length)),
    0,
  );
}

/** Adds the jobs that the routes do not serve, as left out. */
export function withLeftOut(instance: RoutingInstance, routes: Plan): Plan {
  const { constraints } = instance;
  if (!constraints) return routes;
  const isPlanned = new Uint8Array(constraints.stops.length);
  const plan = [...routes];
  for (const route of routes) for (const stop of stopsOf(instance, route)) isPlanned[stop] = 1;
  for (let stop = 1; stop < isPlanned.length; stop++) {
    if (isPlanned[stop]) continue;
    const customers = nodesOfJob(constraints, stop);
    for (const member of customers) isPlanned[member] = 1;
    plan.push({ type: LEFT_OUT, customers });
  }
  return plan;
}

/** The part of a route that passes a test. A reload before a customer who is dropped goes to the next who stays. */
export function filtered({ type, customers, reloads }: Route, stays: (customer: number) => boolean): Route {
  if (!reloads) return { type, customers: customers.filter(stays) };
  const kept = { type, customers: [] as number[], reloads: [] as number[] };
  let reload = 0;
  for (const [position, customer] of customers.entries()) {
    reload = reloads[position] || reload;
    if (!stays(customer)) continue;
    kept.reloads.push(kept.customers.push(customer) > 1 ? reload : 0);
    reload = 0;
  }
  return kept;
}

/** The same routes in other numbers. Those with reloads must keep their lengths. */
export function renumbered(plan: Plan, renumber: (routes: Routes) => Routes): Plan {
  return plan.flatMap((route) => renumber([route.customers]).map((customers) => ({ ...route, customers })));
}
