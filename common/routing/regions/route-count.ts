// An anneal hardly ever changes the number of routes by itself: the last customer to leave a route saves its whole trip,
// and the first to join a new one pays for it. So some anneals start with a route fewer, or with one more.

import type { Random } from "../../search/random.ts";
import { nodesOfJob } from "../constraints/jobs.ts";
import { type Routes, type RoutingInstance, routeLoad } from "../instance.ts";
import { filtered, type Plan } from "../plan.ts";

/** Old tries fade, so that a change that has never paid is still tried about once in this many regions. */
const MEMORY = 30;

/** Decides how often to try something, by how often it has lately paid. */
export class SuccessRate {
  private successes = 0;
  private tries = 0;

  constructor(private readonly firstChance: number) {}

  favourTrying(random: Random): boolean {
    return random.chance((this.successes + 1) / (this.tries + 1 / this.firstChance));
  }

  report(hasPaid: boolean): void {
    this.successes += Number(hasPaid) - this.successes / MEMORY;
    this.tries += 1 - this.tries / MEMORY;
  }
}

/** A lower bound on the routes that these routes' customers need. */
export function fewestRoutes(instance: RoutingInstance, routes: Routes): number {
  const load = routes.reduce((sum, route) => sum + routeLoad(instance, route), 0);
  return Math.ceil(load / instance.capacity) || 1;
}

/** A shipment stays with its first stop. */
export function withOneRouteHalved({ constraints }: RoutingInstance, routes: Plan, random: Random): Plan {
  if (routes.length === 0) return routes;
  const halved = random.pick(routes);
  const early = halved.customers.slice(0, halved.customers.length >> 1);
  const isEarly = new Set(constraints ? early.flatMap((customer) => nodesOfJob(constraints, customer)) : early);
  const halves = [true, false].map((half) => filtered(halved, (customer) => isEarly.has(customer) === half));
  return [...routes.filter((route) => route !== halved), ...halves.filter(({ customers }) => customers.length > 0)];
}
