import { allCustomers, DEPOT, type Routes, type RoutingInstance, routeLoad } from "../../../common/routing/instance.ts";
import type { Neighbours } from "../../../common/routing/neighbours.ts";
import { RouteMerger, type Savings, savingsAmong, savingsOfNeighbours } from "../../../common/routing/savings.ts";
import type { Random } from "../../../common/search/random.ts";
import type { Steps } from "../../../common/search/steps.ts";

/** The thesis lists every pair of customers, which above this size takes too long and too much memory. */
const LARGEST_WITH_ALL_PAIRS = 1100;
const MOST_SAVINGS = 600_000;

export function listSavings(instance: RoutingInstance, neighbours: Neighbours): Steps<Savings> {
  const { metric } = instance;
  if (metric.size <= LARGEST_WITH_ALL_PAIRS) return savingsAmong(metric, allCustomers(instance));
  return savingsOfNeighbours(metric, neighbours, Math.floor(MOST_SAVINGS / metric.size));
}

/** The thesis seats every lone customer; with very many routes, only this many are offered to each. */
const MOST_SEATING_TRIALS = 2_000_000;

/** Moves each customer that is alone to the cheapest end of a longer route with room for it. */
function seatLoneCustomers(instance: RoutingInstance, routes: Routes): Routes {
  const { metric, demand, capacity } = instance;
  const { distance } = metric;
  const longer = routes.filter((route) => route.length > 1);
  const lone = routes.filter((route) => route.length === 1);
  const loads = longer.map((route) => routeLoad(instance, route));
  const hostCount = Math.min(longer.length, MOST_SEATING_TRIALS / lone.length);
  const stillAlone = lone.filter(([customer]) => {
    let best = { cost: Infinity, host: -1, place: 0 };
    for (let host = 0; host < hostCount; host++) {
      if (loads[host] + demand[customer] > capacity) continue;
      const route = longer[host];
      const last = route[route.length - 1];
      const atStart = distance(DEPOT, customer) + distance(customer, route[0]) - distance(DEPOT, route[0]);
      const atEnd = distance(last, customer) + distance(customer, DEPOT) - distance(last, DEPOT);
      if (atStart < best.cost) best = { cost: atStart, host, place: 0 };
      if (atEnd < best.cost) best = { cost: atEnd, host, place: route.length };
    }
    if (best.host < 0) return true;
    longer[best.host].splice(best.place, 0, customer);
    loads[best.host] += demand[customer];
    return false;
  });
  return [...longer, ...stillAlone];
}

/** The thesis's Algorithm 1 (Appendix E): randomised savings that start from a pattern's paths. */
export function savingsFromPaths(instance: RoutingInstance, savings: Savings, paths: Routes, random: Random): Routes {
  const merger = new RouteMerger(instance, paths);
  merger.mergeAtRandom(savings, random);
  return seatLoneCustomers(instance, merger.routes());
}
