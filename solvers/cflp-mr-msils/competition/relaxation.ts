import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { openingRates } from "../instance.ts";
import { Knapsack } from "./knapsack.ts";
import type { Network } from "./network.ts";

const TICKS_PER_EFFORT = 5;
/** The step grows after an iteration that raises the bound, and shrinks after one that does not. */
const GROWTH = 1.1;
const SHRINKAGE = 0.97;

/**
 * The Lagrangian relaxation in which customers need not get their demand, but pay a price for each unit. The volume
 * algorithm (Barahona and Anbil, 2000) finds the prices, and averages the relaxed solutions into a fractional one.
 */
export class Relaxation {
  /** Each customer's price in the best bound so far. */
  readonly paid: Float64Array;
  readonly isForced: Uint8Array;
  /** The averages: how far each facility is open, and what each arc carries. */
  readonly openness: Float64Array;
  readonly carried: Float64Array;
  bound = -Infinity;
  /** The mean change of the prices in an iteration. */
  private step = 0.5;
  private readonly shortage: Float64Array;
  private readonly tried: Float64Array;
  private readonly knapsack: Knapsack;

  constructor(
    readonly network: Network,
    private readonly budget: Budget,
  ) {
    const { instance, firstArc, facilityOf, unitCost } = network;
    const { capacity, demand } = instance;
    const rates = openingRates(instance);
    this.paid = new Float64Array(demand.length);
    for (const customer of network.customers) {
      const first = firstArc[customer];
      const offers = unitCost
        .slice(first, firstArc[customer + 1])
        .map((cost, place) => cost + rates[facilityOf[first + place]]);
      this.paid[customer] = offers.sort()[Math.min(1, offers.length - 1)];
    }
    this.tried = this.paid.slice();
    this.shortage = new Float64Array(demand.length);
    this.isForced = new Uint8Array(capacity.length);
    this.openness = new Float64Array(capacity.length);
    this.carried = new Float64Array(facilityOf.length);
    this.knapsack = new Knapsack(network);
  }

  /** Forgets the forced facilities and the averages. */
  restartAt(paid: Float64Array): void {
    this.paid.set(paid);
    this.isForced.fill(0);
    this.bound = -Infinity;
  }

  /** `memory` is the number of iterations that the averages span. */
  *ascend(iterations: number, firstStep: number, memory: number): Steps {
    const { paid, tried } = this;
    this.step = firstStep;
    const isNew = this.bound === -Infinity;
    tried.set(paid);
    this.bound = this.evaluate(isNew ? 1 : 1 / memory);
    for (let iteration = 1; iteration < iterations; iteration++) {
      yield;
      this.movePrices();
      const value = this.evaluate(1 / Math.min(memory, isNew ? 1 + iteration / 3 : memory));
      this.step *= value > this.bound ? GROWTH : SHRINKAGE;
      if (value <= this.bound) continue;
      this.bound = value;
      paid.set(tried);
    }
  }

  /** What opening a facility costs, less what it would earn at the prices. */
  reducedCost(facility: number): number {
    return this.network.instance.fixedCost[facility] - this.knapsack.solve(facility, this.paid, 0);
  }

  private movePrices(): void {
    const { paid, tried, shortage } = this;
    const { customers, instance } = this.network;
    let squares = 0;
    for (const customer of customers)
      squares += (shortage[customer] / instance.demand[customer]) * (shortage[customer] / instance.demand[customer]);
    const scale = this.step / (Math.sqrt(squares / customers.length) || 1);
    for (const customer of customers)
      tried[customer] = paid[customer] + (scale * shortage[customer]) / instance.demand[customer];
  }

  /** Solves the relaxation at the tried prices, and gives the solution this weight in the averages. */
  private evaluate(weight: number): number {
    const { tried, shortage, openness, carried, knapsack } = this;
    const { customers, facilities, customerOf, instance } = this.network;
    let value = 0;
    for (const customer of customers) {
      value += tried[customer] * instance.demand[customer];
      shortage[customer] += weight * (instance.demand[customer] - shortage[customer]);
    }
    for (let arc = 0; arc < carried.length; arc++) carried[arc] *= 1 - weight;
    for (const facility of facilities) {
      const fixedCost = instance.fixedCost[facility];
      const earned = knapsack.solve(facility, tried, this.isForced[facility] ? 0 : fixedCost);
      const isOpen = this.isForced[facility] || earned > fixedCost;
      value += fixedCost - earned;
      openness[facility] += weight * ((isOpen ? 1 : 0) - openness[facility]);
      for (let place = 0; place < knapsack.count; place++) {
        carried[knapsack.arcs[place]] += weight * knapsack.quantities[place];
        shortage[customerOf[knapsack.arcs[place]]] -= weight * knapsack.quantities[place];
      }
    }
    this.budget.spend(TICKS_PER_EFFORT * (knapsack.effort + 100));
    knapsack.effort = 0;
    return value;
  }
}
