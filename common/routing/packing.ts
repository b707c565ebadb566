// Bin packing, for a fleet with no room to spare. Two searches take turns, since each is slow where the other is quick.

import type { Run } from "../search/run.ts";
import type { Steps } from "../search/steps.ts";
import { allCustomers, DEPOT, type Routes, type RoutingInstance, routeLoad, vehicleTypes } from "./instance.ts";

/** The search gives up at this share of the budget. */
const LAST_SHARE = 0.3;
/** A first solution is finished whatever the limit, so this much work neither pauses nor gives up. */
const SURE_WORK = 60;
/** A vehicle chooses among this many close customers, and four times as many as it will take. */
const LEAST_CHOICE = 60;
const MOST_BACKTRACKS = 1000;
/** With one vehicle left to fill, this is the chance that a failed trade empties another. */
const EMPTYING_CHANCE = 0.1;
const TICKS_PER_CHOICE = 300;
const SWAPS_PER_TURN = 500;
const TICKS_PER_SWAP = 30;
/** Now and then a swap may add this share of its customer's demand to the overload. */
const NOISE = 0.02;

/** Goes on for a moment, and gives each vehicle's customers once all fit. */
type Turn = () => Routes | undefined;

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

/**
 * For loads that must fit exactly. Vehicles are filled one at a time, almost to the brim, and full ones trade with the
 * customers who are still waiting (Buljubašić and Vasquez, 2016).
 */
function fillingSearch(instance: RoutingInstance, capacities: number[], { random, budget }: Run<Routes>): Turn {
  const { demand } = instance;
  const waiting = allCustomers(instance);
  const vehicles = capacities.map((capacity): Vehicle => ({ capacity, customers: [], waste: 0 }));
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

  return () => {
    refill(random.pick(empty.length > 0 && random.chance(0.5) ? empty : vehicles));
    return waiting.length > 0 ? undefined : vehicles.map(({ customers }) => customers);
  };
}

/** For a few large loads among many small ones. Everyone is on a vehicle, and swaps lower the overload. */
function swappingSearch(instance: RoutingInstance, capacities: number[], { random, budget }: Run<Routes>): Turn {
  const { demand } = instance;
  const customers = allCustomers(instance);
  const room = [...capacities];
  const vehicleOf = demand.map(() => random.below(room.length));
  for (const customer of customers) room[vehicleOf[customer]] -= demand[customer];
  const overloadChange = (vehicle: number, added: number) =>
    Math.max(0, added - room[vehicle]) - Math.max(0, -room[vehicle]);

  /** The depot as the partner makes a swap into a plain move. */
  function trySwap(customer: number, partner: number): void {
    const from = vehicleOf[customer];
    const to = partner === DEPOT ? random.below(room.length) : vehicleOf[partner];
    const amount = demand[customer] - demand[partner];
    if (overloadChange(from, -amount) + overloadChange(to, amount) > NOISE * demand[customer] * random.exponential())
      return;
    room[from] += amount;
    room[to] -= amount;
    vehicleOf[customer] = to;
    vehicleOf[partner] = from;
  }

  const isOverloaded = () => room.some((left) => left < 0);
  return () => {
    for (let swap = 0; swap < SWAPS_PER_TURN && isOverloaded(); swap++)
      trySwap(random.pick(customers), random.chance(0.8) ? random.pick(customers) : DEPOT);
    budget.spend(TICKS_PER_SWAP * SWAPS_PER_TURN);
    if (isOverloaded()) return undefined;
    const routes: Routes = room.map(() => []);
    for (const customer of customers) routes[vehicleOf[customer]].push(customer);
    return routes;
  };
}

/** Looks for any way to fit the customers into the fleet. Only the order of their numbers keeps a route's customers close. */
export function* packFleet(instance: RoutingInstance, run: Run<Routes>): Steps<Routes | undefined> {
  const { budget } = run;
  const capacities = vehicleTypes(instance).flatMap(({ capacity, count }) =>
    Array<number>(Math.min(count, instance.metric.size - 1)).fill(capacity),
  );
  const [fill, swap] = [fillingSearch, swappingSearch].map((search) => search(instance, capacities, run));
  for (const sureUntil = budget.work + SURE_WORK; budget.work < sureUntil || budget.progress < LAST_SHARE; ) {
    const routes = fill() ?? swap();
    if (routes) return routes.filter((route) => route.length > 0).map((route) => route.sort((low, high) => low - high));
    if (budget.work >= sureUntil) yield;
  }
  return undefined;
}
