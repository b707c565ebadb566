import { DEPOT } from "../instance.ts";
import type { Plan, Route } from "../plan.ts";
import type { LinkedRoutes } from "./linked-routes.ts";

type Lists = Pick<LinkedRoutes, "first" | "next" | "typeOf" | "reloadBefore">;

/** A copy of the routes that is quick to make, and the way from linked lists to a plan. */
export function createBestRoutes(routes: LinkedRoutes) {
  const { first, next, typeOf, reloadBefore, tally, slots, hasReloads, loaded } = routes;
  const ofNodes = () => new Int32Array(loaded.mostNodes);
  const best = {
    first: new Int32Array(slots),
    typeOf: new Int32Array(slots),
    next: ofNodes(),
    reloadBefore: ofNodes(),
  };
  const copied = { routes: 0, next };

  function keep(): void {
    const { size } = loaded.current;
    if (copied.next.length !== size) copied.next = next.subarray(0, size);
    best.next.set(copied.next);
    if (hasReloads) best.reloadBefore.set(reloadBefore.subarray(0, size));
    copied.routes = tally.routesInUse;
    for (let route = 0; route < copied.routes; route++) {
      best.first[route] = first[route];
      best.typeOf[route] = typeOf[route];
    }
  }

  /** In the order of the routes' first customers, and so whichever slots they have. */
  function planOf(lists: Lists, routeCount: number): Plan {
    const plan: Plan = [];
    for (let slot = 0; slot < routeCount; slot++) {
      const route: Route = { type: lists.typeOf[slot], customers: [] };
      for (let customer = lists.first[slot]; customer !== DEPOT; customer = lists.next[customer])
        route.customers.push(customer);
      if (hasReloads)
        route.reloads = route.customers.map((customer, position) => position && lists.reloadBefore[customer]);
      if (route.customers.length > 0) plan.push(route);
    }
    return plan.sort((one, other) => one.customers[0] - other.customers[0]);
  }

  return { keep, best: () => planOf(best, copied.routes), current: () => planOf(routes, tally.routesInUse) };
}
