import { DEPOT, type Routes, type RoutingInstance } from "../../../common/routing/instance.ts";
import type { Distance } from "../../../common/routing/metric.ts";
import type { Penalties } from "./individual.ts";

export type RouteTable = ReturnType<typeof createRouteTable>;

/**
 * The local search's solution, with running totals from which any move is costed in constant time.
 * A stop is a customer or the start of a route, `startOf(route)`, so that a move can place customers first.
 */
export function createRouteTable(instance: RoutingInstance, distance: Distance) {
  const { demand, capacity, durationLimit, serviceTime } = instance;
  const { size } = instance.metric;
  const slots = Math.min(instance.vehicles, size);
  const stops = size + slots;
  const hasDurationLimit = durationLimit < Infinity;

  const customersOf: number[][] = [];
  const load = new Float64Array(slots);
  const length = new Float64Array(slots);
  const count = new Int32Array(slots);
  const penalty = new Float64Array(slots);
  /** What the route's length would be backwards. */
  const reversedLength = new Float64Array(slots);
  const changedAt = new Int32Array(slots);

  const routeOf = new Int32Array(stops);
  const next = new Int32Array(stops);
  const previous = new Int32Array(stops);
  const arcOut = new Float64Array(stops);
  const arcIn = new Float64Array(stops);
  /** Totals from the depot up to and including a stop. */
  const countTo = new Int32Array(stops);
  const loadTo = new Float64Array(stops);
  const lengthTo = new Float64Array(stops);
  const reversedLengthTo = new Float64Array(stops);

  const prices: Penalties = { load: 0.5, duration: 0.5 };
  /** `now` counts changes of routes; a move must gain `leastGain`, or rounding errors could cycle for ever. */
  const state = { now: 0, leastGain: 0.5 };

  function startOf(route: number): number {
    return size + route;
  }

  function nodeAt(stop: number): number {
    return stop < size ? stop : DEPOT;
  }

  /** The change in a route's penalty if its totals change by these amounts. */
  function penaltyChange(route: number, addedLoad: number, addedLength: number, addedCount: number): number {
    const overload = load[route] + addedLoad - capacity;
    const change = (overload > 0 ? prices.load * overload : 0) - penalty[route];
    if (!hasDurationLimit) return change;
    const overtime = length[route] + addedLength + serviceTime * (count[route] + addedCount) - durationLimit;
    return overtime > 0 ? change + prices.duration * overtime : change;
  }

  function setRoute(route: number, customers: number[]): void {
    let stop = startOf(route);
    let node = DEPOT;
    routeOf[stop] = route;
    for (const customer of customers) {
      const arc = distance(node, customer);
      next[stop] = customer;
      arcOut[stop] = arc;
      arcIn[customer] = arc;
      previous[customer] = node;
      routeOf[customer] = route;
      countTo[customer] = countTo[stop] + 1;
      loadTo[customer] = loadTo[stop] + demand[customer];
      lengthTo[customer] = lengthTo[stop] + arc;
      reversedLengthTo[customer] = reversedLengthTo[stop] + distance(customer, node);
      stop = customer;
      node = customer;
    }
    next[stop] = DEPOT;
    arcOut[stop] = distance(node, DEPOT);
    customersOf[route] = customers;
    count[route] = customers.length;
    load[route] = loadTo[stop];
    length[route] = lengthTo[stop] + arcOut[stop];
    reversedLength[route] = reversedLengthTo[stop] + distance(DEPOT, node);
    penalty[route] = 0;
    penalty[route] = penaltyChange(route, 0, 0, 0);
    changedAt[route] = ++state.now;
  }

  function reset(routes: Routes, penalties: Penalties): void {
    prices.load = penalties.load;
    prices.duration = penalties.duration;
    state.now = 0;
    customersOf.length = 0;
    for (const [route, customers] of routes.entries()) setRoute(route, customers);
    state.leastGain = 1e-11 * (1 + penalisedCost());
  }

  function penalisedCost(): number {
    return customersOf.reduce((cost, _, route) => cost + length[route] + penalty[route], 0);
  }

  /** An unused vehicle, or -1. */
  function emptyRoute(): number {
    const routeCount = customersOf.length;
    for (let route = routeCount - 1; route >= 0; route--) {
      if (count[route] === 0) return route;
    }
    if (routeCount === slots) return -1;
    setRoute(routeCount, []);
    return routeCount;
  }

  const ofRoutes = { customersOf, load, length, count, penalty, reversedLength, changedAt };
  const ofStops = { routeOf, next, previous, arcIn, arcOut, countTo, loadTo, lengthTo, reversedLengthTo };
  const operations = { startOf, nodeAt, penaltyChange, setRoute, reset, penalisedCost, emptyRoute };
  return { instance, distance, state, ...ofRoutes, ...ofStops, ...operations };
}
