// The engine's routes under constraints: operations that keep the segments' records, and what each route is charged.

import { lossOfJob } from "../constraints/jobs.ts";
import { ANY_VEHICLE } from "../constraints/stop.ts";
import type { Constraints } from "../constraints/vehicle.ts";
import { type LinkedRoutes, UNROUTED } from "../engine/linked-routes.ts";
import { STEEPNESS } from "../engine/overload.ts";
import { DEPOT } from "../instance.ts";
import type { Plan } from "../plan.ts";
import { createRouteSegments, STALE } from "./route-segments.ts";

export type PricedRoutes = ReturnType<typeof createPricedRoutes>;

/** To the search, a point of priority outweighs at most this many tasks. More would cost its sums their precision. */
const MOST_TASKS_PER_POINT = 50;

export function createPricedRoutes(linked: LinkedRoutes) {
  const { previous, routeOf, removed, reloadBefore, changedRoutes, tally, slots, loaded } = linked;
  const held = createRouteSegments(linked);
  const { isStale, cost, overload, overtime, fresh, following, stops } = held;
  const { measure } = held.segments;
  const { hasReloads } = held.features;
  const nextOfJob = new Int32Array(loaded.mostNodes);
  /** A shipment's is at its first stop. A job without one must be served. */
  const prize = new Float64Array(loaded.mostNodes);
  const isMandatory = new Uint8Array(loaded.mostNodes);
  const loadWeight = new Float64Array(slots);
  const timeWeight = new Float64Array(slots);
  /** `vehicleLoad` is the demand that a full vehicle stands for, and `barrier` what any excess costs at once. */
  const terms = { vehicleLoad: 0.5, barrier: 0.5, totalPrize: 0.5, hasOptional: false };

  function loadPenalty(route: number, vehicles: number): number {
    return vehicles > 0
      ? terms.barrier + loadWeight[route] * terms.vehicleLoad * vehicles * (1 + STEEPNESS * vehicles)
      : 0;
  }

  function timePenalty(route: number, excess: number): number {
    return excess > 0 ? terms.barrier + timeWeight[route] * excess : 0;
  }

  const penaltyOf = (route: number) => loadPenalty(route, overload[route]) + timePenalty(route, overtime[route]);

  /** What the route would be charged more, were it as last assessed. */
  function riseOf(route: number): number {
    const penalty = loadPenalty(route, measure.overload) + timePenalty(route, measure.overtime);
    return measure.cost - cost[route] + (penalty - penaltyOf(route));
  }

  /** The stop that stands for a job: a shipment's first. */
  const headOf = (node: number) => (stops[node].role === "unload" ? nextOfJob[node] : node);

  function servedAt(node: number): number {
    if (stops[node].role !== "alternative") return node;
    for (let other = nextOfJob[node]; other !== node; other = nextOfJob[other])
      if (routeOf[other] !== UNROUTED) return other;
    return node;
  }

  function raisePrize(head: number, amount: number): void {
    for (let node = head, isFirst = true; isFirst || node !== head; node = nextOfJob[node], isFirst = false) {
      if (stops[node].role === "unload") continue;
      prize[node] += amount;
      held.setCustomer(node, stops[node], prize[node]);
    }
    terms.totalPrize += amount;
    if (terms.barrier > 0) terms.barrier += 2 * amount;
  }

  function takeStops({ stops: given, nextOfJob: links, isStrict, taskWorth }: Constraints): void {
    const tasksPerPoint = Math.min(given.length, MOST_TASKS_PER_POINT);
    Object.assign(terms, { barrier: isStrict ? 2 * taskWorth : 0, totalPrize: 0, hasOptional: false });
    nextOfJob.set(links);
    prize.fill(0, 0, given.length);
    for (const [node, stop] of given.entries()) held.setCustomer(node, stop, 0);
    for (let node = 1; node < given.length; node++) {
      const stop = given[node];
      isMandatory[node] = Number(stop.keeper !== ANY_VEHICLE || !(stop.isOptional || isStrict));
      terms.hasOptional ||= !isMandatory[node];
      if (isMandatory[node] || prize[node] > 0 || stop.role === "unload") continue;
      raisePrize(node, stop.prize + taskWorth * lossOfJob(stop, tasksPerPoint));
    }
  }

  function commit(): void {
    for (let index = 0; index < tally.changedRoutes; index++) keepTotals(changedRoutes[index]);
    linked.commit();
  }

  function keepTotals(route: number): void {
    fresh(route);
    cost[route + slots] = cost[route];
    overload[route + slots] = overload[route];
    overtime[route + slots] = overtime[route];
  }

  const routes: LinkedRoutes = {
    ...linked,
    /** A reload before a customer who leaves goes to the next who stays. */
    removeString(start, most, removedCount) {
      const route = routeOf[start];
      const before = previous[start];
      const total = linked.removeString(start, most, removedCount);
      const after = following(route, before);
      for (let at = removedCount; hasReloads && after !== DEPOT && at < total; at++) {
        const depot = at === removedCount && before === DEPOT ? 0 : reloadBefore[removed[at]];
        if (depot > 0 && reloadBefore[after] === 0) linked.setReload(after, depot);
      }
      isStale[route] = STALE.all;
      return total;
    },
    insert(customer, route, before) {
      linked.setReload(customer, 0);
      linked.insert(customer, route, before);
      isStale[route] = STALE.all;
    },
    insertString(start, end, isReversed, route, before) {
      for (let at = start; at < end; at++) linked.setReload(removed[at], reloadBefore[removed[at]]);
      linked.insertString(start, end, isReversed, route, before);
      isStale[route] = STALE.all;
    },
    setType(route, type) {
      linked.setType(route, type);
      isStale[route] = STALE.all;
    },
    setReload(customer, depot) {
      linked.setReload(customer, depot);
      // The route is noted as changed by giving it the type that it has.
      routes.setType(routeOf[customer], linked.typeOf[routeOf[customer]]);
    },
    commit,
    rollBack() {
      for (let index = 0; index < tally.changedRoutes; index++) {
        const kept = changedRoutes[index] + slots;
        held.setTotals(changedRoutes[index], cost[kept], overload[kept], overtime[kept]);
      }
      linked.rollBack();
    },
    reset(start: Plan) {
      const formerRoutes = tally.routesInUse;
      takeStops(loaded.current.instance.constraints as Constraints);
      const unrouted = linked.reset(start);
      for (let route = 0; route < Math.max(formerRoutes, start.length); route++) {
        isStale[route] = STALE.all;
        keepTotals(route);
      }
      const demand = linked.load.subarray(0, start.length).reduce((sum, load) => sum + load, 0);
      terms.vehicleLoad = (demand || 1) / (start.length || 1);
      return unrouted;
    },
  };

  const ofJobs = { nextOfJob, prize, isMandatory, headOf, servedAt, raisePrize };
  return { ...held, ...ofJobs, routes, terms, loadWeight, timeWeight, loadPenalty, timePenalty, penaltyOf, riseOf };
}
