import type { Random } from "../../search/random.ts";
import { nodesOfJob } from "../constraints/jobs.ts";
import { routeCost } from "../fleets/assignment.ts";
import { isRouteFeasible, type RoutingInstance, routeLength, routeLoad, vehicleTypes } from "../instance.ts";
import { costOfRoute, isDriven, LEFT_OUT, type Route, stopsOf } from "../plan.ts";

export interface PooledRoute {
  route: Route;
  /** Those of its jobs. */
  stops: number[];
  cost: number;
  /** When it was last seen or found promising. */
  usedAt: number;
}

/** Many at once, since finding them takes a sort. */
const FORGOTTEN_SHARE = 0.2;
/** Sums of two keys stay exact, and two sets of customers hardly ever share one. */
const KEY_RANGE = 2 ** 52;

/** The cheapest route seen for each set of customers and type of vehicle. */
export class RoutePool {
  /** By the lowest of their customers, and then by their key. */
  private readonly byLowest = new Map<number, Map<number, PooledRoute>>();
  /** A set of customers is known by the sum of their random keys, and a route by that plus its type. */
  private readonly keys: Float64Array;
  private size = 0;
  private clock = 0;

  constructor(
    private readonly instance: RoutingInstance,
    random: Random,
    private readonly capacity: number,
  ) {
    this.keys = instance.demand.map(() => 2 ** 26 * random.below(2 ** 26) + random.below(2 ** 26));
  }

  /** Keeps the route, if it is feasible, and returns the cheapest that is known like it. One that is left out is not kept. */
  add(route: Route): PooledRoute | undefined {
    const { instance } = this;
    const stops = stopsOf(instance, route);
    if (!isDriven(route)) return { route, stops, cost: costOfRoute(instance, route), usedAt: 0 };
    const key = stops.reduce((sum, stop) => (sum + this.keys[stop]) % KEY_RANGE, 0);
    const byKey = this.routesLike(stops);
    for (const [type, cost] of this.costsOf(route)) {
      const known = byKey.get(key + type);
      if (cost < (known?.cost ?? Infinity)) {
        byKey.set(key + type, {
          route: type === route.type ? route : { ...route, type },
          stops,
          cost,
          usedAt: this.clock++,
        });
        if (!known) this.size++;
      } else if (known) this.refresh(known);
    }
    return byKey.get(key + route.type);
  }

  refresh(route: PooledRoute): void {
    route.usedAt = this.clock++;
  }

  routes(): PooledRoute[] {
    return [...this.byLowest.values()].flatMap((byKey) => [...byKey.values()]);
  }

  /** One of the routes whose lowest customer this is, if there are any. */
  drawAt(customer: number, random: Random): PooledRoute | undefined {
    const routes = this.byLowest.get(customer);
    let skipped = random.below(routes?.size ?? 0);
    for (const route of routes?.values() ?? []) if (skipped-- === 0) return route;
    return undefined;
  }

  /** The routes that serve none but these stops, and for each optional job among them that of leaving it out. */
  within(stops: number[]): PooledRoute[] {
    const { constraints } = this.instance;
    const isInside = new Set(stops);
    const driven = stops
      .flatMap((stop) => [...(this.byLowest.get(stop)?.values() ?? [])])
      .filter((route) => route.stops.every((stop) => isInside.has(stop)));
    const jobs = stops.flatMap((stop) => (constraints?.stops[stop].isOptional ? [nodesOfJob(constraints, stop)] : []));
    return [...driven, ...jobs.map((customers) => this.add({ type: LEFT_OUT, customers }) as PooledRoute)];
  }

  /** A full pool forgets the routes that were used longest ago. */
  trim(): void {
    if (this.size <= this.capacity) return;
    const times = new Float64Array(this.routes().map(({ usedAt }) => usedAt)).sort();
    const oldestKept = times[Math.floor(FORGOTTEN_SHARE * times.length)];
    for (const byKey of this.byLowest.values()) {
      for (const [key, { usedAt }] of byKey) if (usedAt < oldestKept && byKey.delete(key)) this.size--;
    }
  }

  /** By type: on its own vehicle, and on the cheapest that it fits where a load and a length tell that. */
  private costsOf(route: Route): [type: number, cost: number][] {
    const { instance } = this;
    const { type, customers } = route;
    if (instance.constraints) return [[type, costOfRoute(instance, route)]];
    if (!isRouteFeasible(instance, customers)) return [];
    const [load, length] = [routeLoad(instance, customers), routeLength(instance, customers)];
    const costs = vehicleTypes(instance).map((vehicle) =>
      load <= vehicle.capacity && vehicle.count > 0 ? routeCost(instance, vehicle, length) : Infinity,
    );
    return [type, costs.indexOf(Math.min(...costs))].map((each) => [each, costs[each]]);
  }

  private routesLike(customers: number[]): Map<number, PooledRoute> {
    const lowest = customers.reduce((least, customer) => Math.min(least, customer));
    if (!this.byLowest.has(lowest)) this.byLowest.set(lowest, new Map());
    return this.byLowest.get(lowest) as Map<number, PooledRoute>;
  }
}
