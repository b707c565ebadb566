import type { VehicleType } from "../../formats/routing/fleet-file.ts";
import type { EdgeAssembly } from "../edge-assembly.ts";
import { routeCost, typesFor } from "../fleet.ts";
import {
  isRouteFeasible,
  type Routes,
  type RoutingInstance,
  routeLength,
  routeLoad,
  vehicleTypes,
} from "../instance.ts";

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
  /** Their sum, until a route changes. */
  private total: number | undefined;
  private readonly types: VehicleType[];
  /** The vehicles of each type that no route holds. */
  private readonly spare: number[];
  /** The type that each route holds, has held, or was offered with. */
  private readonly typeByRoute = new WeakMap<number[], number>();

  constructor(
    readonly instance: RoutingInstance,
    routes: Routes,
  ) {
    this.routeOf = new Array(instance.metric.size).fill([]);
    this.types = vehicleTypes(instance);
    this.spare = this.types.map(({ count }) => count);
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
    this.total ??= this.costOf(this.routes);
    return this.total;
  }

  /** Infinity also while there are more routes than vehicles. */
  get feasibleCost(): number {
    return this.spareVehicles < 0 ? Infinity : this.cost;
  }

  routesServing(customers: number[]): Routes {
    return [...new Set(customers.map((customer) => this.routeOf[customer]))];
  }

  costOf(routes: Routes): number {
    return routes.reduce((sum, route) => sum + (this.costs.get(route) ?? this.costOfNew(route)), 0);
  }

  typeOf(route: number[]): number {
    return this.typeByRoute.get(route) ?? 0;
  }

  /** The vehicles of each type that these routes hold, and the spare ones. */
  vehiclesLeftFor(routes: Routes): number[] {
    const counts = [...this.spare];
    for (const route of routes) counts[this.typeOf(route)]++;
    return counts;
  }

  /** The instance as these routes see it: of a mixed fleet, the other routes' vehicles are gone. */
  instanceLeftFor(routes: Routes): RoutingInstance {
    const counts = this.vehiclesLeftFor(routes);
    return { ...this.instance, types: this.instance.types?.map((type, index) => ({ ...type, count: counts[index] })) };
  }

  /** A mixed fleet must have a vehicle for each offered route. */
  replace({ own, offered }: Part): void {
    this.release(own);
    this.findVehicles({ own: [], offered });
    this.hold(offered);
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
    if (!this.findVehicles(joined(parts))) return [];
    return this.independent(parts).filter((part) => {
      const cost = this.costOf(part.offered);
      const lacksVehicle = this.vehiclesAdded(part).some((added, type) => added > Math.max(0, this.spareOf(type)));
      if (part.own.length === 0 || cost === Infinity || lacksVehicle) return false;
      if (!this.mendsFleet(part) && cost >= this.costOf(part.own) + allowance()) return false;
      this.release(part.own);
      this.hold(part.offered);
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

  /** Where a type is scarce, a part that needs one more of it depends on the part that frees it. */
  private independent(parts: Part[]): Part[] {
    const added = parts.map((part) => this.vehiclesAdded(part));
    const scarce = [...this.types.keys()].filter(
      (type) => added.reduce((sum, counts) => sum + Math.max(0, counts[type]), 0) > this.spareOf(type),
    );
    if (scarce.length === 0) return parts;
    const isDependent = added.map((counts) => scarce.some((type) => counts[type] !== 0));
    return [...parts.filter((_, index) => !isDependent[index]), joined(parts.filter((_, index) => isDependent[index]))];
  }

  private spareOf(type: number): number {
    return Math.min(this.spare[type], this.spareVehicles);
  }

  private vehiclesAdded({ own, offered }: Part): number[] {
    const counts = this.types.map(() => 0);
    for (const route of offered) counts[this.typeOf(route)]++;
    for (const route of own) counts[this.typeOf(route)]--;
    return counts;
  }

  /** Notes a type for each offered route, if the own routes' vehicles and the spare ones suffice. */
  private findVehicles({ own, offered }: Part): boolean {
    const types = typesFor(this.instanceLeftFor(own), offered);
    for (const [index, type] of types?.entries() ?? []) this.typeByRoute.set(offered[index], type);
    return types !== undefined;
  }

  private release(routes: Routes): void {
    for (const route of routes) if (this.costs.delete(route)) this.spare[this.typeOf(route)]++;
  }

  private hold(routes: Routes): void {
    this.total = undefined;
    for (const route of routes) {
      this.costs.set(route, this.costOfNew(route));
      this.spare[this.typeOf(route)]--;
      for (const customer of route) this.routeOf[customer] = route;
    }
  }

  private mendsFleet({ own, offered }: Part): boolean {
    return (this.spareVehicles < 0 || this.instance.minimisesRoutes === true) && offered.length < own.length;
  }

  private costOfNew(route: number[]): number {
    const { instance } = this;
    const type = this.types[this.typeOf(route)];
    const isFeasible = isRouteFeasible(instance, route) && routeLoad(instance, route) <= type.capacity;
    return isFeasible ? routeCost(instance, type, routeLength(instance, route)) : Infinity;
  }
}
