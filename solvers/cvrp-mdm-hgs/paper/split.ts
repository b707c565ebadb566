// Split (Prins, 2004) cuts a giant tour into routes at the least penalised cost; the linear form is Vidal's (2016).
import { DEPOT, type Routes, type RoutingInstance } from "../../../common/routing/instance.ts";
import type { Distance } from "../../../common/routing/metric.ts";
import type { Penalties } from "./individual.ts";

/** With a duration limit, routes are tried up to this multiple of either limit. */
const LARGEST_OVERRUN = 1.5;
/** Splitting for a limited fleet takes a table of vehicles times customers. */
const LARGEST_FLEET_TABLE = 4_000_000;

export type Split = (tour: number[], penalties: Penalties) => Routes;

export function createSplit(instance: RoutingInstance, distance: Distance): Split {
  const { demand, capacity, durationLimit, serviceTime, vehicles } = instance;
  const count = instance.metric.size - 1;
  // A cut is a place between customers: cut k has k customers before it.
  const loadBefore = new Float64Array(count + 1);
  /** The length of the route between two cuts is `opening[first] + closing[second]`. */
  const opening = new Float64Array(count + 1);
  const closing = new Float64Array(count + 1);
  const queue = new Int32Array(count + 1);

  function measure(tour: number[]): void {
    let travelled = 0;
    for (let cut = 0; cut < count; cut++) {
      const customer = tour[cut];
      if (cut > 0) travelled += distance(tour[cut - 1], customer);
      loadBefore[cut + 1] = loadBefore[cut] + demand[customer];
      opening[cut] = distance(DEPOT, customer) - travelled;
      closing[cut + 1] = travelled + distance(customer, DEPOT);
    }
  }

  /** Adds one route to the partial solutions in `before`. The queue holds the cuts that may yet start the best one. */
  function extendLinear(
    before: Float64Array,
    after: Float64Array,
    origin: Int32Array,
    { load: price }: Penalties,
  ): void {
    const base = (start: number) => before[start] + opening[start];
    const cost = (start: number, end: number) => {
      return base(start) + closing[end] + price * Math.max(0, loadBefore[end] - loadBefore[start] - capacity);
    };
    let front = 0;
    let back = 0;
    for (let end = 1; end <= count; end++) {
      const start = end - 1;
      const rival = back > front ? queue[back - 1] : start;
      if (back === front || base(start) <= base(rival) + price * (loadBefore[start] - loadBefore[rival])) {
        while (back > front && base(start) <= base(queue[back - 1])) back--;
        queue[back++] = start;
      }
      while (back - front > 1 && cost(queue[front], end) >= cost(queue[front + 1], end)) front++;
      after[end] = cost(queue[front], end);
      origin[end] = queue[front];
    }
  }

  function extendWithDurations(
    before: Float64Array,
    after: Float64Array,
    origin: Int32Array,
    penalties: Penalties,
  ): void {
    for (let end = 1; end <= count; end++) {
      after[end] = Infinity;
      for (let start = end - 1; start >= 0; start--) {
        const length = opening[start] + closing[end];
        const load = loadBefore[end] - loadBefore[start];
        const duration = length + serviceTime * (end - start);
        const excess =
          penalties.load * Math.max(0, load - capacity) + penalties.duration * Math.max(0, duration - durationLimit);
        if (before[start] + length + excess < after[end]) {
          after[end] = before[start] + length + excess;
          origin[end] = start;
        }
        if (load > LARGEST_OVERRUN * capacity || duration > LARGEST_OVERRUN * durationLimit) break;
      }
    }
  }

  const extend = durationLimit === Infinity ? extendLinear : extendWithDurations;

  function routesFrom(tour: number[], originOfLast: (routesAfter: number) => Int32Array): Routes {
    const routes: Routes = [];
    for (let end = count; end > 0; ) {
      const start = originOfLast(routes.length)[end];
      routes.push(tour.slice(start, end));
      end = start;
    }
    return routes.reverse();
  }

  function splitForFleet(tour: number[], penalties: Penalties): Routes | undefined {
    if (vehicles * count > LARGEST_FLEET_TABLE) return undefined;
    let costs = new Float64Array(count + 1).fill(Infinity, 1);
    const origins = Array.from({ length: vehicles }, () => {
      const origin = new Int32Array(count + 1);
      const extended = new Float64Array(count + 1);
      extend(costs, extended, origin, penalties);
      costs = extended;
      return origin;
    });
    return costs[count] < Infinity ? routesFrom(tour, (routesAfter) => origins[vehicles - 1 - routesAfter]) : undefined;
  }

  /** The last resort: as many routes as vehicles, of about equal load. */
  function splitEvenly(tour: number[]): Routes {
    const routes: Routes = Array.from({ length: vehicles }, () => []);
    for (const [cut, customer] of tour.entries()) {
      const share = loadBefore[count] > 0 ? loadBefore[cut] / loadBefore[count] : cut / count;
      routes[Math.min(vehicles - 1, Math.floor(share * vehicles))].push(customer);
    }
    return routes.filter((route) => route.length > 0);
  }

  const leastCost = new Float64Array(count + 1);
  const lastCut = new Int32Array(count + 1);
  return (tour, penalties) => {
    measure(tour);
    extend(leastCost, leastCost, lastCut, penalties);
    const routes = routesFrom(tour, () => lastCut);
    return routes.length <= vehicles ? routes : (splitForFleet(tour, penalties) ?? splitEvenly(tour));
  };
}
