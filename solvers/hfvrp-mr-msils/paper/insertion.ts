import { allCustomers, routeLoad } from "../../../common/routing/instance.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { AvailableVehicles } from "./available-vehicles.ts";
import type { Trip } from "./trip.ts";

const TICKS_PER_PLACE = 10;

/** The trip with the customer at its cheapest place among all that have room, and the trip that this replaces. */
function cheapestInsertion(available: AvailableVehicles, trips: Trip[], customer: number): [number, Trip] | undefined {
  const { distance, demand } = available.network;
  let best = { cost: Infinity, index: 0, place: 0 };
  for (const [index, { vehicle, load, stops, reach }] of trips.entries()) {
    if (load + demand[customer] > vehicle.capacity) continue;
    for (let place = 0; place + 1 < stops.length; place++) {
      const detour =
        distance(stops[place], customer) + distance(customer, stops[place + 1]) - reach[place + 1] + reach[place];
      const cost = vehicle.unitCost * detour + vehicle.loadCost * demand[customer];
      if (cost < best.cost) best = { cost, index, place };
    }
  }
  if (best.cost === Infinity) return undefined;
  const { vehicle, customers } = trips[best.index];
  return [best.index, available.trip(vehicle, customers.toSpliced(best.place, 0, customer))];
}

/**
 * Completes the trips by parallel insertion. Random vehicles start with a random customer each until they could carry
 * the demand; the other customers follow in random order, each at its cheapest place.
 */
export function* completeByInsertion(
  available: AvailableVehicles,
  begun: Trip[],
  { random, budget }: Run<unknown>,
): Steps<Trip[]> {
  const { instance } = available;
  const trips = [...begun];
  const served = new Set(trips.flatMap(({ customers }) => customers));
  const waiting = allCustomers(instance).filter((customer) => !served.has(customer));
  random.shuffle(waiting);
  let shortfall =
    routeLoad(instance, allCustomers(instance)) - trips.reduce((room, { vehicle }) => room + vehicle.capacity, 0);
  for (const customer of waiting) {
    const insertion = cheapestInsertion(available, trips, customer);
    const wantsVehicle = shortfall > 0 || !insertion;
    const spares = wantsVehicle
      ? available.spareTrips(trips).filter(({ vehicle }) => vehicle.capacity >= instance.demand[customer])
      : [];
    if (insertion && spares.length === 0) trips[insertion[0]] = insertion[1];
    else {
      const vehicle = spares.length > 0 ? random.pick(spares).vehicle : available.hired;
      trips.push(available.trip(vehicle, [customer]));
      shortfall -= vehicle.capacity;
    }
    budget.spend(TICKS_PER_PLACE * instance.metric.size);
    yield;
  }
  return trips;
}
