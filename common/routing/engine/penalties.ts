import type { LinkedRoutes } from "./linked-routes.ts";
import type { Constraint } from "./rules.ts";

/** The penalty for one unit above each of a route's limits. */
export interface Penalties {
  load: number;
  time: number;
}

// Penalties must move slowly: penalties that jump about act on the search like a higher temperature.
/** The change in the common penalties' logarithms in one sweep, when twice the allowed routes break a limit. */
const DRIFT = 0.02;
/** A route's surcharge is e to the power of this, times the share of recent time that it broke a limit. */
const PRESSURE = 15;
/** The sweeps over which that share is taken. */
const MEMORY = 1000;
/** The common penalties stay within these multiples of where they started, so that they can come back in time. */
const FLOOR = 0.02;
const CEILING = 1e6;
const LARGEST_LOG_BOOST = 20;

const LIMITS = ["load", "time"] as const;

/**
 * Sets the constraints' weights: a common penalty, times a surcharge on routes that keep breaking a limit, times a boost
 * that drives the last violations out.
 */
export function createPenaltyControl({ tally, slots }: LinkedRoutes, constraints: Record<keyof Penalties, Constraint>) {
  const { excess: overload } = constraints.load;
  const { excess: overtime } = constraints.time;
  const logSurcharge = new Float64Array(slots);
  const initial: Penalties = { load: 0.5, time: 0.5 };
  const common = { load: 0.5, time: 0.5, logBoost: 0.5 };

  function isViolated(route: number): boolean {
    return overload(route) + overtime(route) > 0;
  }

  function reweigh(): void {
    const boost = Math.exp(common.logBoost);
    const { load, time } = constraints;
    for (let route = Math.min(slots - 1, tally.routesInUse); route >= 0; route--) {
      const factor = logSurcharge[route] === 0 ? boost : boost * Math.exp(logSurcharge[route]);
      load.weight[route] = Math.max(common.load * factor, boost * (load.leastWeight?.(route) ?? 0));
      time.weight[route] = common.time * factor;
    }
  }

  function reset(penalties: Penalties): void {
    Object.assign(initial, penalties);
    Object.assign(common, penalties, { logBoost: 0 });
    logSurcharge.fill(0);
    for (const limit of LIMITS) constraints[limit].weight.fill(penalties[limit]);
    reweigh();
  }

  function drift(limit: keyof Penalties, violations: number, allowed: number, sweeps: number): void {
    const penalty = common[limit] * Math.exp(DRIFT * sweeps * Math.min(2, violations / allowed - 1));
    common[limit] = Math.min(CEILING * initial[limit], Math.max(FLOOR * initial[limit], penalty));
  }

  /** Steers the penalties, for the given time in sweeps, toward a state where `share` of the routes break each limit. */
  function adapt(share: number, sweeps: number): void {
    const fade = Math.min(0.5, sweeps / MEMORY);
    let overloaded = 0;
    let overdue = 0;
    for (let route = 0; route < tally.routesInUse; route++) {
      if (overload(route) > 0) overloaded++;
      if (overtime(route) > 0) overdue++;
      logSurcharge[route] += fade * ((isViolated(route) ? PRESSURE : 0) - logSurcharge[route]);
    }
    drift("load", overloaded, share * tally.routesInUse, sweeps);
    drift("time", overdue, share * tally.routesInUse, sweeps);
    reweigh();
  }

  /** Multiplies the boost by e to the given power, which may be negative. */
  function boost(power: number): void {
    const logBoost = Math.min(LARGEST_LOG_BOOST, Math.max(0, common.logBoost + power));
    if (logBoost === common.logBoost) return;
    common.logBoost = logBoost;
    reweigh();
  }

  /** The penalties of a typical route, without the boost. */
  function typical(): Penalties {
    const inUse = logSurcharge.subarray(0, tally.routesInUse);
    const surcharge = Math.exp(inUse.reduce((sum, logarithm) => sum + logarithm, 0) / inUse.length);
    return { load: common.load * surcharge, time: common.time * surcharge };
  }

  return { isViolated, reset, adapt, boost, typical };
}
