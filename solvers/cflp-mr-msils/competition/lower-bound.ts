// A proof that no solution costs less. Any prices give one, if every facility's earnings are bounded from above over all
// customers. The search's relaxation sees only some arcs and cuts its knapsacks short, so it merely proposes the prices.

import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { areIncompatible, type FacilityInstance, unitCostOf } from "../instance.ts";
import type { Network } from "./network.ts";
import { Relaxation } from "./relaxation.ts";
import { measureScale } from "./scale.ts";

const TICKS_PER_PAIR = 6;
const TICKS_PER_OFFER = 120;
/** For each facility. Past them, a load's conflicts are overlooked. */
const MOST_BRANCHINGS = 200;
/** Each round has twice the iterations of the last. */
const ITERATIONS = { first: 40, most: 2560 };
/** The first step of the prices in the first round and in the later ones, in units of the scale. */
const STEP = { first: 0.1, later: 0.02 };
/** Of the sum of all terms; far above their rounding errors. */
const ROUNDING_MARGIN = 1e-10;

interface Offer {
  customer: number;
  unitProfit: number;
}

/** Fills the facility with the best offers, whatever their conflicts. Gives the earnings, and the first two that conflict. */
function greedyLoad(
  instance: FacilityInstance,
  facility: number,
  offers: Offer[],
  banned: Set<number>,
  budget: Budget,
) {
  const loaded: number[] = [];
  let conflict: number[] | undefined;
  let earnings = 0;
  let room = instance.capacity[facility];
  for (const { customer, unitProfit } of offers) {
    if (room === 0) break;
    if (banned.has(customer)) continue;
    const units = Math.min(room, instance.demand[customer]);
    room -= units;
    earnings += units * unitProfit;
    budget.spend(TICKS_PER_PAIR * (conflict ? 3 : 3 + loaded.length));
    if (conflict) continue;
    const rival = loaded.find((other) => areIncompatible(instance, customer, other));
    if (rival !== undefined) conflict = [customer, rival];
    loaded.push(customer);
  }
  return { earnings, conflict };
}

/** At least what the facility can earn at these prices, and at least its opening cost. */
function mostEarned(instance: FacilityInstance, facility: number, prices: Float64Array, budget: Budget): number {
  const offers: Offer[] = [];
  for (let customer = 0; customer < prices.length; customer++) {
    const unitProfit = prices[customer] - unitCostOf(instance, customer, facility);
    if (unitProfit > 0 && instance.demand[customer] > 0) offers.push({ customer, unitProfit });
  }
  offers.sort((first, second) => second.unitProfit - first.unitProfit);
  budget.spend(TICKS_PER_PAIR * prices.length + TICKS_PER_OFFER * offers.length);
  const withBanned = (banned: Set<number>) => ({ banned, ...greedyLoad(instance, facility, offers, banned, budget) });
  // Best first, so that the leading branch bounds all loads whenever the search stops.
  const branches = [withBanned(new Set())];
  for (let branchings = 0; ; branchings++) {
    const { earnings, conflict, banned } = branches.pop() as (typeof branches)[number];
    if (earnings <= instance.fixedCost[facility]) return instance.fixedCost[facility];
    if (!conflict || branchings === MOST_BRANCHINGS) return earnings;
    branches.push(...conflict.map((customer) => withBanned(new Set([...banned, customer]))));
    branches.sort((first, second) => first.earnings - second.earnings);
  }
}

/** What customers pay for their demand, less what facilities could gain by serving them. */
export function* boundAt(instance: FacilityInstance, prices: Float64Array, budget: Budget): Steps<number> {
  let bound = 0;
  let magnitude = 0;
  for (const [customer, units] of instance.demand.entries()) {
    bound += units * prices[customer];
    magnitude += units * Math.abs(prices[customer]);
  }
  for (const [facility, fixedCost] of instance.fixedCost.entries()) {
    const earned = mostEarned(instance, facility, prices, budget);
    bound -= earned - fixedCost;
    if (earned > fixedCost) magnitude += earned;
    yield;
  }
  return bound - ROUNDING_MARGIN * magnitude;
}

/** The search rounds fractional costs, and a proof must not. */
export function withExactCosts(instance: FacilityInstance): FacilityInstance {
  return { ...instance, ...instance.fractional };
}

/** Proves bounds on the cost of the network's instance, of which the later are mostly higher. */
export function* lowerBounds(network: Network, budget: Budget, prove: (bound: number) => void): Steps {
  const instance = withExactCosts(network.instance);
  const { perUnit } = measureScale(network);
  const relaxation = new Relaxation(network, budget);
  for (let iterations = ITERATIONS.first; iterations <= ITERATIONS.most; iterations *= 2) {
    const step = iterations === ITERATIONS.first ? STEP.first : STEP.later;
    yield* relaxation.ascend(iterations, step * perUnit, Math.max(20, iterations / 10));
    prove(yield* boundAt(instance, relaxation.paid, budget));
  }
}
