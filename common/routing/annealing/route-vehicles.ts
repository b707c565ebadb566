import type { VehicleType } from "../../formats/fleet-file.ts";
import type { LinkedRoutes } from "./linked-routes.ts";

export type RouteVehicles = ReturnType<typeof createRouteVehicles>;

type OfRoute = (route: number) => number;

/** What each route's vehicle carries and costs, and which vehicles are free. An empty route holds no vehicle. */
export function createRouteVehicles(routes: LinkedRoutes) {
  const { typeOf, count, length, changedRoutes, tally, committed, instance } = routes;
  const { capacity } = instance;
  const isMixed = instance.types !== undefined;
  const types = instance.types ?? [];
  const column = (key: keyof VehicleType) => Float64Array.from(types, (type) => type[key]);
  const capacities = column("capacity");
  const fixedCosts = column("fixedCost");
  const unitCosts = column("unitCost");
  /** As of the last commit. */
  const free = column("count");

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

  /** Call for each changed route before a commit. */
  function settle(route: number): void {
    if (!isMixed) return;
    if (count[committed(route)] > 0) free[typeOf[committed(route)]]++;
    if (count[route] > 0) free[typeOf[route]]--;
  }

  /** Call after the routes were reset. */
  function recount(): void {
    if (!isMixed) return;
    free.set(column("count"));
    for (let route = 0; route < tally.routesInUse; route++) {
      if (count[route] > 0) free[typeOf[route]]--;
    }
  }

  return { isMixed, capacities, fixedCosts, unitCosts, capacityOf, drivingCost, costOf, isFree, settle, recount };
}
