import type { LinkedRoutes } from "./linked-routes.ts";
import type { RouteVehicles } from "./route-vehicles.ts";

/** The price of one unit above each of a route's limits. */
export interface Prices {
  load: number;
  duration: number;
}

export type ExcessPrices = ReturnType<typeof createExcessPrices>;

// Prices must move slowly: prices that jump about act on the search like a higher temperature.
/** The change in the common prices' logarithms in one sweep, when twice the allowed routes break a limit. */
const DRIFT = 0.02;
/** A route's surcharge is e to the power of this, times the share of recent time that it broke a limit. */
const PRESSURE = 15;
/** The sweeps over which that share is taken. */
const MEMORY = 1000;
/** The common prices stay within these multiples of where they started. */
const FLOOR = 0.02;
const CEILING = 1e6;
const LARGEST_LOG_BOOST = 20;
/** Where routes are guarded, an overload of a whole vehicle costs this many times its price on top of it. */
const STEEPNESS = 3;

/** max(0, value) without a branch. */
function positivePart(value: number): number {
  return (value + Math.abs(value)) * 0.5;
}

/**
 * Routes may break their limits at a price: a common one, times a surcharge on routes that keep doing so,
 * times a boost that drives the last violations out.
 */
export function createExcessPrices(routes: LinkedRoutes, { isGuarded, capacityOf, costOf }: RouteVehicles) {
  const { load, length, count, tally, slots, changedRoutes, committed } = routes;
  const { capacity, durationLimit, serviceTime } = routes.instance;
  const hasDurationLimit = durationLimit < Infinity;
  // At a lower price, a remote route would rather be overloaded than have another come out.
  const leastPricePerLength = isGuarded ? 1 / (capacity || 1) : 0;
  const curvature = STEEPNESS / (capacity || 1);
  const loadPrice = new Float64Array(slots);
  const durationPrice = new Float64Array(slots);
  const logSurcharge = new Float64Array(slots);
  const initial: Prices = { load: 0.5, duration: 0.5 };
  const common = { load: 0.5, duration: 0.5, logBoost: 0.5 };

  /** Were it linear, one route could swallow many, and dodge its price by trading tails with a cheaper one. */
  function steepBurden(excess: number): number {
    const amount = positivePart(excess);
    return amount * (1 + curvature * amount);
  }

  /** What the price of load is paid for. */
  const burdenOf = isGuarded ? steepBurden : positivePart;

  function overload(route: number): number {
    return positivePart(load[route] - capacityOf(route));
  }

  function overtime(route: number, added: number): number {
    return hasDurationLimit ? positivePart(length[route] + serviceTime * count[route] + added - durationLimit) : 0;
  }

  function isViolated(route: number): boolean {
    return overload(route) + overtime(route, 0) > 0;
  }

  /** The change in a route's penalty if its load changes by `amount`. */
  function loadPenalty(route: number, amount: number): number {
    const excess = load[route] - capacityOf(route);
    return loadPrice[route] * (burdenOf(excess + amount) - burdenOf(excess));
  }

  /** The change in a route's penalty if its duration changes by `amount`. */
  function durationPenalty(route: number, amount: number): number {
    return durationPrice[route] * (overtime(route, amount) - overtime(route, 0));
  }

  /** The change in penalised cost since the last commit. */
  function costChange(): number {
    let change = 0;
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      const before = committed(route);
      const burden = burdenOf(load[route] - capacityOf(route)) - burdenOf(load[before] - capacityOf(before));
      change += costOf(route) - costOf(before) + loadPrice[route] * burden;
      if (hasDurationLimit) change += durationPrice[route] * (overtime(route, 0) - overtime(before, 0));
    }
    return change;
  }

  function reprice(): void {
    const boost = Math.exp(common.logBoost);
    for (let route = Math.min(slots - 1, tally.routesInUse); route >= 0; route--) {
      const factor = logSurcharge[route] === 0 ? boost : boost * Math.exp(logSurcharge[route]);
      loadPrice[route] = Math.max(common.load * factor, boost * leastPricePerLength * length[route]);
      durationPrice[route] = common.duration * factor;
    }
  }

  function reset(prices: Prices): void {
    Object.assign(initial, prices);
    Object.assign(common, prices, { logBoost: 0 });
    logSurcharge.fill(0);
    loadPrice.fill(prices.load);
    durationPrice.fill(prices.duration);
    if (isGuarded) reprice();
  }

  function drift(limit: keyof Prices, violations: number, allowed: number, sweeps: number): void {
    const price = common[limit] * Math.exp(DRIFT * sweeps * Math.min(2, violations / allowed - 1));
    common[limit] = Math.min(CEILING * initial[limit], Math.max(FLOOR * initial[limit], price));
  }

  /** Steers the prices, for the given time in sweeps, toward a state where `share` of the routes break each limit. */
  function adapt(share: number, sweeps: number): void {
    const fade = Math.min(0.5, sweeps / MEMORY);
    let overloaded = 0;
    let overdue = 0;
    for (let route = 0; route < tally.routesInUse; route++) {
      if (overload(route) > 0) overloaded++;
      if (overtime(route, 0) > 0) overdue++;
      logSurcharge[route] += fade * ((isViolated(route) ? PRESSURE : 0) - logSurcharge[route]);
    }
    drift("load", overloaded, share * tally.routesInUse, sweeps);
    drift("duration", overdue, share * tally.routesInUse, sweeps);
    reprice();
  }

  /** Multiplies the boost by e to the given power, which may be negative. */
  function boost(power: number): void {
    const logBoost = Math.min(LARGEST_LOG_BOOST, Math.max(0, common.logBoost + power));
    if (logBoost === common.logBoost) return;
    common.logBoost = logBoost;
    reprice();
  }

  /** The prices of a typical route, without the boost. */
  function typical(): Prices {
    const inUse = logSurcharge.subarray(0, tally.routesInUse);
    const surcharge = Math.exp(inUse.reduce((sum, logarithm) => sum + logarithm, 0) / inUse.length);
    return { load: common.load * surcharge, duration: common.duration * surcharge };
  }

  return { loadPrice, isViolated, loadPenalty, durationPenalty, costChange, reset, adapt, boost, typical };
}
