import type { EdgeAssembly } from "../edge-assembly.ts";
import { isRouteFeasible, type Routes, type RoutingInstance, routeLength } from "../instance.ts";

/** Two ways to serve the same customers. */
export interface Part {
  own: Routes;
  offered: Routes;
}

/** A smaller share of a cost than this is a rounding error. */
export const LEAST_GAIN = 1e-12;

export const customerCount = (routes: Routes) => routes.reduce((count, route) => count + route.length, 0);

export function joined(parts: Part[]): Part {
  return { own: parts.flatMap(({ own }) => own), offered: parts.flatMap(({ offered }) => offered) };
}

/** A solution that changes a few routes at a time, at a cost in proportion to those. No route is changed in place. */
export class WorkingSolution {
  readonly routeOf: number[][];
  /** Infinity for a route that breaks a limit. */
  private readonly costs = new Map<number[], number>();

  constructor(
    readonly instance: RoutingInstance,
    routes: Routes,
  ) {
    this.routeOf = new Array(instance.metric.size).fill([]);
    this.replace({ own: [], offered: routes });
  }

  get routes(): Routes {
    return [...this.costs.keys()];
  }

  get routeCount(): number {
    return this.costs.size;
  }

  /** Negative while there are more routes than vehicles. */
  get spareVehicles(): number {
    const { vehicles, minimisesRoutes } = this.instance;
    return Math.min(vehicles - this.costs.size, minimisesRoutes ? 0 : Infinity);
  }

  get cost(): number {
    return this.costOf(this.routes);
  }

  routesServing(customers: number[]): Routes {
    return [...new Set(customers.map((customer) => this.routeOf[customer]))];
  }

  costOf(routes: Routes): number {
    return routes.reduce((sum, route) => sum + (this.costs.get(route) ?? this.costOfNew(route)), 0);
  }

  replace({ own, offered }: Part): void {
    for (const route of own) this.costs.delete(route);
    for (const route of offered) {
      this.costs.set(route, this.costOfNew(route));
      for (const customer of route) this.routeOf[customer] = route;
    }
  }

  /**
   * Splits the difference to some routes into the smallest parts that can each be taken or left, whatever becomes of the
   * others: partition crossover (Whitley, Hains and Howe, 2009). Routes that would leave customers out are in no part.
   */
  partsAgainst(routes: Routes): Part[] {
    const partOf = new Map<number[], Part>();
    for (const route of routes) {
      if (this.costs.has(route)) continue;
      let part: Part = { own: [], offered: [route] };
      for (const customer of route) {
        const own = this.routeOf[customer];
        const met = partOf.get(own);
        if (met === part) continue;
        if (!met) {
          part.own.push(own);
          partOf.set(own, part);
          continue;
        }
        const [small, large] = met.own.length < part.own.length ? [met, part] : [part, met];
        for (const moved of small.offered) large.offered.push(moved);
        for (const moved of small.own) {
          large.own.push(moved);
          partOf.set(moved, large);
        }
        part = large;
      }
    }
    return [...new Set(partOf.values())].filter(({ own, offered }) => customerCount(own) === customerCount(offered));
  }

  /** Takes each part that adds less to the cost than its allowance, and returns those. The fleet comes before the cost. */
  choose(parts: Part[], allowance = () => 0): Part[] {
    const routesAdded = ({ own, offered }: Part) => offered.length - own.length;
    const added = parts.reduce((sum, part) => sum + Math.max(0, routesAdded(part)), 0);
    // Where vehicles are scarce, a part that needs one more depends on the part that frees it.
    const independent =
      added <= this.spareVehicles
        ? parts
        : [...parts.filter((part) => routesAdded(part) === 0), joined(parts.filter((part) => routesAdded(part) !== 0))];
    return independent.filter((part) => {
      const cost = this.costOf(part.offered);
      if (part.own.length === 0 || cost === Infinity || routesAdded(part) > Math.max(0, this.spareVehicles))
        return false;
      if (!this.mendsFleet(part) && cost >= this.costOf(part.own) + allowance()) return false;
      this.replace(part);
      return true;
    });
  }

  /**
   * Improves each side of a part by the arcs of the other, and returns the better child if that gains. Otherwise the offer
   * stands as it is: undone, it could not lead the search out of a local optimum.
   */
  bestChild(part: Part, assembly: EdgeAssembly): Routes {
    const { own, offered } = part;
    if (this.costOf(own) + this.costOf(offered) === Infinity) return offered;
    if (this.mendsFleet(part)) return assembly.improve(offered, own, offered.length);
    const mostRoutes = own.length + Math.max(0, this.spareVehicles);
    const ofOffered = assembly.improve(offered, own, Math.max(mostRoutes, offered.length));
    const ofOwn = assembly.improve(own, offered, mostRoutes);
    const child = this.costOf(ofOwn) < this.costOf(ofOffered) ? ofOwn : ofOffered;
    return this.costOf(child) < this.costOf(own) * (1 - LEAST_GAIN) ? child : offered;
  }

  private mendsFleet({ own, offered }: Part): boolean {
    return (this.spareVehicles < 0 || this.instance.minimisesRoutes === true) && offered.length < own.length;
  }

  private costOfNew(route: number[]): number {
    return isRouteFeasible(this.instance, route) ? routeLength(this.instance, route) : Infinity;
  }
}
