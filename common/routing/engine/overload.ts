import type { LinkedRoutes } from "./linked-routes.ts";
import { type Fleet, type LoadConstraint, positivePart } from "./rules.ts";

/** An overload of the whole of the largest vehicle costs this many times its linear penalty on top of it. */
export const STEEPNESS = 3;

/**
 * Short anneals cannot recover from solutions with hugely overloaded routes, or with too few. Under a linear penalty one
 * route could swallow many, and dodge its weight by trading tails with a cheaper one.
 */
export function steepOverload(routes: LinkedRoutes, { capacityOf, drivingCost }: Fleet): LoadConstraint {
  const { load, count, first, last, slots, tally, committed, routesOpened, loaded } = routes;
  const { fromDepot, toDepot } = loaded;
  const { capacity } = loaded.current.instance;
  const curvature = STEEPNESS / (capacity || 1);
  const weight = new Float64Array(slots);
  const whole = { demand: 0, routes: 0 };

  function penalised(excess: number): number {
    const amount = positivePart(excess);
    return amount * (1 + curvature * amount);
  }

  return {
    weight,
    excess: (route) => positivePart(load[route] - capacityOf(route)),
    loadPenalty(route, amount) {
      const excess = load[route] - capacityOf(route);
      return weight[route] * (penalised(excess + amount) - penalised(excess));
    },
    penaltyChange(route) {
      const before = committed(route);
      return (
        weight[route] * (penalised(load[route] - capacityOf(route)) - penalised(load[before] - capacityOf(before)))
      );
    },
    // At a lower weight, a remote route would rather be overloaded than have another come out.
    leastWeight: (route) =>
      count[route] && drivingCost(route, fromDepot[first[route]] + toDepot[last[route]]) / (capacityOf(route) || 1),
    recount() {
      whole.demand = loaded.current.instance.demand.reduce((sum, amount) => sum + amount);
      whole.routes = count.subarray(0, tally.routesInUse).reduce((used, customers) => used + Number(customers > 0), 0);
    },
    /** No route that the demand needs is dropped. */
    admitChanges() {
      const opened = routesOpened();
      if (opened < 0 && (whole.routes + opened) * capacity < whole.demand) return false;
      whole.routes += opened;
      return true;
    },
  };
}
