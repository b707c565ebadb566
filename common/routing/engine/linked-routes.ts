import { DEPOT } from "../instance.ts";
import type { Plan } from "../plan.ts";
import type { LoadedInstance } from "./loaded-instance.ts";

export const UNROUTED = -1;

export type LinkedRoutes = ReturnType<typeof createLinkedRoutes>;

/**
 * Routes as doubly linked lists, in which the depot ends every list. Changes are provisional until `commit`, and both
 * that and `rollBack` cost in proportion to what changed.
 */
export function createLinkedRoutes(loaded: LoadedInstance) {
  const { demand, distance, current, mostNodes: size } = loaded;
  const slots = current.vehicles;

  // Each array holds the current values in its first half, and the committed ones in its second.
  const next = new Int32Array(2 * size);
  const previous = new Int32Array(2 * size);
  const routeOf = new Int32Array(2 * size);
  const arcIn = new Float64Array(2 * size);
  const arcOut = new Float64Array(2 * size);
  const hasReloads =
    current.instance.constraints?.vehicles.some(({ reloadDepots }) => reloadDepots.length > 0) ?? false;
  /** The depot at which a vehicle reloads on its way to each customer, or 0. That of a route's first does not count. */
  const reloadBefore = new Int32Array(2 * size);
  const first = new Int32Array(2 * slots);
  const last = new Int32Array(2 * slots);
  const count = new Int32Array(2 * slots);
  const typeOf = new Int32Array(2 * slots);
  const load = new Float64Array(2 * slots);
  const length = new Float64Array(2 * slots);

  /** The customers that the latest ruin took out. */
  const removed = new Int32Array(size);
  /** May list a node several times, which is cheaper than asking. A removal and an insertion list five between them. */
  const changedNodes = new Int32Array(16 * size + 64);
  const changedRoutes = new Int32Array(slots);
  const isRouteChanged = new Uint8Array(slots);
  /** Routes from `routesInUse` on are empty. */
  const tally = { changedNodes: 0, changedRoutes: 0, routesInUse: 0 };

  function noteNode(node: number): void {
    changedNodes[tally.changedNodes++] = node;
  }

  function noteRoute(route: number): void {
    if (isRouteChanged[route]) return;
    isRouteChanged[route] = 1;
    changedRoutes[tally.changedRoutes++] = route;
  }

  /** Returns the arc's length. What this writes to the depot's own fields is never read. */
  function link(route: number, from: number, to: number): number {
    const arc = distance(from, to);
    next[from] = to;
    previous[to] = from;
    arcOut[from] = arc;
    arcIn[to] = arc;
    if (from === DEPOT) first[route] = to;
    if (to === DEPOT) last[route] = from;
    return arc;
  }

  /** Removes up to `most` customers from `start` on, appends them to `removed`, and returns its new length. */
  function removeString(start: number, most: number, removedCount: number): number {
    const route = routeOf[start];
    const before = previous[start];
    let total = removedCount;
    let lostLength = arcIn[start];
    let lostLoad = 0;
    let customer = start;
    for (; total < removedCount + most && customer !== DEPOT; customer = next[customer]) {
      lostLength += arcOut[customer];
      lostLoad += demand[customer];
      routeOf[customer] = UNROUTED;
      removed[total++] = customer;
      noteNode(customer);
    }
    noteNode(before);
    noteNode(customer);
    noteRoute(route);
    length[route] += link(route, before, customer) - lostLength;
    load[route] -= lostLoad;
    count[route] -= total - removedCount;
    return total;
  }

  /** Inserts a removed customer just after `before`, which may be the depot. */
  function insert(customer: number, route: number, before: number): void {
    const after = before === DEPOT ? first[route] : next[before];
    noteNode(before);
    noteNode(after);
    noteRoute(route);
    length[route] += link(route, before, customer) + link(route, customer, after) - distance(before, after);
    load[route] += demand[customer];
    count[route]++;
    routeOf[customer] = route;
  }

  /** Inserts `removed[start]` up to but not including `removed[end]` just after `before`, in that order or turned round. */
  function insertString(start: number, end: number, isReversed: boolean, route: number, before: number): void {
    const after = before === DEPOT ? first[route] : next[before];
    let addedLength = -distance(before, after);
    let addedLoad = 0;
    let from = before;
    for (let place = start; place < end; place++) {
      const customer = removed[isReversed ? start + end - 1 - place : place];
      addedLength += link(route, from, customer);
      addedLoad += demand[customer];
      routeOf[customer] = route;
      from = customer;
    }
    noteNode(before);
    noteNode(after);
    noteRoute(route);
    length[route] += addedLength + link(route, from, after);
    load[route] += addedLoad;
    count[route] += end - start;
  }

  function setType(route: number, type: number): void {
    noteRoute(route);
    typeOf[route] = type;
  }

  /** Also call it for a customer who is inserted, but was not just removed. */
  function setReload(customer: number, depot: number): void {
    noteNode(customer);
    reloadBefore[customer] = depot;
  }

  /** An unused vehicle, or UNROUTED. */
  function emptyRoute(): number {
    for (let route = tally.routesInUse - 1; route >= 0; route--) {
      if (count[route] === 0) return route;
    }
    return tally.routesInUse < current.vehicles ? tally.routesInUse++ : UNROUTED;
  }

  /** Copies what changed from one half of the arrays to the other. */
  function copyChanges(sourceHalf: number, targetHalf: number): void {
    for (let index = tally.changedNodes - 1; index >= 0; index--) {
      const source = changedNodes[index] + sourceHalf * size;
      const target = changedNodes[index] + targetHalf * size;
      next[target] = next[source];
      previous[target] = previous[source];
      routeOf[target] = routeOf[source];
      arcIn[target] = arcIn[source];
      arcOut[target] = arcOut[source];
      if (hasReloads) reloadBefore[target] = reloadBefore[source];
    }
    for (let index = tally.changedRoutes - 1; index >= 0; index--) {
      const route = changedRoutes[index];
      const source = route + sourceHalf * slots;
      const target = route + targetHalf * slots;
      first[target] = first[source];
      last[target] = last[source];
      count[target] = count[source];
      typeOf[target] = typeOf[source];
      load[target] = load[source];
      length[target] = length[source];
      isRouteChanged[route] = 0;
    }
    tally.changedNodes = 0;
    tally.changedRoutes = 0;
  }

  function commit(): void {
    copyChanges(0, 1);
  }

  function rollBack(): void {
    copyChanges(1, 0);
  }

  /** Where `count`, `load` and `length` hold a route's values as of the last commit. */
  function committed(route: number): number {
    return route + slots;
  }

  /** How many more routes have customers than at the last commit. */
  function routesOpened(): number {
    let opened = 0;
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      opened += Number(count[route] > 0) - Number(count[committed(route)] > 0);
    }
    return opened;
  }

  /** Takes these routes, which the fleet must suffice for, and returns the customers that they leave unrouted. */
  function reset(routes: Plan): number[] {
    routeOf.fill(UNROUTED);
    for (let route = 0; route < Math.max(routes.length, tally.routesInUse); route++) {
      const { customers = [], type = 0, reloads = [] } = routes[route] ?? {};
      first[route] = DEPOT;
      length[route] = load[route] = count[route] = 0;
      removed.set(customers);
      for (const [position, customer] of customers.entries()) setReload(customer, reloads[position] ?? 0);
      insertString(0, customers.length, false, route, DEPOT);
      typeOf[route] = type;
    }
    tally.routesInUse = routes.length;
    commit();
    routeOf.copyWithin(size, 0, current.size);
    const unrouted: number[] = [];
    for (let customer = 1; customer < current.size; customer++) {
      if (routeOf[customer] !== UNROUTED) continue;
      noteNode(customer);
      unrouted.push(customer);
    }
    return unrouted;
  }

  const ofCustomers = { next, previous, routeOf, arcIn, arcOut, reloadBefore, removed };
  const ofRoutes = { first, last, count, typeOf, load, length, changedRoutes };
  const changes = { removeString, insert, insertString, setType, setReload, emptyRoute, reset };
  const history = { commit, rollBack, committed, routesOpened };
  return { loaded, distance, slots, hasReloads, tally, ...ofCustomers, ...ofRoutes, ...changes, ...history };
}
