// Which vehicle drives which route is a transportation problem, so a solution need only say what the routes are.
import type { VehicleType } from "../../formats/routing/fleet-file.ts";
import { type Routes, type RoutingInstance, routeLength, routeLoad, visitsEveryCustomerOnce } from "../instance.ts";
import { followsRoads, missingRoads } from "../metric.ts";

export interface FleetInstance extends RoutingInstance {
  types: VehicleType[];
}

export interface Assignment {
  /** Each route's index in the instance's types. */
  types: number[];
  cost: number;
}

/** Adds routes one by one, each along the cheapest chain of routes that hand their vehicles on. */
class Assigner {
  readonly types: number[] = [];
  private readonly free: number[];
  /** What a vehicle of each type is worth to the routes that compete for it: the potentials of the Hungarian method. */
  private readonly rent: number[];

  constructor(
    fleet: VehicleType[],
    private readonly costs: number[][],
  ) {
    this.free = fleet.map(({ count }) => count);
    this.rent = fleet.map(() => 0);
  }

  /** Dijkstra's algorithm over the types. It settles each once, so no rounding error can make a chain into a loop. */
  add(route: number): boolean {
    const { free, types, rent, costs } = this;
    const price = costs[route].map((cost, type) => cost + rent[type]);
    /** The route that moves onto each type in the cheapest chain to it. */
    const mover = price.map(() => route);
    const unsettled = new Set(price.keys());
    let type: number;
    for (;;) {
      type = [...unsettled].reduce((least, other) => (price[other] < price[least] ? other : least));
      if (price[type] === Infinity) return false;
      if (free[type] > 0) break;
      unsettled.delete(type);
      if (unsettled.size === 0) return false;
      for (let holder = types.indexOf(type); holder >= 0; holder = types.indexOf(type, holder + 1)) {
        for (const to of unsettled) {
          const total = price[type] + (costs[holder][to] - costs[holder][type]) + (rent[to] - rent[type]);
          if (total < price[to]) [price[to], mover[to]] = [total, holder];
        }
      }
    }
    for (const settled of price.keys()) if (!unsettled.has(settled)) rent[settled] += price[type] - price[settled];
    free[type]--;
    while (mover[type] !== route) {
      const vacated = types[mover[type]];
      types[mover[type]] = type;
      type = vacated;
    }
    types.push(type);
    return true;
  }
}

function cheapestAssignment(fleet: VehicleType[], costs: number[][]): Assignment | undefined {
  const assigner = new Assigner(fleet, costs);
  if (!costs.every((_, route) => assigner.add(route))) return undefined;
  return { types: assigner.types, cost: assigner.types.reduce((sum, type, route) => sum + costs[route][type], 0) };
}

/** What a route of this length costs on a vehicle, as searches count it. */
export function routeCost(instance: RoutingInstance, { fixedCost, unitCost }: VehicleType, length: number): number {
  const { metric, missingRoadCost = 0 } = instance;
  return fixedCost + unitCost * length + missingRoadCost * missingRoads(metric, length);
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
  return cheapestAssignment(instance.types, costs);
}

/** The type for each route, with the least overload if some must have any. A uniform fleet has type 0, however many the routes. */
export function typesFor(instance: RoutingInstance, routes: Routes): number[] | undefined {
  const { types } = instance;
  if (!types) return routes.map(() => 0);
  const overloads = (route: number[]) => {
    const load = routeLoad(instance, route);
    return types.map(({ capacity }) => Math.max(0, load - capacity));
  };
  return (assignVehicles({ ...instance, types }, routes) ?? cheapestAssignment(types, routes.map(overloads)))?.types;
}

/** The cost of the routes on the best vehicles for them, or Infinity if they break any rule. */
export function fleetCost(instance: FleetInstance, routes: Routes): number {
  const isDrivable = routes.every((route) => route.length > 0 && followsRoads(instance.metric, route));
  return (
    (isDrivable && visitsEveryCustomerOnce(instance, routes) ? assignVehicles(instance, routes)?.cost : undefined) ??
    Infinity
  );
}
