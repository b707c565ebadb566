import type { FleetInstance } from "../../../common/routing/fleet.ts";
import { routeLength, routeLoad } from "../../../common/routing/instance.ts";
import type { Random } from "../../../common/search/random.ts";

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
  /** A set of customers is known by the sum of their random keys. */
  private readonly keys: Float64Array;
  private clock = 0;

  constructor(
    private readonly instance: FleetInstance,
    random: Random,
    private readonly capacity: number,
  ) {
    this.keys = instance.demand.map(() => 1024 * (random.below(2 ** 30) + 1));
  }

  /** Keeps the route for its own vehicle, if it fits, and for the cheapest that it fits. Returns the former. */
  add(customers: number[], ownType: number): PooledRoute | undefined {
    const { instance } = this;
    const load = routeLoad(instance, customers);
    const length = routeLength(instance, customers);
    const key = customers.reduce((sum, customer) => sum + this.keys[customer], 0);
    const costs = instance.types.map(({ capacity, count, fixedCost, unitCost }) => {
      return load <= capacity && count > 0 ? fixedCost + unitCost * length : Infinity;
    });
    for (const type of [ownType, costs.indexOf(Math.min(...costs))]) {
      const known = this.byKey.get(key + type);
      if (costs[type] < (known?.cost ?? Infinity))
        this.byKey.set(key + type, { customers, type, cost: costs[type], usedAt: this.clock++ });
      else if (known) this.refresh(known);
    }
    return this.byKey.get(key + ownType);
  }

  refresh(route: PooledRoute): void {
    route.usedAt = this.clock++;
  }

  routes(): PooledRoute[] {
    return [...this.byKey.values()];
  }

  /** A full pool forgets the routes that were used longest ago. */
  trim(): void {
    if (this.byKey.size <= this.capacity) return;
    const times = new Float64Array(this.routes().map(({ usedAt }) => usedAt)).sort();
    const oldestKept = times[Math.floor(FORGOTTEN_SHARE * times.length)];
    for (const [key, { usedAt }] of this.byKey) {
      if (usedAt < oldestKept) this.byKey.delete(key);
    }
  }
}
