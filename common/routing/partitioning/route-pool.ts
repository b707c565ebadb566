import type { VehicleType } from "../../formats/routing/fleet-file.ts";
import type { Random } from "../../search/random.ts";
import { routeCost } from "../fleet.ts";
import { type RoutingInstance, routeLength, routeLoad, vehicleTypes } from "../instance.ts";

export interface PooledRoute {
  customers: number[];
  type: number;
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
  private readonly types: VehicleType[];
  private size = 0;
  private clock = 0;

  constructor(
    private readonly instance: RoutingInstance,
    random: Random,
    private readonly capacity: number,
  ) {
    this.types = vehicleTypes(instance);
    this.keys = instance.demand.map(() => 2 ** 26 * random.below(2 ** 26) + random.below(2 ** 26));
  }

  /** Keeps the route for its own vehicle, if it fits, and for the cheapest that it fits. Returns the former. */
  add(customers: number[], ownType = 0): PooledRoute | undefined {
    const { instance } = this;
    const load = routeLoad(instance, customers);
    const length = routeLength(instance, customers);
    const key = customers.reduce((sum, customer) => (sum + this.keys[customer]) % KEY_RANGE, 0);
    const byKey = this.routesLike(customers);
    const costs = this.types.map((type) =>
      load <= type.capacity && type.count > 0 ? routeCost(instance, type, length) : Infinity,
    );
    for (const type of [ownType, costs.indexOf(Math.min(...costs))]) {
      const known = byKey.get(key + type);
      if (costs[type] < (known?.cost ?? Infinity)) {
        byKey.set(key + type, { customers, type, cost: costs[type], usedAt: this.clock++ });
        if (!known) this.size++;
      } else if (known) this.refresh(known);
    }
    return byKey.get(key + ownType);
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

  /** The routes that serve none but these customers. */
  within(customers: number[]): PooledRoute[] {
    const isInside = new Set(customers);
    return customers
      .flatMap((customer) => [...(this.byLowest.get(customer)?.values() ?? [])])
      .filter((route) => route.customers.every((customer) => isInside.has(customer)));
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

  private routesLike(customers: number[]): Map<number, PooledRoute> {
    const lowest = customers.reduce((least, customer) => Math.min(least, customer));
    if (!this.byLowest.has(lowest)) this.byLowest.set(lowest, new Map());
    return this.byLowest.get(lowest) as Map<number, PooledRoute>;
  }
}
