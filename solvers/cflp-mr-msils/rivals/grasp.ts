// Reula and Parreño-Torres's GRASP (Appendix C of the thesis).
import type { Parameters } from "../../../common/search/parameters.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Random } from "../../../common/search/random.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { complete } from "../completion.ts";
import { activeCustomers, type FacilityInstance, type Shipments } from "../instance.ts";
import { Plan } from "../plan.ts";
import { GraspConstruction } from "./grasp-construction.ts";

const PARAMETERS = {
  constructions: {
    integer: true,
    min: 1,
    max: 1e6,
    default: 10,
    help: "constructions of which the best is improved",
  },
  leastFill: {
    min: 0,
    max: 1,
    default: 0.8,
    help: "share of its capacity that a facility must ship to open at first",
  },
  idleRepairs: {
    integer: true,
    min: 1,
    max: 1e9,
    default: 1000,
    help: "repairs without a gain that end a neighbourhood",
  },
} satisfies Parameters;

/** A construction is worth improving if this many times the best improvement so far would make it the best. */
const OPTIMISM = 1.05;
const TICKS_PER_CUSTOMER = 15;

/** From 1% to 5% of them, and at least one. */
function someOf(items: number[], random: Random): number[] {
  const count = Math.ceil(items.length * (0.01 + 0.04 * random.fraction()));
  return [...new Set(Array.from({ length: count }, () => random.pick(items)))];
}

function usedFacilities(plan: Plan): number[] {
  return [...plan.room.keys()].filter((facility) => plan.isUsed(facility));
}

/** Each takes shipments back, and returns their customers. */
const DESTRUCTIONS: ((plan: Plan, customers: number[], random: Random) => number[])[] = [
  (plan, _, random) => someOf(usedFacilities(plan), random).flatMap((facility) => plan.empty(facility)),
  (plan, _, random) => {
    return someOf(usedFacilities(plan), random).flatMap((facility) => {
      const leaving = plan.customersAt[facility].filter(() => random.chance(0.5));
      for (const customer of leaving) plan.withdraw(customer, facility);
      return leaving;
    });
  },
  (plan, customers, random) => {
    const leaving = someOf(customers, random);
    for (const customer of leaving)
      for (const facility of [...plan.suppliersOf[customer]]) plan.withdraw(customer, facility);
    return leaving;
  },
];

function repair(plan: Plan, customer: number): boolean {
  const { unserved, room, instance } = plan;
  const priceOf = (facility: number, unitCost: number) => {
    return unitCost + (plan.isUsed(facility) ? 0 : instance.fixedCost[facility] / room[facility]);
  };
  const isFirstChoice = (facility: number) => plan.isUsed(facility) || room[facility] >= unserved[customer];
  const firstChoicePrice = (facility: number, unitCost: number) =>
    isFirstChoice(facility) ? priceOf(facility, unitCost) : Infinity;
  return plan.serve(customer, firstChoicePrice) || plan.serve(customer, priceOf);
}

function* descend(plan: Plan, run: Run<Shipments>, idleRepairs: number): Steps {
  const customers = activeCustomers(plan.instance);
  for (let idle = 0; idle < DESTRUCTIONS.length * idleRepairs; idle++) {
    const before = plan.cost;
    plan.keep();
    const waiting = DESTRUCTIONS[Math.floor(idle / idleRepairs)](plan, customers, run.random);
    run.random.shuffle(waiting);
    if (!waiting.every((customer) => repair(plan, customer)) || plan.cost > before) plan.undo();
    if (plan.cost < before) idle = -1;
    if (plan.cost < run.bestCost) run.offer(plan.shipments());
    run.budget.spend(TICKS_PER_CUSTOMER * (customers.length + 50));
    yield;
  }
}

export const grasp: Preset<FacilityInstance, Shipments, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 380,
  *search(instance, run, { parameters, initial }) {
    const construction = new GraspConstruction(instance);
    if (initial) yield* descend(new Plan(instance, run.budget, initial), run, parameters.idleRepairs);
    for (let bestGain: number | undefined; ; ) {
      const plans: Plan[] = [];
      for (let built = 0; built < parameters.constructions; built++) {
        const plan = new Plan(instance, run.budget);
        construction.build(plan, parameters.leastFill, run.random);
        yield* complete(plan, run);
        if (plan.cost < run.bestCost) run.offer(plan.shipments());
        if (built === 0 || plan.cost < plans[0].cost) plans[0] = plan;
        yield;
      }
      const [plan] = plans;
      const built = plan.cost;
      if (bestGain !== undefined && built - OPTIMISM * bestGain >= run.bestCost) continue;
      yield* descend(plan, run, parameters.idleRepairs);
      bestGain = Math.max(bestGain ?? 0, built - plan.cost);
    }
  },
};
