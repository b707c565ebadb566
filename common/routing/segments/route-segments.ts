// For each customer, the segments from its route's start up to it and from it to the end. With those, any change is judged
// by joining a few. They are brought up to date when a route is next looked at, from where it changed.

import { emptied, scheduleOf } from "../constraints/schedule.ts";
import type { Stop } from "../constraints/stop.ts";
import type { Constraints, Vehicle } from "../constraints/vehicle.ts";
import type { LinkedRoutes } from "../engine/linked-routes.ts";
import { DEPOT } from "../instance.ts";
import { featuresOf } from "./features.ts";
import { createSegments } from "./segments.ts";

export type RouteSegments = ReturnType<typeof createRouteSegments>;

const CURSORS = 3;
const OUTDATED = -1;
/** What is stale of a route, if anything. */
export const STALE = { segments: 1, all: 2 };

export function createRouteSegments(routes: LinkedRoutes) {
  const { next, previous, first, last, count, typeOf, reloadBefore, slots, loaded } = routes;
  const { mostNodes: size } = loaded;
  const whole = loaded.current.instance.constraints as Constraints;
  const { vehicles, depots } = whole;
  const features = featuresOf(whole);
  const { hasReloads, needsSchedule } = features;

  // The slot of a customer alone is its own number.
  const [prefixes, suffixes, depotSlots] = [size, 2 * size, 3 * size];
  const starts = depotSlots + depots.length;
  const ends = starts + vehicles.length;
  /** Free for trying changes: two to build on, and one for a whole route. */
  const cursor = ends + vehicles.length;
  const trial = cursor + CURSORS - 1;
  const segments = createSegments(trial + 1, whole, features);
  const { join, endTrip, setStop, measure, heads: stops } = segments;

  /** A segment is up to date if it was made from its neighbour's as that is now. Each making gets a new stamp. */
  const stamp = Float64Array.from({ length: trial }, (_, slot) => slot);
  const madeFrom = new Float64Array(trial);
  const madeWithReload = new Int32Array(trial);
  const clock = { now: trial + 0.5 };
  const isStale = new Uint8Array(2 * slots);
  const position = new Int32Array(size);
  // As in the routes, the second half of each of these holds the committed values.
  const cost = new Float64Array(2 * slots);
  const overload = new Float64Array(2 * slots);
  const overtime = new Float64Array(2 * slots);
  /** A route's cost without its fixed cost and its duration's. */
  const legCost = new Float64Array(slots);
  const walk: Stop[] = [];

  for (const [depot, stop] of depots.entries()) setStop(depotSlots + depot, stop, 0);
  for (const { type, start, end } of vehicles) {
    setStop(starts + type, start, 0);
    setStop(ends + type, end, 0);
  }

  const prefixOf = (type: number, node: number) => (node === DEPOT ? starts + type : prefixes + node);
  const suffixOf = (type: number, node: number) => (node === DEPOT ? ends + type : suffixes + node);
  const following = (route: number, before: number) => (before === DEPOT ? first[route] : next[before]);
  const reloadOf = (node: number) =>
    hasReloads && node !== DEPOT && previous[node] !== DEPOT ? reloadBefore[node] : 0;

  /** Joins a segment that begins at the route's start to another, by way of a reload if `depot` is one. */
  function extend(target: number, source: number, depot: number, onward: number, vehicle: Vehicle): void {
    if (hasReloads && depot > 0) {
      join(target, source, depotSlots + depot, vehicle);
      endTrip(target, vehicle);
      join(target, target, onward, vehicle);
    } else join(target, source, onward, vehicle);
  }

  function prepend(target: number, node: number, depot: number, source: number, vehicle: Vehicle): void {
    if (hasReloads && depot > 0) {
      join(target, depotSlots + depot, source, vehicle);
      endTrip(target, vehicle);
      join(target, node, target, vehicle);
    } else join(target, node, source, vehicle);
  }

  /** Tells whether the segment must be made anew, and notes that it is. */
  function renews(slot: number, source: number, depot: number): boolean {
    if (madeFrom[slot] === stamp[source] && (!hasReloads || madeWithReload[slot] === depot)) return false;
    madeFrom[slot] = stamp[source];
    madeWithReload[slot] = depot;
    stamp[slot] = clock.now++;
    return true;
  }

  function beginWalk(vehicle: Vehicle): void {
    emptied(walk).push(vehicle.start);
  }

  function walkTo(node: number, depot: number): void {
    if (depot > 0) walk.push(depots[depot]);
    walk.push(stops[node]);
  }

  /** Fills `measure` for the route in `trial`, with the exact times of the walk. */
  function assessWalk(vehicle: Vehicle): void {
    walk.push(vehicle.end);
    const { duration, warp } = scheduleOf(vehicle, walk);
    segments.assessWith(trial, vehicle, duration, warp);
  }

  function renewSegments(route: number, vehicle: Vehicle): void {
    const { type } = vehicle;
    let source = ends + type;
    for (let node = last[route], depot = 0; node !== DEPOT; depot = reloadOf(node), node = previous[node]) {
      if (renews(suffixes + node, source, depot)) prepend(suffixes + node, node, depot, source, vehicle);
      source = suffixes + node;
    }
    source = starts + type;
    for (let node = first[route], passed = 0; node !== DEPOT; node = next[node]) {
      const depot = reloadOf(node);
      if (renews(prefixes + node, source, depot)) extend(prefixes + node, source, depot, node, vehicle);
      position[node] = passed++;
      source = prefixes + node;
    }
    join(trial, source, ends + type, vehicle);
  }

  function renew(route: number): void {
    const hasTotals = isStale[route] === STALE.segments;
    isStale[route] = 0;
    if (count[route] === 0) {
      cost[route] = overload[route] = overtime[route] = legCost[route] = 0;
      return;
    }
    const vehicle = vehicles[typeOf[route]];
    renewSegments(route, vehicle);
    legCost[route] = segments.costOf(trial);
    if (hasTotals) return;
    if (needsSchedule) {
      beginWalk(vehicle);
      for (let node = first[route]; node !== DEPOT; node = next[node]) walkTo(node, reloadOf(node));
      assessWalk(vehicle);
    } else segments.assess(trial, vehicle);
    cost[route] = measure.cost;
    overload[route] = measure.overload;
    overtime[route] = measure.overtime;
  }

  /** Spares a changed route its schedule, where the totals are known. */
  function setTotals(route: number, ofCost: number, ofOverload: number, ofOvertime: number): void {
    isStale[route] = STALE.segments;
    cost[route] = ofCost;
    overload[route] = ofOverload;
    overtime[route] = ofOvertime;
  }

  /** Call before a route's segments or totals are read. It uses `trial`. */
  function fresh(route: number): number {
    if (isStale[route]) renew(route);
    return route;
  }

  /** For a customer who is on no route. */
  function setCustomer(node: number, stop: Stop, prize: number): void {
    setStop(node, stop, prize);
    madeFrom[prefixes + node] = madeFrom[suffixes + node] = OUTDATED;
  }

  const ofRoutes = { isStale, cost, overload, overtime, legCost, position, fresh, setTotals };
  const ofNodes = { stops, prefixOf, suffixOf, following, reloadOf, setCustomer };
  const walking = { beginWalk, walkTo, assessWalk };
  return { segments, features, vehicles, cursor, trial, extend, ...ofRoutes, ...ofNodes, ...walking };
}
