// What it costs to put a job at a given place. A bound rules most places out, segments judge the rest, and where their times
// are only bounds, a schedule has the last word.

import type { Random } from "../../search/random.ts";
import { drive, leastStay, leg } from "../constraints/legs.ts";
import type { Vehicle } from "../constraints/vehicle.ts";
import { UNROUTED } from "../engine/linked-routes.ts";
import { positivePart } from "../engine/rules.ts";
import { DEPOT } from "../instance.ts";
import type { PricedRoutes } from "./priced-routes.ts";

export type Placing = ReturnType<typeof createPlacing>;

/** A stop just after `before`, with the reloads before and after it. A shipment's second stop goes just after `unloadAfter`. */
class Place {
  cost = 0.5;
  route = UNROUTED;
  type = 0;
  stop = DEPOT;
  before = DEPOT;
  reload = 0;
  nextReload = 0;
  unloadAfter = DEPOT;
  /** Of the route with the job. */
  routeCost = 0.5;
  overload = 0.5;
  overtime = 0.5;
}

export function createPlacing(priced: PricedRoutes, random: Random, blinkRate: number) {
  const { routes, segments, stops, prize, nextOfJob, legCost, cursor, trial, extend, prefixOf, suffixOf } = priced;
  const { following, reloadOf, riseOf, penaltyOf, loadPenalty, timePenalty, beginWalk, walkTo, assessWalk } = priced;
  const { isTimed, hasReloads, hasReleases, needsSchedule } = priced.features;
  const { heads, tails, costOf, warpOf, finishOf, earliestOf, latestOf, assess, measure } = segments;
  const { next, first, last, count } = routes;
  const { time: timeScale } = routes.loaded.current.instance.constraints?.scales ?? { time: 1 };
  const [best, tried] = [new Place(), new Place()];

  /** The most that a route's charge can fall by taking a stop, apart from its legs and its times. */
  function creditFor(route: number, vehicle: Vehicle, node: number): number {
    const isBounded = !hasReloads && count[route] > 0 && stops[node].role !== "load" && stops[node].role !== "unload";
    const overload = isBounded ? segments.leastOverload(prefixOf(vehicle.type, last[route]), node, vehicle) : 0;
    return penaltyOf(route) + prize[node] - loadPenalty(route, overload);
  }

  /** No less than this is added to the route's charge by taking the stop just after `before`. The cheapest tests come first. */
  function leastRise(
    route: number,
    vehicle: Vehicle,
    before: number,
    node: number,
    credit: number,
    limit: number,
  ): number {
    const prefix = prefixOf(vehicle.type, before);
    const suffix = suffixOf(vehicle.type, following(route, before));
    const stop = stops[node];
    const from = tails[prefix];
    const leaving = isTimed ? finishOf(prefix) + leastStay(vehicle, from) : 0;
    const stay = isTimed ? leastStay(vehicle, stop) : 0;
    if (isTimed) {
      const warp = positivePart(leaving - stop.due) + positivePart(earliestOf(node) + stay - latestOf(suffix));
      if (timePenalty(route, timeScale * warp) - credit >= limit) return Infinity;
    }
    drive(vehicle, from, stop);
    if (leg.faults > 0 && limit < Infinity) return Infinity;
    const { cost, time } = leg;
    drive(vehicle, stop, heads[suffix]);
    const rise = costOf(prefix) + costOf(suffix) - legCost[route] + cost + leg.cost - credit;
    if (!isTimed) return rise;
    const start = Math.min(Math.max(leaving + time, earliestOf(node)), stop.due);
    const added = positivePart(leaving + time - stop.due) + positivePart(start + stay + leg.time - latestOf(suffix));
    return rise + timePenalty(route, timeScale * (warpOf(prefix) + warpOf(suffix) + added));
  }

  function assessTried(vehicle: Vehicle): void {
    const { route, stop, before, unloadAfter } = tried;
    const isShipment = stops[stop].role === "load";
    beginWalk(vehicle);
    for (let node = DEPOT; ; ) {
      if (node === before) walkTo(stop, tried.reload);
      if (isShipment && unloadAfter === (node === before ? stop : node)) walkTo(nextOfJob[stop], 0);
      const onward = node === DEPOT ? first[route] : next[node];
      if (onward === DEPOT) break;
      walkTo(onward, node === before ? tried.nextReload : reloadOf(onward));
      node = onward;
    }
    assessWalk(vehicle);
  }

  /** Takes the place in `tried` for the best, if the route in `trial` makes it that. */
  function judge(vehicle: Vehicle): void {
    assess(trial, vehicle);
    if (riseOf(tried.route) >= best.cost || (best.route !== UNROUTED && random.chance(blinkRate))) return;
    if (needsSchedule) assessTried(vehicle);
    const cost = riseOf(tried.route);
    if (cost >= best.cost) return;
    best.cost = cost;
    best.route = tried.route;
    best.type = vehicle.type;
    best.stop = tried.stop;
    best.before = tried.before;
    best.reload = tried.reload;
    best.nextReload = tried.nextReload;
    best.unloadAfter = tried.unloadAfter;
    best.routeCost = measure.cost;
    best.overload = measure.overload;
    best.overtime = measure.overtime;
  }

  function aim(route: number, before: number, stop: number, reload: number, nextReload: number): void {
    tried.route = route;
    tried.before = before;
    tried.stop = stop;
    tried.reload = reload;
    tried.nextReload = nextReload;
  }

  function tryWith(
    route: number,
    vehicle: Vehicle,
    before: number,
    node: number,
    reload: number,
    nextReload: number,
  ): void {
    aim(route, before, node, reload, nextReload);
    extend(cursor, prefixOf(vehicle.type, before), reload, node, vehicle);
    extend(trial, cursor, nextReload, suffixOf(vehicle.type, following(route, before)), vehicle);
    judge(vehicle);
  }

  /** Tries a stop just after `before`, and with a reload on either side where one might help. */
  function tryPlace(route: number, vehicle: Vehicle, before: number, node: number, credit: number): void {
    if (leastRise(route, vehicle, before, node, credit, best.cost) >= best.cost) return;
    const after = following(route, before);
    const former = reloadOf(after);
    tryWith(route, vehicle, before, node, 0, former);
    if (!hasReloads || count[route] === 0 || !(former > 0 || hasReleases || measure.overload > 0)) return;
    for (const depot of vehicle.reloadDepots) {
      if (before !== DEPOT) tryWith(route, vehicle, before, node, depot, 0);
      if (after !== DEPOT && depot !== former) tryWith(route, vehicle, before, node, 0, depot);
      if (before !== DEPOT && after !== DEPOT) tryWith(route, vehicle, before, node, depot, former || depot);
    }
  }

  /** Starts a search for a place that adds less than `limit`. */
  function begin(limit: number): void {
    best.cost = limit;
    best.route = UNROUTED;
  }

  function takeBest(): void {
    const { route, type, stop, before } = best;
    const after = following(route, before);
    if (count[route] === 0) routes.setType(route, type);
    routes.insert(stop, route, before);
    if (stops[stop].role === "load") routes.insert(nextOfJob[stop], route, best.unloadAfter);
    if (hasReloads) {
      routes.setReload(stop, best.reload);
      if (after !== DEPOT) routes.setReload(after, best.nextReload);
    } else priced.setTotals(route, best.routeCost, best.overload, best.overtime);
  }

  return { best, tried, begin, aim, creditFor, leastRise, judge, tryPlace, takeBest };
}
