import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { NONE, unitCostOf } from "../instance.ts";
import type { Plan } from "../plan.ts";

const TICKS_PER_PAIR = 7;
const PAIRS_PER_STEP = 200_000;

/** What a perturbation did, which the descent must not reverse. */
export interface Perturbed {
  opened: number[];
  closed: number[];
}

/** Goods go from one facility to another, and in an exchange a partner's goods come back. */
interface Move {
  gain: number;
  from: number;
  to: number;
  customer: number;
  quantity: number;
  partner: number;
  partnerQuantity: number;
}

function addReassignments(plan: Plan, from: number, to: number, { opened }: Perturbed, moves: Move[]): void {
  const { instance } = plan;
  const customers = plan.customersAt[from];
  if (plan.room[to] === 0) return;
  const opening = plan.isUsed(to) || opened.includes(to) ? 0 : instance.fixedCost[to];
  for (let place = 0; place < customers.length; place++) {
    const customer = customers[place];
    const quantity = Math.min(plan.quantitiesAt[from][place], plan.room[to]);
    const closes = quantity === plan.loadOf(from);
    if (closes && opened.includes(from)) continue;
    const saved = quantity * (unitCostOf(instance, customer, from) - unitCostOf(instance, customer, to));
    const gain = saved - opening + (closes ? instance.fixedCost[from] : 0);
    if (gain > 0 && plan.tolerates(to, customer))
      moves.push({ gain, from, to, customer, quantity, partner: NONE, partnerQuantity: 0 });
  }
}

function addExchanges(plan: Plan, from: number, to: number, moves: Move[]): void {
  const { instance, room } = plan;
  const customers = plan.customersAt[from];
  const partners = plan.customersAt[to];
  for (let place = 0; place < customers.length; place++) {
    const customer = customers[place];
    const quantity = plan.quantitiesAt[from][place];
    const saved = quantity * (unitCostOf(instance, customer, from) - unitCostOf(instance, customer, to));
    for (let partnerPlace = 0; partnerPlace < partners.length; partnerPlace++) {
      const partnerQuantity = plan.quantitiesAt[to][partnerPlace];
      if (quantity - partnerQuantity > room[to] || partnerQuantity - quantity > room[from]) continue;
      const partner = partners[partnerPlace];
      const gain = saved + partnerQuantity * (unitCostOf(instance, partner, to) - unitCostOf(instance, partner, from));
      if (gain <= 0 || !plan.tolerates(to, customer, partner) || !plan.tolerates(from, partner, customer)) continue;
      moves.push({ gain, from, to, customer, quantity, partner, partnerQuantity });
    }
  }
}

/** Applies the best moves that share no facility, and returns their facilities. */
function applyIndependent(plan: Plan, moves: Move[]): Set<number> {
  const changed = new Set<number>();
  for (const { from, to, customer, quantity, partner, partnerQuantity } of moves.sort(
    (first, second) => second.gain - first.gain,
  )) {
    if (changed.has(from) || changed.has(to)) continue;
    changed.add(from).add(to);
    plan.ship(customer, from, -quantity);
    plan.ship(customer, to, quantity);
    if (partner === NONE) continue;
    plan.ship(partner, to, -partnerQuantity);
    plan.ship(partner, from, partnerQuantity);
  }
  return changed;
}

/** Multi improvement (Rios and others, 2016), which looks only at the moves of facilities that have changed. */
export function* descend(plan: Plan, firstChanged: Iterable<number>, perturbed: Perturbed, budget: Budget): Steps {
  const facilities = plan.room.length;
  const isDone = new Uint8Array(facilities);
  let pairs = 0;
  for (let changed = new Set(firstChanged); changed.size > 0; ) {
    const moves: Move[] = [];
    isDone.fill(0);
    for (const closed of perturbed.closed) isDone[closed] = 1;
    for (const facility of changed) {
      if (isDone[facility]) continue;
      isDone[facility] = 1;
      for (let other = 0; other < facilities; other++) {
        if (isDone[other]) continue;
        addReassignments(plan, facility, other, perturbed, moves);
        addReassignments(plan, other, facility, perturbed, moves);
        addExchanges(plan, facility, other, moves);
      }
      const tried = (plan.customersAt[facility].length + 1) * (plan.unserved.length + facilities);
      budget.spend(TICKS_PER_PAIR * tried);
      pairs += tried;
      if (pairs < PAIRS_PER_STEP) continue;
      pairs = 0;
      yield;
    }
    changed = applyIndependent(plan, moves);
  }
}
