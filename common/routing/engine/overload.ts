import type { LinkedRoutes } from "./linked-routes.ts";
import { type Fleet, type LoadConstraint, positivePart } from "./rules.ts";

/** Of a steep penalty: an overload of a whole vehicle costs this many times its linear penalty on top of it. */
const STEEPNESS = 3;

function overloadBy(
  { load, slots, committed }: LinkedRoutes,
  { capacityOf }: Fleet,
  burdenOf: (excess: number) => number,
): LoadConstraint {
  const weight = new Float64Array(slots);
  return {
    weight,
    excess: (route) => positivePart(load[route] - capacityOf(route)),
    loadPenalty(route, amount) {
      const excess = load[route] - capacityOf(route);
      return weight[route] * (burdenOf(excess + amount) - burdenOf(excess));
    },
    penaltyChange(route) {
      const before = committed(route);
      return weight[route] * (burdenOf(load[route] - capacityOf(route)) - burdenOf(load[before] - capacityOf(before)));
    },
    recount() {},
    admitChanges: () => true,
  };
}

export function linearOverload(routes: LinkedRoutes, fleet: Fleet): LoadConstraint {
  return overloadBy(routes, fleet, positivePart);
}

/**
 * For anneals too short to recover from solutions with hugely overloaded routes, or with too few. Under a linear
 * penalty one route could swallow many, and dodge its weight by trading tails with a cheaper one.
 */
export function steepOverload(routes: LinkedRoutes, fleet: Fleet): LoadConstraint {
  const { count, first, last, tally, routesOpened, loaded } = routes;
  const { fromDepot, toDepot } = loaded;
  const { capacity } = loaded.current.instance;
  const curvature = STEEPNESS / (capacity || 1);
  const whole = { demand: 0, routes: 0 };

  function steepBurden(excess: number): number {
    const amount = positivePart(excess);
    return amount * (1 + curvature * amount);
  }

  return {
    ...overloadBy(routes, fleet, steepBurden),
    // At a lower weight, a remote route would rather be overloaded than have another come out.
    leastWeight: (route) => (count[route] && fromDepot[first[route]] + toDepot[last[route]]) / (capacity || 1),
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
