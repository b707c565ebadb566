// Which vehicle drives which route is a transportation problem, so a solution need only say what the routes are.
import type { VehicleType } from "../formats/routing/fleet-file.ts";
import { type Routes, type RoutingInstance, routeLength, routeLoad } from "./instance.ts";

export interface FleetInstance extends RoutingInstance {
  types: VehicleType[];
}

export interface TypedRoute {
  customers: number[];
  /** An index in the instance's types. */
  type: number;
}

export interface Assignment {
  /** Each route's index in the instance's types. */
  types: number[];
  cost: number;
}

/** A smaller share of a cost than this may be a rounding error. */
const LEAST_GAIN = 1e-11;

/** Adds routes one by one, each along the cheapest chain of routes that hand their vehicles on. */
class Assigner {
  readonly types: number[] = [];
  private readonly free: number[];

  constructor(
    fleet: VehicleType[],
    private readonly costs: number[][],
  ) {
    this.free = fleet.map(({ count }) => count);
  }

  /** False if no chain ends at a free vehicle. */
  add(route: number): boolean {
    const { free, types } = this;
    const price = [...this.costs[route]];
    /** The route that moves onto each type in the cheapest chain to it. */
    const mover = price.map(() => route);
    if (free[price.indexOf(Math.min(...price))] === 0) {
      for (let pass = 0; pass < free.length && this.shortenChains(price, mover); pass++);
    }
    const least = Math.min(...price.filter((_, type) => free[type] > 0));
    if (least === Infinity) return false;
    let type = price.findIndex((cost, index) => cost === least && free[index] > 0);
    free[type]--;
    while (mover[type] !== route) {
      const vacated = types[mover[type]];
      types[mover[type]] = type;
      type = vacated;
    }
    types.push(type);
    return true;
  }

  /** One pass of Bellman and Ford's algorithm over the types. */
  private shortenChains(price: number[], mover: number[]): boolean {
    let isShorter = false;
    for (const [route, from] of this.types.entries()) {
      const costs = this.costs[route];
      for (let to = 0; to < costs.length; to++) {
        const total = price[from] - costs[from] + costs[to];
        if (!(total + LEAST_GAIN * (price[from] + costs[from] + costs[to]) < price[to])) continue;
        price[to] = total;
        mover[to] = route;
        isShorter = true;
      }
    }
    return isShorter;
  }
}

/** The cheapest way to give each route a vehicle, if there is one. A finite penalty allows overload. */
export function assignVehicles(
  instance: FleetInstance,
  routes: Routes,
  overloadPenalty = Infinity,
): Assignment | undefined {
  const costs = routes.map((route) => {
    const load = routeLoad(instance, route);
    const length = routeLength(instance, route);
    return instance.types.map(({ capacity, fixedCost, unitCost }) => {
      return fixedCost + unitCost * length + (load > capacity ? overloadPenalty * (load - capacity) : 0);
    });
  });
  const assigner = new Assigner(instance.types, costs);
  if (!routes.every((_, route) => assigner.add(route))) return undefined;
  return { types: assigner.types, cost: assigner.types.reduce((sum, type, route) => sum + costs[route][type], 0) };
}

/** Dearer than any vehicle, so that a route is overloaded only where it must be. */
const PROHIBITIVE_PENALTY = 1e18;

/** The type for each route, even if some must be overloaded. A uniform fleet has type 0, however many the routes. */
export function typesFor(instance: RoutingInstance, routes: Routes): number[] | undefined {
  const { types } = instance;
  if (!types) return routes.map(() => 0);
  const fleet = { ...instance, types };
  return (assignVehicles(fleet, routes) ?? assignVehicles(fleet, routes, PROHIBITIVE_PENALTY))?.types;
}
