// The MESS organisers' multistart greedy algorithm (Ceschia, Pavone and Schaerf; Appendix C of the thesis).

import type { Parameters, ParameterValues } from "../../../common/search/parameters.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { complete } from "../completion.ts";
import { activeCustomers, type FacilityInstance, NONE, type Shipments, unitCostOf } from "../instance.ts";
import { Plan } from "../plan.ts";

const PARAMETERS = {
  alpha: { min: 0, max: 100, default: 0.25, help: "weight of a shipment's share of the opening cost" },
  beta: { min: 0, max: 1e9, default: 0.288, help: "difference below which two shipments are equally cheap" },
} satisfies Parameters;

const TICKS_PER_PAIR = 8;
/** On a larger instance a construction takes so long that a quicker solution must come first. */
const MOST_PAIRS_AWAITED = 500_000;

/** Makes the cheapest shipment of all, again and again. Each customer remembers its own cheapest. */
function* construct(plan: Plan, run: Run<Shipments>, { alpha, beta }: ParameterValues<typeof PARAMETERS>): Steps {
  const { instance, room, unserved } = plan;
  const bestFacility = new Int32Array(unserved.length);
  const bestPrice = new Float64Array(unserved.length);

  function consider(customer: number, facility: number): void {
    const share = Math.min(unserved[customer], room[facility]) / instance.capacity[facility];
    const opening = plan.isUsed(facility) ? 0 : alpha * share * instance.fixedCost[facility];
    const price = unitCostOf(instance, customer, facility) + opening;
    if (room[facility] === 0 || price >= bestPrice[customer] || !plan.tolerates(facility, customer)) return;
    bestPrice[customer] = price + beta * run.random.fraction();
    bestFacility[customer] = facility;
  }

  function reconsider(customer: number): void {
    bestPrice[customer] = Infinity;
    bestFacility[customer] = NONE;
    for (let facility = 0; facility < room.length; facility++) consider(customer, facility);
    run.budget.spend(TICKS_PER_PAIR * room.length);
  }

  let waiting = activeCustomers(instance);
  for (const customer of waiting) {
    reconsider(customer);
    if (run.bestCost < Infinity) yield;
  }
  while (waiting.length > 0) {
    const served = waiting.reduce((best, customer) => (bestPrice[customer] < bestPrice[best] ? customer : best));
    const facility = bestFacility[served];
    if (facility === NONE) return;
    plan.fill(served, facility);
    waiting = waiting.filter((customer) => unserved[customer] > 0);
    for (const customer of waiting) {
      const isStale =
        bestFacility[customer] === facility && (room[facility] === 0 || !plan.tolerates(facility, customer));
      if (isStale) reconsider(customer);
      else consider(customer, facility);
    }
    run.budget.spend(3 * TICKS_PER_PAIR * waiting.length);
    if (run.bestCost < Infinity) yield;
  }
}

export const greedy: Preset<FacilityInstance, Shipments, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 300,
  *search(instance, run, { parameters }) {
    if (instance.unitCost.length > MOST_PAIRS_AWAITED) {
      const stopgap = new Plan(instance, run.budget);
      yield* complete(stopgap, run);
      run.offer(stopgap.shipments());
    }
    for (;;) {
      const plan = new Plan(instance, run.budget);
      yield* construct(plan, run, parameters);
      yield* complete(plan, run);
      if (plan.cost < run.bestCost) run.offer(plan.shipments());
      yield;
    }
  },
};
