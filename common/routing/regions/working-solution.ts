import type { EdgeAssembly } from "../edge-assembly.ts";
import { typesFor } from "../fleets/assignment.ts";
import { type RoutingInstance, vehicleTypes } from "../instance.ts";
import { costOfRoute, customersOf, isDriven, lossOf, type Plan, planOf, type Route, stopsOf } from "../plan.ts";

/** Two ways to plan the same jobs. */
export interface Part {
  own: Plan;
  offered: Plan;
}

/** A smaller share of a cost than this is a rounding error. */
export const LEAST_GAIN = 1e-12;

const drivenCount = (plan: Plan) => plan.reduce((count, route) => count + Number(isDriven(route)), 0);

export function joined(parts: Part[]): Part {
  return { own: parts.flatMap(({ own }) => own), offered: parts.flatMap(({ offered }) => offered) };
}

/** A solution that changes a few routes at a time, at a cost in proportion to those. */
export class WorkingSolution {
  /** For each stop, the route of its job. */
  readonly routeOf: Route[];
  /** Those that are driven. */
  routeCount = 0;
  /** What the required jobs that are left out count for. It comes before all else. */
  loss = 0;
  /** Infinity for a route that breaks a limit. */
  private readonly costs = new Map<Route, number>();
  /** Their sum, until a route changes. */
  private total: number | undefined;
  /** The vehicles of each type that no route holds. */
  private readonly spare: number[];

  constructor(
    readonly instance: RoutingInstance,
    routes: Plan,
  ) {
    this.routeOf = new Array(instance.metric.size).fill({ type: 0, customers: [] });
    this.spare = vehicleTypes(instance).map(({ count }) => count);
    this.replace({ own: [], offered: routes });
  }

  get routes(): Plan {
    return [...this.costs.keys()];
  }

  /** Negative while there are more routes than vehicles. */
  get spareVehicles(): number {
    const { vehicles, minimisesRoutes } = this.instance;
    return Math.min(vehicles - this.routeCount, minimisesRoutes && this.loss === 0 ? 0 : Infinity);
  }

  get cost(): number {
    this.total ??= this.costOf(this.routes);
    return this.total;
  }

  /** Infinity also while there are more routes than vehicles. */
  get feasibleCost(): number {
    return this.spareVehicles < 0 ? Infinity : this.cost;
  }

  /** Negative if this solution is the better one. */
  compare(other: WorkingSolution): number {
    const { vehicles, minimisesRoutes } = this.instance;
    const excess = ({ routeCount }: WorkingSolution) => (minimisesRoutes ? routeCount : Math.max(vehicles, routeCount));
    return this.loss - other.loss || excess(this) - excess(other) || this.cost - other.cost || 0;
  }

  routesServing(customers: number[]): Plan {
    return [...new Set(customers.map((customer) => this.routeOf[customer]))];
  }

  costOf(routes: Plan): number {
    return routes.reduce((sum, route) => sum + (this.costs.get(route) ?? costOfRoute(this.instance, route)), 0);
  }

  stopCount(routes: Plan): number {
    return routes.reduce((count, route) => count + stopsOf(this.instance, route).length, 0);
  }

  /** The vehicles of each type that these routes hold, and the spare ones. */
  vehiclesLeftFor(routes: Plan): number[] {
    const counts = [...this.spare];
    for (const route of routes) if (isDriven(route)) counts[route.type]++;
    return counts;
  }

  /** The instance as these routes see it: of a mixed fleet, the other routes' vehicles are gone. */
  instanceLeftFor(routes: Plan): RoutingInstance {
    const counts = this.vehiclesLeftFor(routes);
    return { ...this.instance, types: this.instance.types?.map((type, index) => ({ ...type, count: counts[index] })) };
  }

  /** A mixed fleet must have a vehicle for each offered route. */
  replace({ own, offered }: Part): void {
    this.release(own);
    this.hold(offered);
  }

  /**
   * Splits the difference to some routes into the smallest parts that can each be taken or left, whatever becomes of the
   * others: partition crossover (Whitley, Hains and Howe, 2009). Routes that would drop a job are in no part.
   */
  partsAgainst(routes: Plan): Part[] {
    const partOf = new Map<Route, Part>();
    for (const route of routes) {
      if (this.costs.has(route)) continue;
      let part: Part = { own: [], offered: [route] };
      for (const customer of route.customers) {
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
    return [...new Set(partOf.values())].filter(({ own, offered }) => this.stopCount(own) === this.stopCount(offered));
  }

  /** Takes each part that adds less to the cost than its allowance, and returns those. Jobs and the fleet come before the cost. */
  choose(parts: Part[], allowance = () => 0): Part[] {
    return this.independent(this.onBestVehicles(parts)).filter((part) => {
      const cost = this.costOf(part.offered);
      if (part.own.length === 0 || cost === Infinity || this.lacksVehicle(part)) return false;
      const precedence = this.precedence(part);
      if (precedence > 0 || (precedence === 0 && cost >= this.costOf(part.own) + allowance())) return false;
      this.replace(part);
      return true;
    });
  }

  /**
   * Improves each side of a part by the arcs of the other, and returns the better child if that gains. Otherwise the offer
   * stands as it is: undone, it could not lead the search out of a local optimum.
   */
  bestChild(part: Part, assembly: EdgeAssembly): Plan {
    const { own, offered } = part;
    if (this.costOf(own) + this.costOf(offered) === Infinity) return offered;
    const childOf = (parent: Plan, donor: Plan, mostRoutes: number) => {
      const routes = customersOf(parent);
      const child = assembly.improve(routes, customersOf(donor), mostRoutes);
      return child === routes ? parent : planOf(this.instance, child);
    };
    if (this.precedence(part) < 0) return childOf(offered, own, offered.length);
    const mostRoutes = own.length + Math.max(0, this.spareVehicles);
    const ofOffered = childOf(offered, own, Math.max(mostRoutes, offered.length));
    const ofOwn = childOf(own, offered, mostRoutes);
    const child = this.costOf(ofOwn) < this.costOf(ofOffered) ? ofOwn : ofOffered;
    return this.costOf(child) < this.costOf(own) * (1 - LEAST_GAIN) ? child : offered;
  }

  /** Negative if a part is to be taken at any cost, and positive if at none. */
  private precedence({ own, offered }: Part): number {
    const { instance } = this;
    const routesCount = this.spareVehicles < 0 || instance.minimisesRoutes;
    const opened = routesCount ? drivenCount(offered) - drivenCount(own) : 0;
    return lossOf(instance, offered) - lossOf(instance, own) || opened;
  }

  /** Where a vehicle's load and length alone say what it costs, the offered routes get the best of those that are left for them. */
  private onBestVehicles(parts: Part[]): Part[] {
    const { own, offered } = joined(parts);
    if (!this.instance.types || this.instance.constraints) return parts;
    const types = typesFor(this.instanceLeftFor(own), customersOf(offered))?.values();
    const retyped = (route: Route, type: number) => (type === route.type ? route : { ...route, type });
    return types
      ? parts.map((part) => ({
          ...part,
          offered: part.offered.map((route) => retyped(route, types.next().value ?? 0)),
        }))
      : [];
  }

  /** Where a type is scarce, a part that needs one more of it depends on the part that frees it. */
  private independent(parts: Part[]): Part[] {
    const added = parts.map((part) => this.vehiclesAdded(part));
    const needed = new Map<number, number>();
    for (const counts of added)
      for (const [type, count] of counts) needed.set(type, (needed.get(type) ?? 0) + Math.max(0, count));
    const isScarce = (type: number) => (needed.get(type) as number) > this.spareOf(type);
    const isDependent = added.map((counts) => [...counts].some(([type, count]) => count !== 0 && isScarce(type)));
    if (!isDependent.includes(true)) return parts;
    return [...parts.filter((_, index) => !isDependent[index]), joined(parts.filter((_, index) => isDependent[index]))];
  }

  private spareOf(type: number): number {
    return this.spare.length > 1 ? this.spare[type] : Math.min(this.spare[type], this.spareVehicles);
  }

  private lacksVehicle(part: Part): boolean {
    return [...this.vehiclesAdded(part)].some(([type, count]) => count > Math.max(0, this.spareOf(type)));
  }

  /** By type. */
  private vehiclesAdded({ own, offered }: Part): Map<number, number> {
    const counts = new Map<number, number>();
    for (const { type } of offered.filter(isDriven)) counts.set(type, (counts.get(type) ?? 0) + 1);
    for (const { type } of own.filter(isDriven)) counts.set(type, (counts.get(type) ?? 0) - 1);
    return counts;
  }

  private release(routes: Plan): void {
    const held = routes.filter((route) => this.costs.delete(route));
    this.book(held, -1);
  }

  private hold(routes: Plan): void {
    for (const route of routes) {
      this.costs.set(route, costOfRoute(this.instance, route));
      for (const stop of stopsOf(this.instance, route)) this.routeOf[stop] = route;
    }
    this.book(routes, 1);
  }

  private book(routes: Plan, sign: number): void {
    this.total = undefined;
    this.loss += sign * lossOf(this.instance, routes);
    this.routeCount += sign * drivenCount(routes);
    for (const route of routes) if (isDriven(route)) this.spare[route.type] -= sign;
  }
}
