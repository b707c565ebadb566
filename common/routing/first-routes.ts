import type { Run } from "../search/run.ts";
import { completed, type Steps } from "../search/steps.ts";
import { DEPOT, type Routes, type RoutingInstance } from "./instance.ts";
import { findNeighbours, type Neighbours } from "./neighbours.ts";
import { RouteMerger, savingsAmong, savingsOfNeighbours } from "./savings.ts";

export interface Start {
  neighbours: Neighbours;
  /** Infeasible only where the fleet is too small for them, or a customer is too far to be served alone. */
  routes: Routes;
}

/** Up to this size the savings solution comes within a tenth of a second, so the run can wait for it. */
const LARGEST_UNINTERRUPTED = 1500;
const SAVINGS_NEIGHBOURS = 40;
/** Bounds the list of savings, and so the time that its sort keeps signals waiting. */
const MOST_SAVINGS = 1_000_000;
const MOST_OPEN_ENDS = 1400;
const TICKS_PER_SAVING = 100;

/** Cuts the customers, in the order of their numbers, wherever a vehicle is full. */
function fillInOrder({ metric, demand, capacity, durationLimit, serviceTime }: RoutingInstance): Routes {
  const routes: Routes = [];
  let load = Infinity;
  let elapsed = 0;
  for (let customer = 1; customer < metric.size; customer++) {
    load += demand[customer];
    elapsed += metric.distance(customer - 1, customer) + serviceTime;
    if (load > capacity || elapsed + metric.distance(customer, DEPOT) > durationLimit) {
      routes.push([]);
      load = demand[customer];
      elapsed = metric.distance(DEPOT, customer) + serviceTime;
    }
    routes[routes.length - 1].push(customer);
  }
  return routes;
}

function* startBySavings(instance: RoutingInstance, run: Run<Routes>, neighbourCount: number): Steps<Start> {
  const { metric } = instance;
  const neighbours = yield* findNeighbours(metric, neighbourCount, run.budget);
  const savings = yield* savingsOfNeighbours(
    metric,
    neighbours,
    Math.min(SAVINGS_NEIGHBOURS, Math.floor(MOST_SAVINGS / metric.size)),
  );
  run.budget.spend(TICKS_PER_SAVING * savings.amount.length);
  yield;
  const merger = new RouteMerger(instance);
  merger.mergeGreedily(savings);
  yield;
  // Neighbour lists do not reach from one cluster to the next.
  merger.mergeGreedily(yield* savingsAmong(metric, merger.openEnds().slice(0, MOST_OPEN_ENDS)));
  const routes = merger.routes();
  run.offer(routes);
  return { neighbours, routes };
}

/** Offers a solution before its first yield, since a run may end there, and prepares what every search needs. */
export function* startRouting(instance: RoutingInstance, run: Run<Routes>, neighbourCount: number): Steps<Start> {
  const steps = startBySavings(instance, run, neighbourCount);
  const isSmall = instance.metric.size <= LARGEST_UNINTERRUPTED;
  if (!isSmall) {
    run.offer(fillInOrder(instance));
    yield;
  }
  const start = isSmall ? completed(steps) : yield* steps;
  yield;
  return start;
}
