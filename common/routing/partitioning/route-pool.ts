import type { VehicleType } from "../../formats/routing/fleet-file.ts";
import type { Random } from "../../search/random.ts";
import { type RoutingInstance, routeLength, routeLoad } from "../instance.ts";

export interface PooledRoute {
  customers: number[];
  type: number;
  cost: number;
  /** When it was last seen or found promising. */
  usedAt: number;
}

/** Many at once, since finding them takes a sort. */
const FORGOTTEN_SHARE = 0.2;

/** The cheapest route seen for each set of customers and type of vehicle. */
export class RoutePool {
  private readonly byKey = new Map<number, PooledRoute>();
  /** The keys of the routes on which each customer is the one of the lowest number. */
  private readonly keysByLowest = new Map<number, Set<number>>();
  /** A set of customers is known by the sum of their random keys. */
  private readonly keys: Float64Array;
  private readonly types: VehicleType[];
  private clock = 0;

  constructor(
    private readonly instance: RoutingInstance,
    random: Random,
    private readonly capacity: number,
  ) {
    this.types = instance.types ?? [
      { capacity: instance.capacity, count: instance.vehicles, fixedCost: 0, unitCost: 1 },
    ];
    this.keys = instance.demand.map(() => 1024 * (random.below(2 ** 30) + 1));
  }

  /** Keeps the route for its own vehicle, if it fits, and for the cheapest that it fits. Returns the former. */
  add(customers: number[], ownType = 0): PooledRoute | undefined {
    const { instance } = this;
    const load = routeLoad(instance, customers);
    const length = routeLength(instance, customers);
    const key = customers.reduce((sum, customer) => sum + this.keys[customer], 0);
    const costs = this.types.map(({ capacity, count, fixedCost, unitCost }) => {
      return load <= capacity && count > 0 ? fixedCost + unitCost * length : Infinity;
    });
    for (const type of [ownType, costs.indexOf(Math.min(...costs))]) {
      const known = this.byKey.get(key + type);
      if (costs[type] < (known?.cost ?? Infinity)) {
        this.byKey.set(key + type, { customers, type, cost: costs[type], usedAt: this.clock++ });
        this.keysLike(customers).add(key + type);
      } else if (known) this.refresh(known);
    }
    return this.byKey.get(key + ownType);
  }

  refresh(route: PooledRoute): void {
    route.usedAt = this.clock++;
  }

  routes(): PooledRoute[] {
    return [...this.byKey.values()];
  }

  /** The routes that serve none but these customers. */
  within(customers: number[]): PooledRoute[] {
    const isInside = new Set(customers);
    return customers
      .flatMap((customer) =>
        [...(this.keysByLowest.get(customer) ?? [])].map((key) => this.byKey.get(key) as PooledRoute),
      )
      .filter((route) => route.customers.every((customer) => isInside.has(customer)));
  }

  /** A full pool forgets the routes that were used longest ago. */
  trim(): void {
    if (this.byKey.size <= this.capacity) return;
    const times = new Float64Array(this.routes().map(({ usedAt }) => usedAt)).sort();
    const oldestKept = times[Math.floor(FORGOTTEN_SHARE * times.length)];
    for (const [key, { usedAt, customers }] of this.byKey) {
      if (usedAt >= oldestKept) continue;
      this.byKey.delete(key);
      this.keysLike(customers).delete(key);
    }
  }

  private keysLike(customers: number[]): Set<number> {
    const lowest = customers.reduce((least, customer) => Math.min(least, customer));
    if (!this.keysByLowest.has(lowest)) this.keysByLowest.set(lowest, new Set());
    return this.keysByLowest.get(lowest) as Set<number>;
  }
}
