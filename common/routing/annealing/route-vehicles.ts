import type { VehicleType } from "../../formats/fleet-file.ts";
import type { LinkedRoutes } from "./linked-routes.ts";

export type RouteVehicles = ReturnType<typeof createRouteVehicles>;

type OfRoute = (route: number) => number;

/**
 * An anneal may pass through solutions with too few routes, or with hugely overloaded ones. Above this many nodes it is
 * too short to recover from that, and so is guarded against both.
 */
const LARGEST_UNGUARDED = 2000;

/** What each route's vehicle carries and costs, and which vehicles are free. An empty route holds no vehicle. */
export function createRouteVehicles(routes: LinkedRoutes) {
  const { typeOf, count, length, changedRoutes, tally, committed, instance } = routes;
  const { capacity } = instance;
  const isMixed = instance.types !== undefined;
  const isGuarded = !isMixed && instance.metric.size > LARGEST_UNGUARDED;
  const totalDemand = instance.demand.reduce((sum, amount) => sum + amount);
  const types = instance.types ?? [];
  const column = (key: keyof VehicleType) => Float64Array.from(types, (type) => type[key]);
  const capacities = column("capacity");
  const fixedCosts = column("fixedCost");
  const unitCosts = column("unitCost");
  /** As of the last commit. */
  const free = column("count");

  const fleet = { inUse: 0 };

  // Chosen once rather than tested inside: V8 always inlines the tiny forms for a uniform fleet.
  const capacityOf: OfRoute = isMixed ? (route) => capacities[typeOf[route]] : () => capacity;
  const costOf: OfRoute = isMixed ? mixedCostOf : (route) => length[route];
  /** What it costs a route to drive this much farther. */
  const drivingCost = isMixed
    ? (route: number, detour: number) => unitCosts[typeOf[route]] * detour
    : (_: number, detour: number) => detour;

  function mixedCostOf(route: number): number {
    return count[route] > 0 ? fixedCosts[typeOf[route]] + unitCosts[typeOf[route]] * length[route] : 0;
  }

  function holds(route: number, type: number): number {
    return Number(count[route] > 0 && typeOf[route] === type);
  }

  function isFree(type: number): boolean {
    let left = free[type];
    for (let index = 0; index < tally.changedRoutes; index++) {
      left += holds(committed(changedRoutes[index]), type) - holds(changedRoutes[index], type);
    }
    return left > 0;
  }

  /** Whether the changes drop a route that the demand needs. */
  function dropsNeededRoute(): boolean {
    let opened = 0;
    for (let index = 0; index < tally.changedRoutes; index++) opened += openedBy(changedRoutes[index]);
    return opened < 0 && (fleet.inUse + opened) * capacity < totalDemand;
  }

  function openedBy(route: number): number {
    return Number(count[route] > 0) - Number(count[committed(route)] > 0);
  }

  /** Call for each changed route before a commit. */
  function settle(route: number): void {
    if (isGuarded) fleet.inUse += openedBy(route);
    if (!isMixed) return;
    if (count[committed(route)] > 0) free[typeOf[committed(route)]]++;
    if (count[route] > 0) free[typeOf[route]]--;
  }

  /** Call after the routes were reset. */
  function recount(): void {
    fleet.inUse = count.subarray(0, tally.routesInUse).reduce((used, customers) => used + Number(customers > 0), 0);
    if (!isMixed) return;
    free.set(column("count"));
    for (let route = 0; route < tally.routesInUse; route++) {
      if (count[route] > 0) free[typeOf[route]]--;
    }
  }

  const ofTypes = { capacities, fixedCosts, unitCosts };
  return { isMixed, isGuarded, ...ofTypes, capacityOf, drivingCost, costOf, isFree, dropsNeededRoute, settle, recount };
}
