// The small moves under constraints: the CROSS exchange (Taillard and others, 1997), of which relocation, swap and 2-opt* are
// cases, and 2-opt. Distances point to a move, and segments judge it.

import type { Random } from "../../search/random.ts";
import { mayServe } from "../constraints/legs.ts";
import { UNROUTED } from "../engine/linked-routes.ts";
import { NEAREST } from "../engine/loaded-instance.ts";
import type { ProposeMove } from "../engine/rules.ts";
import { DEPOT } from "../instance.ts";
import type { PricedRoutes } from "./priced-routes.ts";

export function createSegmentMoves(priced: PricedRoutes, random: Random): ProposeMove {
  const { routes, segments, vehicles, stops, position, cursor, trial, fresh, extend, prefixOf, suffixOf } = priced;
  const { reloadOf, riseOf, penaltyOf, timePenalty } = priced;
  const { isTimed, hasReloads, hasShipments } = priced.features;
  const { assess, finishOf, warpOf } = segments;
  const { next, previous, routeOf, typeOf, arcIn, arcOut, distance, removeString, insertString, setReload } = routes;
  const { demand, nearest, current } = routes.loaded;
  const timeScale = current.instance.constraints?.scales.time ?? 1;
  const otherCursor = cursor + 1;

  const lateness = (route: number, warp: number) => (isTimed ? timePenalty(route, timeScale * warp) : 0);
  const aboardAfter = (node: number) =>
    hasShipments ? Number(stops[node].role === "load") - Number(stops[node].role === "unload") : 0;

  /** What a route is charged more if it is the segment in `source` and then its own stops from `rest` on. */
  function riseWith(route: number, source: number, rest: number, isEmptied: boolean): number {
    if (isEmptied) return -priced.cost[route] - penaltyOf(route);
    const vehicle = vehicles[typeOf[route]];
    const depot = segments.tails[source] === vehicle.start ? 0 : reloadOf(rest);
    extend(trial, source, depot, suffixOf(vehicle.type, rest), vehicle);
    assess(trial, vehicle);
    return riseOf(route);
  }

  /** Goes on from a segment over a stretch of another route, with the stretch's reloads. */
  function follow(target: number, source: number, route: number, start: number, end: number): void {
    const vehicle = vehicles[typeOf[route]];
    for (let node = start, from = source; ; node = next[node], from = target) {
      extend(target, from, segments.tails[from] === vehicle.start ? 0 : reloadOf(node), node, vehicle);
      if (node === end) return;
    }
  }

  function swapStretches(customer: number, size: number, other: number, otherSize: number, otherBeyond: number): void {
    const route = routeOf[customer];
    const otherRoute = routeOf[other];
    const outside = previous[other];
    const [reload, laterReload] = [reloadOf(other), reloadOf(otherBeyond)];
    let beyond = next[customer];
    for (let passed = 0; passed < size; passed++) beyond = next[beyond];
    const ownLaterReload = reloadOf(beyond);
    removeString(other, otherSize, 0);
    if (size > 0) removeString(next[customer], size, otherSize);
    insertString(0, otherSize, false, route, customer);
    insertString(otherSize, otherSize + size, false, otherRoute, outside);
    if (!hasReloads) return;
    setReload(other, reload);
    if (beyond !== DEPOT) setReload(beyond, ownLaterReload);
    if (otherBeyond !== DEPOT) setReload(otherBeyond, laterReload);
  }

  /**
   * Trades the stretch that follows the customer for the one that starts at `other`. The lighter or the earlier stretch grows,
   * until the far ends can be joined within the allowance. The cursors follow only as far as an end that is worth judging.
   */
  function exchangeFrom(customer: number, other: number, allowance: number, balancesLoads: boolean): boolean {
    const route = routeOf[customer];
    const otherRoute = fresh(routeOf[other]);
    const vehicle = vehicles[typeOf[route]];
    const otherVehicle = vehicles[typeOf[otherRoute]];
    const outside = previous[other];
    const spare = allowance + penaltyOf(route) + penaltyOf(otherRoute);
    let end = outside;
    let beyond = next[customer];
    let arc = distance(end, beyond);
    const room = spare + arcOut[customer] + arcIn[other] - distance(customer, other) - arc;
    if (room <= lateness(route, finishOf(prefixOf(vehicle.type, customer)) - stops[other].due)) return false;
    if (!mayServe(vehicle, stops[other])) return false;
    let otherEnd = other;
    let size = 0;
    let otherSize = 1;
    let aboard = 0;
    let otherAboard = aboardAfter(other);
    let source = prefixOf(vehicle.type, customer);
    let otherSource = prefixOf(otherVehicle.type, outside);
    let unfollowed = other;
    let otherUnfollowed = beyond;
    for (let gainedLoad = demand[other]; aboard >= 0 && otherAboard >= 0; ) {
      const otherBeyond = next[otherEnd];
      const left = room + arc + arcOut[otherEnd] - distance(otherEnd, beyond) - distance(end, otherBeyond);
      if (left > 0 && aboard === 0 && otherAboard === 0) {
        if (unfollowed !== otherBeyond) follow(cursor, source, route, unfollowed, otherEnd);
        if (otherUnfollowed !== beyond) follow(otherCursor, otherSource, otherRoute, otherUnfollowed, end);
        source = cursor;
        if (size > 0) otherSource = otherCursor;
        unfollowed = otherBeyond;
        otherUnfollowed = beyond;
        if (lateness(route, warpOf(source)) + lateness(otherRoute, warpOf(otherSource)) >= room) return false;
        const isEmptied = end === DEPOT && otherBeyond === DEPOT;
        if (
          riseWith(route, source, beyond, false) + riseWith(otherRoute, otherSource, otherBeyond, isEmptied) <
          allowance
        ) {
          if (hasShipments && !(isWhole(next[customer], size) && isWhole(other, otherSize))) return false;
          swapStretches(customer, size, other, otherSize, otherBeyond);
          return true;
        }
      }
      const isBehind = balancesLoads ? gainedLoad > 0 : finishAt(beyond) < finishAt(otherBeyond);
      if (beyond !== DEPOT && (isBehind || otherBeyond === DEPOT)) {
        if (!mayServe(otherVehicle, stops[beyond])) return false;
        end = beyond;
        beyond = next[end];
        arc = arcOut[end];
        gainedLoad -= demand[end];
        aboard += aboardAfter(end);
        size++;
      } else if (otherBeyond !== DEPOT && mayServe(vehicle, stops[otherBeyond])) {
        otherEnd = otherBeyond;
        gainedLoad += demand[otherEnd];
        otherAboard += aboardAfter(otherEnd);
        otherSize++;
      } else return false;
    }
    return false;
  }

  const finishAt = (node: number) => (node === DEPOT ? 0 : finishOf(prefixOf(0, node)));

  /** Whether a stretch has both stops of each of its shipments. */
  function isWhole(start: number, size: number): boolean {
    for (let node = start, left = size; left > 0; node = next[node], left--) {
      const offset = position[priced.nextOfJob[node]] - position[start];
      if (aboardAfter(node) !== 0 && (offset < 0 || offset >= size)) return false;
    }
    return true;
  }

  /** Turns the stretch round that lies after `before` and ends with `end`. */
  function reverseUpTo(before: number, end: number, allowance: number): boolean {
    const route = routeOf[end];
    const start = priced.following(route, before);
    const after = next[end];
    const room =
      allowance + penaltyOf(route) + arcIn[start] + arcOut[end] - distance(before, end) - distance(start, after);
    if (room <= 0 || start === end || reloadOf(start) > 0) return false;
    const vehicle = vehicles[typeOf[route]];
    for (
      let node = end, source = prefixOf(vehicle.type, before);
      node !== before;
      node = previous[node], source = cursor
    ) {
      const isTied = aboardAfter(node) < 0 && position[priced.nextOfJob[node]] >= position[start];
      if (isTied || reloadOf(node) > 0) return false;
      extend(cursor, source, 0, node, vehicle);
      if (lateness(route, warpOf(cursor)) >= room) return false;
    }
    if (riseWith(route, cursor, after, false) >= allowance) return false;
    insertString(0, removeString(start, position[end] - position[start] + 1, 0), true, route, before);
    if (hasReloads) setReload(start, 0);
    return true;
  }

  function reverseBetween(customer: number, other: number, allowance: number): boolean {
    const isFirst = position[customer] < position[other];
    const earlier = isFirst ? customer : other;
    const later = isFirst ? other : customer;
    if (next[earlier] === later) return false;
    return reverseUpTo(earlier, later, allowance) || reverseUpTo(previous[earlier], previous[later], allowance);
  }

  return function proposeMove(customer, allowance) {
    if (routeOf[customer] === UNROUTED) return false;
    const route = fresh(routeOf[customer]);
    const balancesLoads = !isTimed || random.chance(0.5);
    const tried = current.nearestCount;
    for (let left = tried, rank = random.below(tried); left > 0; left--, rank = rank + 1 === tried ? 0 : rank + 1) {
      const other = nearest[customer * NEAREST + rank];
      if (routeOf[other] === UNROUTED) continue;
      const isFound =
        routeOf[other] === route
          ? reverseBetween(customer, other, allowance)
          : exchangeFrom(customer, other, allowance, balancesLoads);
      if (isFound) return true;
    }
    return false;
  };
}
