import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import { allCustomers, type Routes } from "../instance.ts";
import { packFleet } from "../packing.ts";
import { type FleetInstance, fleetCost } from "./assignment.ts";

/** A vehicle leaves after passing over this many customers that do not fit. */
const MOST_PASSED_OVER = 30;

/**
 * Fills the vehicles of each type in turn with the customers, in the given order. Those for whom no room is left are
 * missing from the routes.
 */
export function fillVehicles({ demand, types }: FleetInstance, customers: number[], typeOrder: number[]): Routes {
  const routes: Routes = [];
  const waiting = customers.toReversed();
  for (const { capacity, count } of typeOrder.map((type) => types[type])) {
    const tooHeavy: number[] = [];
    for (let used = 0; used < count && waiting.length > 0; used++) {
      const route: number[] = [];
      const passedOver: number[] = [];
      for (let load = 0; waiting.length > 0 && passedOver.length < MOST_PASSED_OVER; ) {
        const customer = waiting.pop() as number;
        if (load + demand[customer] > capacity) (demand[customer] > capacity ? tooHeavy : passedOver).push(customer);
        else {
          route.push(customer);
          load += demand[customer];
        }
      }
      waiting.push(...passedOver.reverse());
      if (route.length > 0) routes.push(route);
    }
    for (const customer of tooHeavy.reverse()) waiting.push(customer);
  }
  return routes;
}

/** Adds the customers that the routes miss, whatever the overload. */
export function withEveryCustomer(instance: FleetInstance, routes: Routes): Routes {
  const routed = new Set(routes.flat());
  const missing = allCustomers(instance).filter((customer) => !routed.has(customer));
  return routes.map((route, index) => route.concat(missing.filter((_, rank) => rank % routes.length === index)));
}

/**
 * Offers a solution at once: the largest vehicles take the customers along the curve, or by size. Where that fails, it
 * searches for a packing.
 */
export function* offerFirstSolution(
  instance: FleetInstance,
  run: Run<Routes>,
): Steps<{ routes: Routes; isPacked: boolean } | undefined> {
  const { demand, types } = instance;
  const customers = allCustomers(instance);
  const largestFirst = [...types.keys()].sort((first, second) => types[second].capacity - types[first].capacity);
  const heaviestFirst = customers.toSorted((first, second) => demand[second] - demand[first]);
  for (const order of [customers, heaviestFirst]) {
    const routes = fillVehicles(instance, order, largestFirst);
    run.offer(routes);
    if (fleetCost(instance, routes) < Infinity) return { routes, isPacked: false };
  }
  if (run.bestCost < Infinity) return undefined;
  const packed = yield* packFleet(instance, run);
  if (packed) run.offer(packed);
  return packed && { routes: packed, isPacked: true };
}
