import { allCustomers, DEPOT, type Routes } from "../../../common/routing/instance.ts";
import type { Neighbours } from "../../../common/routing/neighbours.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { Penalties } from "./individual.ts";
import { RouteGeometry, sectorsOverlap } from "./route-geometry.ts";
import type { RouteTable } from "./route-table.ts";
import { createSegmentMoves } from "./segment-moves.ts";
import { createSwapStar } from "./swap-star.ts";
import { createTwoOptMoves } from "./two-opt-moves.ts";

export type LocalSearch = (routes: Routes, penalties: Penalties) => Steps<Routes>;

export interface MutualNeighbours {
  /** How many of its own neighbours each list starts with. */
  width: number;
  lists: number[][];
}

const CUSTOMERS_PER_STEP = 2000;
const TICKS_PER_PAIR = 110;
const TICKS_PER_SWAP_STAR_PAIR = 30;
const TICKS_PER_REWRITTEN_STOP = 15;
const TICKS_PER_STEP = 2_000_000;
/** SWAP* between routes longer than about 2,000 customers would keep a deadline waiting. */
const MOST_SWAP_STAR_PAIRS = 4_000_000;

/** Each customer's neighbours, and the customers that have it as theirs. */
export function* mutualNeighbours(size: number, { width, customers }: Neighbours): Steps<MutualNeighbours> {
  const lists: number[][] = [[]];
  for (let customer = 1; customer < size; customer++) {
    lists.push(Array.from(customers.subarray(customer * width, (customer + 1) * width)));
    if (customer % CUSTOMERS_PER_STEP === 0) yield;
  }
  for (let customer = 1; customer < size; customer++) {
    for (let rank = 0; rank < width; rank++) {
      const list = lists[customers[customer * width + rank]];
      if (list.lastIndexOf(customer, width - 1) < 0) list.push(customer);
    }
    if (customer % CUSTOMERS_PER_STEP === 0) yield;
  }
  return { width, lists };
}

/** HGS's granular search: the first improving move is made, until none is left. */
export function createLocalSearch(
  table: RouteTable,
  neighbours: MutualNeighbours,
  { random, budget }: Run<Routes>,
): LocalSearch {
  const { instance, customersOf, routeOf, previous, count, changedAt, startOf, emptyRoute, state } = table;
  const segmentMoves = createSegmentMoves(table);
  const { relocate, relocatePair, swap, swapPairWithOne, swapPairs } = segmentMoves;
  const { reverseBetween, exchangeTails, joinHeads } = createTwoOptMoves(table, segmentMoves);
  const swapStar = createSwapStar(table);
  const geometry = new RouteGeometry(instance.metric);
  const neighboursOf = neighbours.lists;
  const visitOrder = allCustomers(instance);
  /** A pair is tried again only if one of its routes has changed since. */
  const testedAt = new Int32Array(instance.metric.size);
  const swapStarTestedAt = new Int32Array(count.length);
  let unreportedTicks = 0;

  function improveAfterStop(customer: number, stop: number): boolean {
    if (relocate(customer, stop) || relocatePair(customer, stop)) return true;
    if (routeOf[customer] === routeOf[stop]) return reverseBetween(customer, stop);
    return joinHeads(customer, stop) || exchangeTails(customer, stop);
  }

  function improvePair(customer: number, other: number): boolean {
    if (improveAfterStop(customer, other) || swapPairWithOne(customer, other)) return true;
    if (customer < other && (swap(customer, other) || swapPairs(customer, other))) return true;
    return previous[other] === DEPOT && improveAfterStop(customer, startOf(routeOf[other]));
  }

  function improveAround(customer: number, mayOpenRoute: boolean): void {
    const since = testedAt[customer];
    testedAt[customer] = state.now;
    for (const other of neighboursOf[customer]) {
      if (changedAt[routeOf[customer]] <= since && changedAt[routeOf[other]] <= since) continue;
      unreportedTicks += TICKS_PER_PAIR;
      if (improvePair(customer, other)) unreportedTicks += TICKS_PER_REWRITTEN_STOP * count[routeOf[other]];
    }
    const empty = mayOpenRoute ? emptyRoute() : -1;
    if (empty >= 0) improveAfterStop(customer, startOf(empty));
  }

  /** Reports the work done, if it is enough to call for a pause. */
  function isPauseDue(): boolean {
    if (unreportedTicks < TICKS_PER_STEP) return false;
    budget.spend(unreportedTicks);
    unreportedTicks = 0;
    return true;
  }

  function* swapBetweenRoutes(): Steps {
    const sectors = customersOf.map((customers) => geometry.sectorOf(customers));
    for (let route = 0; route < sectors.length; route++) {
      const since = swapStarTestedAt[route];
      swapStarTestedAt[route] = state.now;
      for (let other = route + 1; other < sectors.length; other++) {
        const pairs = count[route] * count[other];
        unreportedTicks += 3;
        if (pairs === 0 || pairs > MOST_SWAP_STAR_PAIRS) continue;
        if (Math.max(changedAt[route], changedAt[other]) <= since || !sectorsOverlap(sectors[route], sectors[other]))
          continue;
        unreportedTicks += TICKS_PER_SWAP_STAR_PAIR * pairs;
        swapStar(route, other);
        if (isPauseDue()) yield;
      }
      if (isPauseDue()) yield;
    }
  }

  return function* (routes, penalties) {
    table.reset(routes, penalties);
    testedAt.fill(0);
    swapStarTestedAt.fill(0);
    random.shuffle(visitOrder);
    for (const list of neighboursOf) {
      if (random.below(neighbours.width) === 0) random.shuffle(list);
    }
    // New routes wait for the second pass: early on, any escape from an overloaded route looks good.
    for (let pass = 0, passStart = -1; pass < 2 || state.now > passStart; pass++) {
      passStart = state.now;
      for (let place = 0; place < visitOrder.length; place++) {
        improveAround(visitOrder[place], pass > 0);
        if (isPauseDue()) yield;
      }
      yield* swapBetweenRoutes();
    }
    return geometry.aroundDepot(customersOf.filter((customers) => customers.length > 0));
  };
}
