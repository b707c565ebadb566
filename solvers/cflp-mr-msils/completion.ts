import type { Random } from "../../common/search/random.ts";
import type { Run } from "../../common/search/run.ts";
import type { Steps } from "../../common/search/steps.ts";
import { activeCustomers, areIncompatible, clashesWith, NONE, openingRates, type Shipments } from "./instance.ts";
import type { Plan } from "./plan.ts";

/** Lets a facility with one more customer to evict be chosen now and then, which keeps the anneal from cycling. */
const NOISE = 0.25;
const TICKS_PER_FACILITY = 40;
/** A first solution gets this much work before the first pause. */
const FIRST_PAUSE = 50;

function easiestToEnter(plan: Plan, customer: number, random: Random): number {
  const { instance } = plan;
  let chosen = NONE;
  let least = Infinity;
  for (const [facility, customers] of plan.customersAt.entries()) {
    const isOwnAlone = customers.length === 1 && customers[0] === customer;
    if (
      instance.capacity[facility] === 0 ||
      isOwnAlone ||
      clashesWith(instance, customer, instance.settledAt[facility])
    )
      continue;
    const rivals = customers.reduce((count, other) => count + Number(areIncompatible(instance, customer, other)), 0);
    const trouble = Math.max(1, rivals) - NOISE * random.exponential();
    if (trouble >= least) continue;
    least = trouble;
    chosen = facility;
  }
  return chosen;
}

/** Ships to a customer for which no facility has room, at the expense of others. Returns those. */
function forceIn(plan: Plan, customer: number, random: Random): number[] {
  const facility = easiestToEnter(plan, customer, random);
  if (facility === NONE) return [];
  const others = plan.customersAt[facility].filter((other) => other !== customer);
  const evicted = others.filter((other) => areIncompatible(plan.instance, customer, other));
  if (evicted.length === 0) evicted.push(random.pick(others));
  for (const other of evicted) plan.withdraw(other, facility);
  plan.fill(customer, facility);
  return evicted;
}

/** Serves whatever is unserved, greedily, and where that fails by evictions. Tells whether up to `mostEvictions` were enough. */
export function* complete(
  plan: Plan,
  { random, budget }: Pick<Run<Shipments>, "random" | "budget">,
  mostEvictions = Infinity,
): Steps<boolean> {
  const rates = openingRates(plan.instance);
  const priceOf = (facility: number, unitCost: number) => unitCost + (plan.isUsed(facility) ? 0 : rates[facility]);
  const waiting = activeCustomers(plan.instance).filter((customer) => plan.unserved[customer] > 0);
  const pauseFrom = budget.work + FIRST_PAUSE;
  for (let evictions = 0; waiting.length > 0; plan.keep()) {
    const place = random.below(waiting.length);
    const customer = waiting[place];
    if (plan.serve(customer, priceOf)) {
      waiting[place] = waiting[waiting.length - 1];
      waiting.pop();
      continue;
    }
    if (++evictions > mostEvictions) return false;
    waiting.push(...forceIn(plan, customer, random));
    budget.spend(TICKS_PER_FACILITY * (rates.length + 10));
    if (budget.work >= pauseFrom) yield;
  }
  return true;
}
