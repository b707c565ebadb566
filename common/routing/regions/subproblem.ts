import type { Reduction } from "../../mining/method.ts";
import { instanceOfSegments, joinable } from "../contraction.ts";
import {
  depotLength,
  type Routes,
  type RoutingInstance,
  routeLength,
  routeLoad,
  totalLength,
  vehicleTypes,
} from "../instance.ts";
import { isDriven, type Plan, renumbered, stopsOf, withLeftOut } from "../plan.ts";
import type { Region } from "./region-choice.ts";

export interface Scales {
  /** The units of temperature. Where long arcs join tight clusters, the first follows those and the second the short ones. */
  longArc: number;
  shortArc: number;
  /** What a unit of length costs, on average. */
  unitCost: number;
  /** The unit of the penalty for overload. */
  costPerDemand: number;
  routeSize: number;
  /** The mean length of a route's two arcs at the depot. */
  roundTrip: number;
  /** The share of the routes' capacity that is used. */
  fill: number;
}

/** A region as an instance of its own. */
export interface Subproblem extends Reduction<RoutingInstance, Plan>, Scales {
  /** Its driven routes. */
  start: Plan;
  /** For each stop, the first customer of its path. */
  customerAt: number[];
  /** The stops that are one customer each. */
  seeds: Int32Array;
}

/** A forbidden arc that could not be avoided must not set the temperature. */
const WIDEST_ARC_RATIO = 50;

/** The root mean square and the geometric mean of the arcs at free customers, leaving out those of no length. */
function arcScales({ metric }: RoutingInstance, routes: Routes, free?: Set<number>) {
  const sums = { count: 0, squares: 0, logarithms: 0 };
  for (const route of routes) {
    for (let place = 1; place < route.length; place++) {
      const arc = free && !free.has(route[place]) ? 0 : metric.distance(route[place - 1], route[place]);
      if (arc <= 0) continue;
      sums.count++;
      sums.squares += arc * arc;
      sums.logarithms += Math.log(arc);
    }
  }
  if (sums.count === 0) return undefined;
  const shortArc = Math.exp(sums.logarithms / sums.count);
  return { shortArc, longArc: Math.min(WIDEST_ARC_RATIO * shortArc, Math.sqrt(sums.squares / sums.count)) };
}

function costsOf(whole: RoutingInstance, routes: Plan) {
  const types = vehicleTypes(whole);
  const sums = { driving: 0, fixed: 0, capacity: 0 };
  for (const { type, customers } of routes) {
    const { unitCost, fixedCost, capacity } = types[Math.max(0, type)];
    sums.driving += unitCost * routeLength(whole, customers);
    sums.fixed += fixedCost;
    sums.capacity += capacity;
  }
  return sums;
}

/** Where nothing is driven yet, they are those of a vehicle for each job. */
export function scalesOf(whole: RoutingInstance, region: Region): Scales {
  const plan = region.routes.some(isDriven) ? region.routes.filter(isDriven) : region.routes;
  const routes = plan.map(({ customers }) => customers);
  const length = totalLength(whole, routes);
  const customers = routes.flat();
  const load = routeLoad(whole, customers);
  const { driving, fixed, capacity } = costsOf(whole, plan);
  const anyArc = length / customers.length || 1;
  return {
    ...(arcScales(whole, routes, region.free) ?? { longArc: anyArc, shortArc: anyArc }),
    // The fallbacks are for instances where driving, or everything, is free.
    unitCost: (driving || fixed) / length || 1,
    costPerDemand: (driving + fixed || 1) / (load || 1),
    routeSize: customers.length / routes.length,
    roundTrip: depotLength(whole, routes) / routes.length,
    fill: load / capacity || 0,
  };
}

/** Each free customer alone, and each stretch of the others. */
function pathsOfRegion(whole: RoutingInstance, { routes, free }: Region): Routes {
  const paths: Routes = [];
  for (const route of routes.map((each) => stopsOf(whole, each))) {
    for (const [place, customer] of route.entries()) {
      if (free && place > 0 && !free.has(customer) && !free.has(route[place - 1]))
        paths[paths.length - 1].push(customer);
      else paths.push([customer]);
    }
  }
  // Close numbers are close nodes, which the engine's cache and its neighbour lists rely on.
  return joinable(whole, paths).sort(([first], [second]) => first - second);
}

export function subproblemOf(whole: RoutingInstance, region: Region, vehicles: number): Subproblem {
  const { routes, free } = region;
  const paths = pathsOfRegion(whole, region);
  const { instance, fixedCost, shrink, expand } = instanceOfSegments({ ...whole, vehicles }, paths);
  const isSeed = (path: number[]) => path.length === 1 && (free?.has(path[0]) ?? true);
  return {
    instance,
    fixedCost,
    expand: (plan) => renumbered(withLeftOut(instance, plan), expand),
    start: renumbered(routes.filter(isDriven), shrink),
    customerAt: [0, ...paths.map(([first]) => first)],
    seeds: Int32Array.from(paths.keys(), (index) => index + 1).filter((stop) => isSeed(paths[stop - 1])),
    ...scalesOf(whole, region),
  };
}
