import type { FleetInstance } from "../../common/routing/fleet.ts";
import { allCustomers, DEPOT, type Routes } from "../../common/routing/instance.ts";
import type { Run } from "../../common/search/run.ts";
import type { Steps } from "../../common/search/steps.ts";

/** The search gives up at this share of the budget. */
const LAST_SHARE = 0.3;
/** A first solution is finished whatever the limit, so these first steps neither pause nor give up. */
const SURE_STEPS = 200;
const MOVES_PER_STEP = 5000;
const TICKS_PER_MOVE = 30;
/** Now and then a move may add this share of its customer's demand to the overload. */
const NOISE = 0.02;

/**
 * Looks for any way to fit the customers into the fleet, by moving and swapping them at random with no regard to
 * distance. In a fleet with no room to spare, that is far quicker than a search that also cares for cost.
 */
export function* packFleet(instance: FleetInstance, { random, budget }: Run<Routes>): Steps<Routes | undefined> {
  const { demand, types } = instance;
  const customers = allCustomers(instance);
  const room = types.flatMap(({ capacity, count }) => Array<number>(Math.min(count, customers.length)).fill(capacity));
  const vehicleOf = demand.map(() => random.below(room.length));
  for (const customer of customers) room[vehicleOf[customer]] -= demand[customer];
  const overloadChange = (vehicle: number, added: number) =>
    Math.max(0, added - room[vehicle]) - Math.max(0, -room[vehicle]);

  /** The depot as the partner makes a swap into a plain move. */
  function tryMove(): void {
    const customer = random.pick(customers);
    const partner = random.chance(0.8) ? random.pick(customers) : DEPOT;
    const from = vehicleOf[customer];
    const to = partner !== DEPOT ? vehicleOf[partner] : random.below(room.length);
    const amount = demand[customer] - demand[partner];
    if (overloadChange(from, -amount) + overloadChange(to, amount) > NOISE * demand[customer] * random.exponential())
      return;
    room[from] += amount;
    room[to] -= amount;
    vehicleOf[customer] = to;
    vehicleOf[partner] = from;
  }

  for (let step = 0; step < SURE_STEPS || budget.progress < LAST_SHARE; step++) {
    for (let move = 0; move < MOVES_PER_STEP; move++) {
      tryMove();
      if (room.some((left) => left < 0)) continue;
      const routes: Routes = room.map(() => []);
      for (const customer of customers) routes[vehicleOf[customer]].push(customer);
      return routes.filter((route) => route.length > 0);
    }
    budget.spend(TICKS_PER_MOVE * MOVES_PER_STEP);
    if (step >= SURE_STEPS) yield;
  }
  return undefined;
}
