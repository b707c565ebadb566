import type { Run } from "../../search/run.ts";
import { type RoutingInstance, routeLoad } from "../instance.ts";
import type { Plan, Route } from "../plan.ts";
import { createBestRoutes } from "./best-routes.ts";
import { createCheckpoint } from "./checkpoint.ts";
import { createLinkedRoutes } from "./linked-routes.ts";
import { createLoadedInstance, NEAREST } from "./loaded-instance.ts";
import type { EngineParameters } from "./parameters.ts";
import { costChangeOf, type PartsMaker } from "./parts.ts";
import { createPenaltyControl, type Penalties } from "./penalties.ts";
import { createRouteExchange } from "./route-exchange.ts";
import { ABANDONED } from "./rules.ts";
import { createStringRemoval } from "./string-removal.ts";

export type RuinAndRecreate = ReturnType<typeof createRuinAndRecreate>;

/** Seeds are taken in order with random skips, which keeps the search within the cache on large instances. */
const LONGEST_SKIP = 6;
/** Copying the best solution takes time in proportion to the size, so large instances check less often. */
const CUSTOMERS_PER_UNCHECKED_STEP = 1024;
/** A smaller share of the cost than this may be a rounding error. */
const LEAST_GAIN = 1e-11;

/**
 * The routing engine: ruin and recreate and small moves under Metropolis's rule. It remembers the best feasible solution.
 * Create one for a whole run, for its largest instance, and `load` each instance into it.
 */
export function createRuinAndRecreate(
  largest: RoutingInstance,
  makeParts: PartsMaker,
  parameters: EngineParameters,
  { random, budget }: Pick<Run<Plan>, "random" | "budget">,
) {
  const { smallMoves, smallMoveHeat, relatedShare } = parameters;
  const loaded = createLoadedInstance(largest, budget);
  const { current, temperatureFactor } = loaded;
  const parts = makeParts(createLinkedRoutes(loaded), random, parameters);
  const { routes, fleet, load, recreate, insertAll, proposeMove } = parts;
  const { changedRoutes, tally, commit, rollBack, committed, routesOpened } = routes;
  const { costOf, settle, perturb } = fleet;
  const { admitChanges } = load;
  const costChange = costChangeOf(parts);
  const penalties = createPenaltyControl(routes, parts);
  const { isViolated } = penalties;
  const ruin = createStringRemoval(routes, random, parameters);
  const exchangeRoutes = createRouteExchange(parts, random);
  const checkpoint = createCheckpoint(routes);
  const { noteChanges } = checkpoint;
  const plans = createBestRoutes(routes);
  const { keep: keepBest } = plans;
  const state = {
    steps: 0,
    cost: 0.5,
    violations: 0,
    bestCost: 0.5,
    seedPlace: 0,
    /** What the search, but not `cost`, counts for each route. */
    routePrice: 0.5,
  };

  function pricedChange(): number {
    return costChange() + state.routePrice * routesOpened();
  }

  function acceptIfWithin(allowance: number): void {
    if (pricedChange() < allowance && admitChanges()) accept();
    else rollBack();
  }

  function accept(): void {
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      state.cost += costOf(route) - costOf(committed(route));
      settle(route);
      state.violations += Number(isViolated(route)) - Number(isViolated(committed(route)));
    }
    noteChanges();
    commit();
  }

  /** Returns the customers to repair around, which are none if nothing changed. */
  function takeRoutes(given: Plan, moreRoutes: number): Int32Array {
    const moved = exchangeRoutes(given, moreRoutes);
    const isTaken = moved.length > 0 && admitChanges();
    if (isTaken) accept();
    else rollBack();
    return Int32Array.from(isTaken ? moved : []);
  }

  function backToCheckpoint(): void {
    checkpoint.restore();
    admitChanges();
    accept();
    checkpoint.keep();
  }

  function keepIfBest(): void {
    if (state.violations > 0 || state.cost >= state.bestCost - LEAST_GAIN * Math.abs(state.cost)) return;
    state.bestCost = state.cost;
    keepBest();
  }

  function nextSeed(seeds: Int32Array): number {
    let place = state.seedPlace + 1 + random.below(LONGEST_SKIP);
    if (place >= seeds.length) place %= seeds.length;
    state.seedPlace = place;
    return seeds[place];
  }

  /** The allowance, how much worse the solution may get, is drawn first so that a move can give up early. */
  function ruinAndRecreate(seed: number, temperature: number): void {
    const allowance = temperature * temperatureFactor[seed] * random.exponential();
    const removedCount = perturb(ruin(seed, random.chance(relatedShare) ? current.related : current.neighbours));
    if (removedCount !== ABANDONED && recreate(removedCount, allowance - pricedChange(), seed))
      acceptIfWithin(allowance);
    else rollBack();
  }

  function trySmallMove(customer: number, temperature: number): void {
    const allowance = smallMoveHeat * temperature * temperatureFactor[customer] * random.exponential();
    if (proposeMove(customer, allowance)) acceptIfWithin(allowance);
  }

  function advance(steps: number, temperature: number, seeds: Int32Array, routePrice = 0): void {
    state.routePrice = routePrice;
    const checkInterval = Math.ceil(current.size / CUSTOMERS_PER_UNCHECKED_STEP) | 0;
    for (let left = steps - 1; left >= 0; left--) {
      ruinAndRecreate(nextSeed(seeds), temperature);
      if (left % checkInterval === 0) keepIfBest();
      for (let move = 0; move < smallMoves; move++) trySmallMove(nextSeed(seeds), temperature);
    }
    state.steps += steps;
  }

  function recount(): void {
    fleet.recount();
    load.recount();
  }

  /** Starts from these routes. Customers that they miss, or that are on routes beyond the fleet, are inserted. */
  function restart(start: Plan, startPenalties: Penalties): void {
    const { instance, vehicles } = current;
    const weightOf = ({ customers }: Route) => routeLoad(instance, customers);
    const heaviestFirst = () =>
      start.toSorted((one, other) => weightOf(other) - weightOf(one) || other.customers.length - one.customers.length);
    const kept = start.length <= vehicles ? start : heaviestFirst().slice(0, vehicles);
    const unrouted = routes.reset(fleet.assign(kept, startPenalties.load));
    recount();
    penalties.reset(startPenalties);
    insertAll(unrouted);
    commit();
    checkpoint.keepAll();
    recount();
    Object.assign(state, { cost: parts.totalPrize(), violations: 0, bestCost: Infinity });
    for (let route = 0; route < tally.routesInUse; route++) {
      state.cost += costOf(route);
      state.violations += Number(isViolated(route));
    }
    keepIfBest();
  }

  return {
    current,
    state,
    tally,
    penalties,
    load: loaded.load,
    restart,
    advance,
    countAbsences: parts.countAbsences,
    takeRoutes,
    setCheckpoint: checkpoint.keep,
    backToCheckpoint,
    nearestTo: (customer: number) =>
      loaded.nearest.subarray(customer * NEAREST, customer * NEAREST + current.nearestCount),
    bestRoutes: plans.best,
    currentRoutes: plans.current,
  };
}
