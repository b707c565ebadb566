// Routes on which any join of a head to a tail is judged in constant time (Nagata, Bräysy and Dullaert, 2010).
// A route that is read backward, with time running backward too, is again a route with windows. So each stop has two
// nodes: 2s faces forward and 2s + 1 backward. A move is written once, and serves both directions.

import { positivePart } from "../engine/rules.ts";
import { DEPOT, type Routes } from "../instance.ts";
import type { TimedInstance } from "../windows/time-windows.ts";

/** What follows a route's last node, and the route of a customer that has none. */
export const NONE = -1;

export type TwoWayRoutes = ReturnType<typeof createTwoWayRoutes>;

/** The same stop, facing the other way. */
export const mirror = (node: number) => node ^ 1;
export const nodeOf = (customer: number) => 2 * customer;

export function createTwoWayRoutes(
  { metric, demand: demands, capacity, sequencing }: TimedInstance,
  mostRoutes: number,
) {
  const { distance: distanceBetween, size } = metric;
  const { travel: timeBetween, hasOwnTimes } = sequencing;
  /** Each route has two stops of its own at the depot, whose nodes come after the customers'. */
  const firstDepotNode = nodeOf(size);
  const nodeCount = firstDepotNode + 4 * mostRoutes;
  const site = Int32Array.from({ length: nodeCount }, (_, node) => (node < firstDepotNode ? node >> 1 : DEPOT));
  const column = (valueFor: (site: number, node: number) => number) => Float64Array.from(site, valueFor);
  const demand = column((at) => demands[at]);
  const service = column((at) => (at === DEPOT ? 0 : sequencing.service[at]));
  const opening = (at: number) => (at === DEPOT ? sequencing.departure(DEPOT, 0) : sequencing.ready[at]);
  const ready = column((at, node) => (node & 1 ? -sequencing.due[at] - service[node] : opening(at)));
  const due = column((at, node) => (node & 1 ? -opening(at) - service[node] : sequencing.due[at]));

  /** A route's penalty is multiplied by the sum of these, to which its two ends bring 1. */
  const ownWeight = column((at) => (at === DEPOT ? 0.5 : 0));

  const next = new Int32Array(nodeCount);
  const routeOf = new Int32Array(nodeCount);
  /** The length of the arc to the next node. */
  const arc = new Float64Array(nodeCount);
  // These five sum up the route as far as the node, in its direction.
  const departure = new Float64Array(nodeCount);
  const warp = new Float64Array(nodeCount);
  const load = new Float64Array(nodeCount);
  const weight = new Float64Array(nodeCount);
  const position = new Int32Array(nodeCount);

  /** At 2r the node from which route r goes forward, and at 2r + 1 that from which it goes backward. */
  const origin = new Int32Array(2 * mostRoutes);
  const routeWarp = new Float64Array(mostRoutes);
  const routeWeight = new Float64Array(mostRoutes);
  const routeLoad = new Float64Array(mostRoutes);
  /** `visits` counts the nodes that were retimed or tried, as a measure of work. */
  const tally = { routes: 0, visits: 0 };

  const isLoadLimited = demands.reduce((sum, amount) => sum + amount) > capacity;
  const isCustomer = (node: number) => node < firstDepotNode;
  const previous = (node: number) => mirror(next[mirror(node)]);
  const startOf = (route: number) => origin[2 * route];
  const endOf = (route: number) => mirror(origin[2 * route + 1]);
  const overload = (amount: number) => positivePart(amount - capacity);
  const isViolated = (route: number) => routeWarp[route] > 0 || routeLoad[route] > capacity;

  function distance(from: number, to: number): number {
    // Backward the two change places. A branch here would double the code that V8 has to inline.
    const swap = (from ^ to) & -(from & 1);
    return distanceBetween(site[from ^ swap], site[to ^ swap]);
  }

  /** The time for an arc of this length. */
  const travel: (from: number, to: number, length: number) => number = hasOwnTimes
    ? (from, to) => (from & 1 ? timeBetween(site[to], site[from]) : timeBetween(site[from], site[to]))
    : (_from, _to, length) => length;

  function departureAfter(node: number, arrival: number): number {
    return Math.min(Math.max(arrival, ready[node]), due[node]) + service[node];
  }

  /** The warp from this node to the end of its route, for a vehicle that arrives at this time. */
  function warpFrom(node: number, arrival: number): number {
    return warp[mirror(node)] + positivePart(arrival + departure[mirror(node)]);
  }

  function link(from: number, to: number): void {
    next[from] = to;
    next[mirror(to)] = mirror(from);
    arc[from] = arc[mirror(to)] = distance(from, to);
  }

  /** Sums up the rest of the route, from a node whose own sums hold. */
  function sumFrom(start: number): void {
    const route = routeOf[start];
    let time = departure[start];
    let warped = warp[start];
    let carried = load[start];
    let weighed = weight[start];
    let from = start;
    for (let node = next[from], count = position[start]; node !== NONE; node = next[node]) {
      const arrival = time + travel(from, node, arc[from]);
      warp[node] = warped += positivePart(arrival - due[node]);
      departure[node] = time = departureAfter(node, arrival);
      load[node] = carried += demand[node];
      weight[node] = weighed += ownWeight[node];
      position[node] = ++count;
      routeOf[node] = routeOf[mirror(node)] = route;
      from = node;
    }
    tally.visits += (position[from] - position[start]) >> 2;
    origin[2 * route + (mirror(from) & 1)] = mirror(from);
    // Always the forward sums, so that rounding errors cannot differ from the incumbent's.
    routeWarp[route] = warp[endOf(route)];
    routeWeight[route] = weighed;
    routeLoad[route] = load[endOf(route)];
  }

  /** Call once the links between these two nodes of one route have changed. The route keeps the number of the first. */
  function retime(before: number, after: number): void {
    sumFrom(before);
    sumFrom(mirror(after));
  }

  function insert(node: number, before: number): void {
    const after = next[before];
    link(before, node);
    link(node, after);
    retime(before, after);
  }

  function remove(node: number): void {
    const [before, after] = [previous(node), next[node]];
    link(before, after);
    retime(before, after);
    routeOf[node] = routeOf[mirror(node)] = NONE;
  }

  /** Gives a route these customers. All routes that they come from must be set too. */
  function setRoute(route: number, customers: readonly number[]): void {
    const [start, end] = [startOf(route), endOf(route)];
    let from = start;
    for (const customer of customers) {
      link(from, nodeOf(customer));
      from = nodeOf(customer);
    }
    link(from, end);
    retime(start, end);
  }

  function addRoute(customers: readonly number[]): void {
    const route = tally.routes++;
    const start = firstDepotNode + 4 * route;
    for (const node of [start, mirror(start + 2)]) {
      origin[2 * route + (node & 1)] = node;
      routeOf[node] = route;
      next[mirror(node)] = NONE;
      departure[node] = ready[node];
      weight[node] = ownWeight[node];
    }
    setRoute(route, customers);
  }

  function reset(routes: Routes): void {
    routeOf.fill(NONE);
    tally.routes = 0;
    for (const customers of routes) addRoute(customers);
  }

  function customersOf(route: number): number[] {
    const customers: number[] = [];
    for (let node = next[startOf(route)]; isCustomer(node); node = next[node]) customers.push(node >> 1);
    return customers;
  }

  function isFeasible(): boolean {
    for (let route = 0; route < tally.routes; route++) if (isViolated(route)) return false;
    return true;
  }

  function currentRoutes(): Routes {
    return Array.from({ length: tally.routes }, (_, route) => customersOf(route)).filter(({ length }) => length > 0);
  }

  const ofNodes = {
    ownWeight,
    weight,
    ready,
    demand,
    service,
    due,
    next,
    routeOf,
    arc,
    departure,
    warp,
    load,
    position,
  };
  const ofRoutes = {
    startOf,
    endOf,
    routeWeight,
    routeWarp,
    routeLoad,
    customersOf,
    currentRoutes,
    isViolated,
    isFeasible,
  };
  const measures = { isCustomer, previous, overload, distance, travel, departureAfter, warpFrom };
  const changes = { link, retime, insert, remove, setRoute, addRoute, reset };
  return { capacity, isLoadLimited, size, mostRoutes, tally, ...ofNodes, ...ofRoutes, ...measures, ...changes };
}
