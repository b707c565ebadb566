import type { Random } from "../../run/random.ts";
import { tracePaths } from "../arc-items.ts";
import { assignVehicles } from "../fleet.ts";
import { type Routes, type RoutingInstance, routeLoad } from "../instance.ts";
import { createPlaceFinder } from "./cheapest-place.ts";
import { createExcessPrices, type Prices } from "./excess-prices.ts";
import { ABANDONED, createFleetChanges } from "./fleet-changes.ts";
import { createGreedyInsertion } from "./greedy-insertion.ts";
import type { Landscape } from "./landscape.ts";
import { createLinkedRoutes } from "./linked-routes.ts";
import { createPathInsertion } from "./path-insertion.ts";
import { createRouteVehicles } from "./route-vehicles.ts";
import { createSmallMoves } from "./small-moves.ts";
import { createStringRemoval, type RuinSize } from "./string-removal.ts";

export interface WalkSettings extends RuinSize {
  /** Small moves tried after each ruin and recreate. */
  smallMoves: number;
  /** The share of ruins that are mended with a pattern's paths, once there is a pattern. */
  patternShare: number;
  /** The share of ruins that also change vehicles, in a mixed fleet. */
  fleetShare?: number;
}

export type Walk = ReturnType<typeof createWalk>;

const PEER_RUIN_CHANCE = 0.6;
/** Small moves lack the downhill pull of greedy insertion, so the same temperature would be hotter for them. */
const SMALL_MOVE_COOLING = 0.7;
/** Seeds are taken in order with random skips, which keeps the search within the cache on large instances. */
const LONGEST_SKIP = 6;
/** Copying the best solution takes time in proportion to the size, so large instances check less often. */
const CUSTOMERS_PER_UNCHECKED_STEP = 1024;
/** A smaller share of the cost than this may be a rounding error. */
const LEAST_GAIN = 1e-11;

/**
 * A Metropolis walk over solutions, which remembers the best feasible one. Create one for a whole run: V8 compiles a
 * closure with its arrays as constants, a large gain, but only while there is no second closure of the same function.
 */
export function createWalk(instance: RoutingInstance, landscape: Landscape, random: Random, settings: WalkSettings) {
  const { size } = instance.metric;
  const { neighbours, peers, warmth } = landscape;
  const { smallMoves, patternShare, fleetShare = 0 } = settings;
  const routes = createLinkedRoutes(instance, landscape.distance);
  const vehicles = createRouteVehicles(routes);
  const { isMixed, isGuarded, costOf, dropsNeededRoute, settle } = vehicles;
  const { changedRoutes, tally, commit, rollBack, committed } = routes;
  const prices = createExcessPrices(routes, vehicles);
  const { costChange, isViolated } = prices;
  const finder = createPlaceFinder(routes, vehicles, prices, neighbours, random);
  const pathInsertion = createPathInsertion(routes, finder);
  const { recreate, insertAll } = createGreedyInsertion(routes, finder, pathInsertion, random);
  const { removed, ruin } = createStringRemoval(routes, random, settings);
  const changeFleet = createFleetChanges(routes, vehicles, removed, random);
  const proposeMove = createSmallMoves(routes, vehicles, prices, peers, random);

  const currentNext = routes.next.subarray(0, size);
  const currentPrevious = routes.previous.subarray(0, size);
  const bestNext = new Int32Array(size);
  const bestPrevious = new Int32Array(size);
  const checkInterval = Math.ceil(size / CUSTOMERS_PER_UNCHECKED_STEP);
  const state = { cost: 0.5, violations: 0, bestCost: 0.5, seedPlace: 0, hasPattern: false };

  function acceptIfWithin(allowance: number): void {
    if (costChange() >= allowance || (isGuarded && dropsNeededRoute())) {
      rollBack();
      return;
    }
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      state.cost += costOf(route) - costOf(committed(route));
      settle(route);
      state.violations += Number(isViolated(route)) - Number(isViolated(committed(route)));
    }
    commit();
  }

  function keepIfBest(): void {
    if (state.violations > 0 || state.cost >= state.bestCost * (1 - LEAST_GAIN)) return;
    state.bestCost = state.cost;
    bestNext.set(currentNext);
    bestPrevious.set(currentPrevious);
  }

  function nextSeed(seeds: Int32Array): number {
    let place = state.seedPlace + 1 + random.below(LONGEST_SKIP);
    if (place >= seeds.length) place %= seeds.length;
    state.seedPlace = place;
    return seeds[place];
  }

  /** The allowance, how much worse the solution may get, is drawn first so that a move can give up early. */
  function ruinAndRecreate(seed: number, temperature: number): void {
    const allowance = temperature * warmth[seed] * random.exponential();
    const keepsPaths = state.hasPattern && random.chance(patternShare);
    let removedCount = ruin(seed, random.chance(PEER_RUIN_CHANCE) ? peers : neighbours);
    if (isMixed && random.chance(fleetShare)) removedCount = changeFleet(removedCount);
    if (removedCount !== ABANDONED && recreate(removed, removedCount, allowance - costChange(), keepsPaths))
      acceptIfWithin(allowance);
    else rollBack();
  }

  function trySmallMove(customer: number, temperature: number): void {
    const allowance = SMALL_MOVE_COOLING * temperature * warmth[customer] * random.exponential();
    if (proposeMove(customer, allowance)) acceptIfWithin(allowance);
  }

  function advance(steps: number, temperature: number, seeds: Int32Array): void {
    for (let left = steps - 1; left >= 0; left--) {
      ruinAndRecreate(nextSeed(seeds), temperature);
      if (left % checkInterval === 0) keepIfBest();
      for (let move = 0; move < smallMoves; move++) trySmallMove(nextSeed(seeds), temperature);
    }
  }

  /** Starts from these routes. Customers that they miss, or that are on routes beyond the fleet, are inserted. */
  function restart(start: Routes, startPrices: Prices): void {
    const heaviestFirst = () =>
      start.toSorted((first, second) => routeLoad(instance, second) - routeLoad(instance, first));
    const kept = start.length <= routes.slots ? start : heaviestFirst().slice(0, routes.slots);
    const { types } = instance;
    const unrouted = routes.reset(kept, types && assignVehicles({ ...instance, types }, kept, startPrices.load)?.types);
    vehicles.recount();
    prices.reset(startPrices);
    insertAll(unrouted);
    commit();
    vehicles.recount();
    state.cost = 0;
    state.violations = 0;
    state.bestCost = Infinity;
    for (let route = 0; route < tally.routesInUse; route++) {
      state.cost += costOf(route);
      state.violations += Number(isViolated(route));
    }
    keepIfBest();
  }

  function usePattern(paths: Routes): void {
    pathInsertion.usePattern(paths);
    state.hasPattern = paths.length > 0;
  }

  const bestRoutes = () => tracePaths(bestPrevious, bestNext, false);
  const currentRoutes = () => tracePaths(currentPrevious, currentNext, false);
  const typeServing = (customer: number) => routes.typeOf[routes.routeOf[customer]];
  return { state, prices, restart, advance, usePattern, bestRoutes, currentRoutes, typeServing };
}
