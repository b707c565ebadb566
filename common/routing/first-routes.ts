import type { Budget } from "../search/budget.ts";
import type { Run } from "../search/run.ts";
import { completed, type Steps } from "../search/steps.ts";
import { instanceOfCustomers } from "./contraction.ts";
import {
  allCustomers,
  DEPOT,
  depotLength,
  isRouteFeasible,
  type Routes,
  type RoutingInstance,
  routeLength,
  totalLength,
} from "./instance.ts";
import type { Distance, Metric } from "./metric.ts";
import { findNeighbours, type Neighbours } from "./neighbours.ts";
import { packFleet } from "./packing.ts";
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
/** Joining ends goes on until a round leaves this share of them open. */
const STALLED = 0.9;
const TICKS_PER_SAVING = 100;
/** So that each customer still has ten savings. */
const LARGEST_BLOCK = MOST_SAVINGS / 10 - 1;
/** Customers farther along a tour than this would cost a longer detour than the room that they fill is worth. */
const LOOK_AHEAD = 8;
/** An anneal soon shortens the arcs between customers, and those at the depot hardly at all, so the former count less. */
const INNER_WEIGHT = 0.4;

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

function savingsPerCustomer({ size }: Metric): number {
  return Math.min(SAVINGS_NEIGHBOURS, Math.floor(MOST_SAVINGS / size));
}

/** Joins routes by the savings between neighbours, and then by those between the ends that are left. */
function* savingsRoutes(instance: RoutingInstance, neighbours: Neighbours, budget: Budget): Steps<Routes> {
  const { metric } = instance;
  const merger = new RouteMerger(instance);
  const count = savingsPerCustomer(metric);
  const savings = yield* savingsOfNeighbours(metric, neighbours, count);
  budget.spend(TICKS_PER_SAVING * savings.amount.length);
  yield;
  merger.mergeGreedily(savings);
  yield;
  // Neighbour lists do not reach from one cluster to the next, but the lists of the open ends do.
  let ends = merger.openEnds();
  for (
    let before = Infinity;
    ends.length > MOST_OPEN_ENDS && ends.length < STALLED * before;
    ends = merger.openEnds()
  ) {
    before = ends.length;
    const { metric: ofEnds } = instanceOfCustomers(instance, ends).instance;
    const among = yield* savingsOfNeighbours(ofEnds, yield* findNeighbours(ofEnds, count, budget), count);
    const customerAt = (end: number) => ends[end - 1];
    merger.mergeGreedily({ ...among, from: among.from.map(customerAt), to: among.to.map(customerAt) });
    yield;
  }
  merger.mergeGreedily(yield* savingsAmong(metric, ends.slice(0, MOST_OPEN_ENDS)));
  return merger.routes();
}

/**
 * Route first, cluster second (Beasley, 1983). Savings leave many vehicles partly empty, which is dear where the depot
 * is far; cutting one long tour fills them all. That tour is the savings route from a depot equally far from everyone.
 */
function* splitTour(instance: RoutingInstance, neighbours: Neighbours, budget: Budget): Steps<Routes> {
  const { metric } = instance;
  const far =
    2 * allCustomers(instance).reduce((most, customer) => Math.max(most, routeLength(instance, [customer])), 1);
  const distance: Distance = (from, to) => (from === DEPOT || to === DEPOT ? far : metric.distance(from, to));
  const tour = yield* savingsRoutes(
    { ...instance, capacity: Infinity, metric: { ...metric, distance } },
    neighbours,
    budget,
  );
  yield;
  return cutWhenFull(instance, tour.flat());
}

/** Cuts a tour into full routes. The last room in each goes to whichever of the next few customers fit. */
function cutWhenFull({ demand, capacity }: RoutingInstance, tour: number[]): Routes {
  const routes: Routes = [];
  const waiting = tour.toReversed();
  while (waiting.length > 0) {
    const route: number[] = [];
    for (let room = capacity, skipped = 0; skipped < Math.min(LOOK_AHEAD, waiting.length); ) {
      const place = waiting.length - 1 - skipped;
      if (demand[waiting[place]] > room) skipped++;
      else {
        room -= demand[waiting[place]];
        route.push(...waiting.splice(place, 1));
      }
    }
    routes.push(route);
  }
  return routes;
}

function promisedCost(instance: RoutingInstance, routes: Routes): number {
  if (!routes.every((route) => isRouteFeasible(instance, route))) return Infinity;
  const atDepot = depotLength(instance, routes);
  return atDepot + INNER_WEIGHT * (totalLength(instance, routes) - atDepot);
}

function* savingsOrSplit(instance: RoutingInstance, budget: Budget): Steps<Routes> {
  const { metric } = instance;
  const neighbours = yield* findNeighbours(metric, savingsPerCustomer(metric), budget);
  const routes = yield* savingsRoutes(instance, neighbours, budget);
  if (metric.size <= LARGEST_UNINTERRUPTED || instance.durationLimit < Infinity) return routes;
  const split = yield* splitTour(instance, neighbours, budget);
  return promisedCost(instance, split) < promisedCost(instance, routes) ? split : routes;
}

/** Takes the customers in blocks of consecutive numbers, which are close on the map. */
function* blockByBlock(instance: RoutingInstance, budget: Budget): Steps<Routes> {
  const customers = allCustomers(instance);
  if (customers.length <= LARGEST_BLOCK) return yield* savingsOrSplit(instance, budget);
  const blockSize = Math.ceil(customers.length / Math.ceil(customers.length / LARGEST_BLOCK));
  const blocks: Routes[] = [];
  for (let first = 0; first < customers.length; first += blockSize) {
    const block = instanceOfCustomers(instance, customers.slice(first, first + blockSize));
    blocks.push(block.expand(yield* savingsOrSplit(block.instance, budget)));
  }
  return blocks.flat();
}

/** Offers a solution before its first yield, since a run may end there: what the steps build, or else rough routes. */
export function* promptly<Built extends { routes: Routes }>(
  instance: RoutingInstance,
  run: Run<Routes>,
  steps: Steps<Built>,
  roughRoutes = fillInOrder,
): Steps<Built> {
  const isSmall = instance.metric.size <= LARGEST_UNINTERRUPTED;
  if (!isSmall) {
    run.offer(roughRoutes(instance));
    yield;
  }
  const built = isSmall ? completed(steps) : yield* steps;
  run.offer(built.routes);
  // A mixed fleet has had its packing by now.
  if (!run.incumbent && built.routes.length > instance.vehicles && !instance.types) {
    const packed = yield* packFleet(instance, run);
    if (packed) run.offer(packed);
  }
  yield;
  return built;
}

/** Savings routes and neighbour lists, for a search of the whole instance. */
export function startRouting(instance: RoutingInstance, run: Run<Routes>, neighbourCount: number): Steps<Start> {
  function* build(): Steps<Start> {
    const neighbours = yield* findNeighbours(instance.metric, neighbourCount, run.budget);
    return { neighbours, routes: yield* savingsRoutes(instance, neighbours, run.budget) };
  }
  return promptly(instance, run, build());
}

/** The routes from which a search by regions starts. They are as feasible as those of a `Start`. */
export function* firstRoutes(instance: RoutingInstance, run: Run<Routes>): Steps<Routes> {
  function* build() {
    return { routes: yield* blockByBlock(instance, run.budget) };
  }
  return (yield* promptly(instance, run, build())).routes;
}
