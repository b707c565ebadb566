import type { VehicleType } from "../formats/routing/fleet-file.ts";
import type { Constraints } from "./constraints/vehicle.ts";
import { followsRoads, type Metric } from "./metric.ts";

export const DEPOT = 0;

/** The customers of each route in order, without the depot. No route is empty. */
export type Routes = number[][];

/** A rule on the order of a route's stops, such as time windows. With one, a metric must not claim to be symmetric. */
export interface Sequencing {
  admits(route: readonly number[]): boolean;
  /** How badly the end of an arc of this length suits as the next stop, as a length to add to it. */
  mismatch(from: number, to: number, arc: number): number;
  /** The same rule for the instance that has this metric, and whose nodes are these paths. The first is the depot. */
  ofPaths(paths: Routes, metric: Metric): Sequencing;
}

/** Node 0 is the depot, and the others are customers. An absent limit is Infinity. */
export interface RoutingInstance {
  metric: Metric;
  demand: Float64Array;
  capacity: number;
  /** The most that a route's length and its service times may add up to. */
  durationLimit: number;
  serviceTime: number;
  vehicles: number;
  /** Present for a mixed fleet. Then `capacity` is the largest, and `vehicles` the total. */
  types?: VehicleType[];
  /** For a mixed fleet, what searches add for each arc with no road: its length alone costs a free vehicle nothing. */
  missingRoadCost?: number;
  sequencing?: Sequencing;
  /** With them, they alone say what a route costs and may do. The other fields then only guide the search. */
  constraints?: Constraints;
  /** Fewer routes are better at any length. */
  minimisesRoutes?: boolean;
}

/** A uniform fleet is one type, whose routes cost their length. */
export function vehicleTypes({ types, capacity, vehicles }: RoutingInstance): VehicleType[] {
  return types ?? [{ capacity, count: vehicles, fixedCost: 0, unitCost: 1 }];
}

export function routeLength({ metric }: RoutingInstance, route: readonly number[]): number {
  let length = 0;
  let position = DEPOT;
  for (const customer of route) {
    length += metric.distance(position, customer);
    position = customer;
  }
  return length + metric.distance(position, DEPOT);
}

export function routeLoad({ demand }: RoutingInstance, route: readonly number[]): number {
  return route.reduce((load, customer) => load + demand[customer], 0);
}

export function routeDuration(instance: RoutingInstance, route: readonly number[]): number {
  return routeLength(instance, route) + instance.serviceTime * route.length;
}

export function totalLength(instance: RoutingInstance, routes: Routes): number {
  return routes.reduce((length, route) => length + routeLength(instance, route), 0);
}

/** The length of the arcs from and to the depot. */
export function depotLength({ metric: { distance } }: RoutingInstance, routes: Routes): number {
  return routes.reduce((sum, route) => sum + distance(DEPOT, route[0]) + distance(route[route.length - 1], DEPOT), 0);
}

export function isRouteFeasible(instance: RoutingInstance, route: readonly number[]): boolean {
  const { capacity, durationLimit, sequencing } = instance;
  if (routeLoad(instance, route) > capacity || sequencing?.admits(route) === false) return false;
  return durationLimit === Infinity || routeDuration(instance, route) <= durationLimit;
}

export function visitsEveryCustomerOnce({ metric }: RoutingInstance, routes: Routes): boolean {
  const visits = new Int32Array(metric.size);
  for (const route of routes) {
    for (const customer of route) visits[customer]++;
  }
  return visits.every((count, node) => count === (node === DEPOT ? 0 : 1));
}

/** The total length, or Infinity if the routes break any rule. */
export function feasibleCost(instance: RoutingInstance, routes: Routes): number {
  const isFeasible =
    routes.length <= instance.vehicles &&
    routes.every(
      (route) => route.length > 0 && isRouteFeasible(instance, route) && followsRoads(instance.metric, route),
    ) &&
    visitsEveryCustomerOnce(instance, routes);
  return isFeasible ? totalLength(instance, routes) : Infinity;
}

export function nodeCount({ metric }: RoutingInstance): number {
  return metric.size;
}

export function allCustomers({ metric }: RoutingInstance): number[] {
  return Array.from({ length: metric.size - 1 }, (_, index) => index + 1);
}

/** The same instance, to be searched on other terms where it has constraints. */
export function onTerms(
  instance: RoutingInstance,
  terms: Pick<Constraints, "isStrict" | "startsFull">,
): RoutingInstance {
  return { ...instance, constraints: instance.constraints && { ...instance.constraints, ...terms } };
}
