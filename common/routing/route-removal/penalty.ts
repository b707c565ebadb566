// What a route pays for its time warp and its overload. Under a linear penalty all the excess gathers on a few routes,
// far from the others' idle time. A convex one spreads it, and so leads it to wherever there is room.

import { mirror, NONE, nodeOf, type TwoWayRoutes } from "./two-way-routes.ts";

export type Penalty = ReturnType<typeof createPenalty>;

/** A route with this many times the mean excess pays twice the linear penalty. */
const CONVEXITY_SCALE = 4;
/** Is added to that scale, in arcs or mean demands, so that it does not vanish with the excess. */
const LEAST_SCALE = 0.1;
/** In a full fleet, the room for an overload is far away, and worth many times what such a load costs to carry. */
const LOAD_WEIGHT = 5;
/** How fast the mean excess follows the routes', at each change of weight. */
const FOLLOWING = 0.05;
/** With less excess than this for each route, in arcs, blame fades away. */
const NEGLIGIBLE_EXCESS = 0.02;

export function createPenalty(routes: TwoWayRoutes) {
  const { next, warp, departure, ready, service, ownWeight, routeWeight, routeWarp, routeLoad, tally } = routes;
  const { overload, isLoadLimited, isCustomer, previous, startOf, endOf } = routes;
  /** Each route's present penalty. */
  const owed = new Float64Array(routes.mostRoutes);
  const terms = { time: 0.5, timeSquared: 0.5, load: 0.5, loadSquared: 0.5 };
  const units = { arc: 0.5, costPerDemand: 0.5 };
  const mean = { warp: 0.5, overload: 0.5 };
  const meanDemand = routes.demand.reduce((sum, amount) => sum + amount) / nodeOf(routes.size) || 1;

  const timePenalty = (warped: number) => warped * (terms.time + terms.timeSquared * warped);

  /** That of the route, were it to gain this load. */
  function loadPenalty(route: number, gained: number): number {
    if (!isLoadLimited) return 0;
    const excess = overload(routeLoad[route] + gained);
    return excess * (terms.load + terms.loadSquared * excess);
  }

  /** What the route would pay with this weight and warp, were it to gain this load. */
  function chargeFor(route: number, weight: number, warped: number, gained: number): number {
    return weight * (timePenalty(warped) + loadPenalty(route, gained));
  }

  /** Call for each route that has changed. */
  function reprice(route: number): void {
    owed[route] = chargeFor(route, routeWeight[route], routeWarp[route], 0);
  }

  function meanOf(valueFor: (route: number) => number): number {
    let sum = 0;
    for (let route = 0; route < tally.routes; route++) sum += valueFor(route);
    return sum / tally.routes;
  }

  const warpOf = (route: number) => routeWarp[route];
  const overloadOf = (route: number) => overload(routeLoad[route]);
  const excessOf = (route: number) => warpOf(route) + units.costPerDemand * overloadOf(route);
  const meanExcess = () => meanOf(excessOf);

  function reset(arc: number, costPerDemand: number): void {
    Object.assign(units, { arc, costPerDemand });
    Object.assign(mean, { warp: arc, overload: meanDemand });
  }

  /** Sets what the first unit of warp costs, in units of length. */
  function setWeight(weight: number): void {
    mean.warp += FOLLOWING * (meanOf(warpOf) - mean.warp);
    mean.overload += FOLLOWING * (meanOf(overloadOf) - mean.overload);
    terms.time = weight;
    terms.load = LOAD_WEIGHT * weight * units.costPerDemand;
    terms.timeSquared = terms.time / (CONVEXITY_SCALE * mean.warp + LEAST_SCALE * units.arc);
    terms.loadSquared = terms.load / (CONVEXITY_SCALE * mean.overload + LEAST_SCALE * meanDemand);
    for (let route = 0; route < tally.routes; route++) reprice(route);
    tally.visits += tally.routes >> 2;
  }

  /** All customers of an overloaded route; otherwise those from each late stop back to the last wait before it. */
  function culpritsOn(route: number): number[] {
    if (overloadOf(route) > 0) return routes.customersOf(route).map(nodeOf);
    const culprits: number[] = [];
    let sure = 0;
    for (let node = next[startOf(route)]; node !== NONE; node = next[node]) {
      if (departure[node] <= ready[node] + service[node]) culprits.length = sure;
      if (isCustomer(node)) culprits.push(node);
      if (warp[node] > warp[previous(node)]) sure = culprits.length;
    }
    return culprits.slice(0, sure);
  }

  /**
   * Some excess lasts because no single move is worth its length. So the customers that cause it gather weight, which they
   * take along to any route. This renews a share of the weights, which come to `blame` for each route on average.
   */
  function reweigh(share: number, blame: number): void {
    const usualExcess = meanExcess() + NEGLIGIBLE_EXCESS * units.arc;
    for (let node = nodeOf(1); node < nodeOf(routes.size); node++) ownWeight[node] *= 1 - share;
    for (let route = 0; route < tally.routes; route++) {
      const culprits = excessOf(route) > 0 ? culpritsOn(route) : [];
      const rise = (share * blame * excessOf(route)) / usualExcess / culprits.length;
      for (const node of culprits) ownWeight[mirror(node)] = ownWeight[node] += rise;
      routes.retime(startOf(route), endOf(route));
      reprice(route);
    }
  }

  return { owed, meanExcess, timePenalty, loadPenalty, chargeFor, reprice, reset, setWeight, reweigh };
}
