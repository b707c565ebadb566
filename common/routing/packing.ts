// Bin packing, for a fleet with no room to spare: vehicles are filled one at a time, almost to the brim, from the customers
// that are left, and full ones trade customers with those. It is after Buljubašić and Vasquez (2016).

import type { Run } from "../search/run.ts";
import type { Steps } from "../search/steps.ts";
import { allCustomers, type Routes, type RoutingInstance, routeLoad, vehicleTypes } from "./instance.ts";

/** The search gives up at this share of the budget. */
const LAST_SHARE = 0.3;
/** A first solution is finished whatever the limit, so this much work neither pauses nor gives up. */
const SURE_WORK = 30;
/** A vehicle chooses among this many close customers, and four times as many as it will take. */
const LEAST_CHOICE = 60;
const MOST_BACKTRACKS = 1000;
/** With one vehicle left to fill, this is the chance that a failed trade empties another. */
const EMPTYING_CHANCE = 0.1;
const TICKS_PER_CHOICE = 300;

interface Vehicle {
  capacity: number;
  customers: number[];
  waste: number;
}

/** The first of the customers and some others, who leave no more than `mostWaste` of the room. By depth-first search. */
function fullLoad({ demand }: RoutingInstance, customers: number[], room: number, mostWaste: number) {
  const taken = [0];
  let waste = room - demand[customers[0]];
  if (waste < 0) return undefined;
  for (let next = 1, tries = MOST_BACKTRACKS + customers.length; waste > mostWaste; next++, tries--) {
    if (tries === 0 || (next === customers.length && taken.length === 1)) return undefined;
    if (next === customers.length) {
      next = taken.pop() as number;
      waste += demand[customers[next]];
    } else if (demand[customers[next]] <= waste) {
      taken.push(next);
      waste -= demand[customers[next]];
    }
  }
  return { customers: taken.map((place) => customers[place]), waste };
}

/** Looks for any way to fit the customers into the fleet. Only the order of their numbers keeps a route's customers close. */
export function* packFleet(instance: RoutingInstance, { random, budget }: Run<Routes>): Steps<Routes | undefined> {
  const { demand } = instance;
  const waiting = allCustomers(instance);
  const vehicles = vehicleTypes(instance).flatMap(({ capacity, count }) =>
    Array.from({ length: Math.min(count, waiting.length) }, (): Vehicle => ({ capacity, customers: [], waste: 0 })),
  );
  const empty = [...vehicles];
  const choice = Math.ceil(LEAST_CHOICE + (4 * waiting.length) / vehicles.length);
  /** The room that may still go to waste. */
  let slack = vehicles.reduce((sum, { capacity }) => sum + capacity, 0) - routeLoad(instance, waiting);

  function refill(vehicle: Vehicle): void {
    const from = random.below(Math.max(1, waiting.length - choice));
    const near = waiting.splice(from, choice);
    const [one, other] = [random.pick(near), random.pick(near)];
    const first = demand[one] > demand[other] ? one : other;
    const others = [...near.filter((customer) => customer !== first), ...vehicle.customers]
      .map((customer) => ({ customer, rank: demand[customer] * (1 + random.fraction()) }))
      .sort((lighter, heavier) => heavier.rank - lighter.rank);
    const offered = [first, ...others.map(({ customer }) => customer)];
    const mostWaste = (slack + vehicle.waste) * Math.min(1, random.exponential() / empty.length);
    const wasEmpty = vehicle.customers.length === 0;
    const isEmptied = random.chance(EMPTYING_CHANCE / empty.length ** 2);
    const load =
      fullLoad(instance, offered, vehicle.capacity, mostWaste) ?? (isEmptied ? { customers: [], waste: 0 } : vehicle);
    const isLoaded = new Set(load.customers);
    waiting.splice(from, 0, ...offered.filter((customer) => !isLoaded.has(customer)).sort((low, high) => low - high));
    slack += vehicle.waste - load.waste;
    Object.assign(vehicle, load);
    if (wasEmpty && isLoaded.size > 0) empty.splice(empty.indexOf(vehicle), 1);
    if (!wasEmpty && isLoaded.size === 0) empty.push(vehicle);
    budget.spend(TICKS_PER_CHOICE * (offered.length + LEAST_CHOICE));
  }

  for (const sureUntil = budget.work + SURE_WORK; waiting.length > 0; ) {
    if (budget.work >= sureUntil) {
      if (budget.progress >= LAST_SHARE) return undefined;
      yield;
    }
    refill(random.pick(empty.length > 0 && random.chance(0.5) ? empty : vehicles));
  }
  return vehicles.map(({ customers }) => customers.sort((low, high) => low - high)).filter((route) => route.length > 0);
}
