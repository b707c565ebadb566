import type { Random } from "../../../common/search/random.ts";
import type { AvailableVehicles } from "./available-vehicles.ts";
import { afterTrade, tradeChange } from "./between-trips.ts";
import type { Trip } from "./trip.ts";

/** A descent undoes a single exchange, and many amount to a restart. */
const MOST_EXCHANGES = 4;
/** In a full fleet most exchanges overload a vehicle. */
const ATTEMPTS = 100;
const SPLIT_CHANCE = 0.2;

/** Multiple-Swap(1,1), where two customers trade places, or Multiple-Shift(1,1), where each goes anywhere in the other route. */
function exchangeAtRandom(available: AvailableVehicles, start: Trip[], random: Random): Trip[] {
  const trips = [...start];
  const shifts = random.chance(0.5);
  const moveAnywhere = (trip: Trip, place: number) =>
    available.trip(
      trip.vehicle,
      trip.customers.toSpliced(place, 1).toSpliced(random.below(trip.size), 0, trip.customers[place]),
    );
  for (let attempt = 0, left = 2 + random.below(MOST_EXCHANGES - 1); attempt < ATTEMPTS && left > 0; attempt++) {
    const [first, second] = [random.below(trips.length), random.below(trips.length)];
    const given = { place: random.below(trips[first].size), size: 1 };
    const taken = { place: random.below(trips[second].size), size: 1 };
    if (first === second) {
      if (trips.length === 1 && left-- > 0) trips[first] = moveAnywhere(trips[first], given.place);
      continue;
    }
    if (tradeChange(available.network, trips[first], given.place, 1, trips[second], taken.place, 1) === Infinity)
      continue;
    const [giver, taker] = afterTrade(available, trips[first], trips[second], { given, taken });
    trips[first] = shifts ? moveAnywhere(giver, given.place) : giver;
    trips[second] = shifts ? moveAnywhere(taker, taken.place) : taker;
    left--;
  }
  return trips;
}

/** Hands the customers of one route, in order, to random free vehicles, if those can take them all. */
function splitAtRandom(available: AvailableVehicles, start: Trip[], random: Random): Trip[] | undefined {
  const { demand } = available.network;
  const parent = random.pick(start);
  const trips = start.filter((trip) => trip !== parent);
  for (let rest = parent.customers; rest.length > 0; ) {
    const spares = available
      .spareTrips(trips)
      .filter(({ vehicle }) => vehicle.capacity >= demand[rest[0]] && vehicle !== parent.vehicle);
    if (spares.length === 0) return undefined;
    const { vehicle } = random.pick(spares);
    let size = 0;
    for (let load = 0; size < rest.length && load + demand[rest[size]] <= vehicle.capacity; size++)
      load += demand[rest[size]];
    trips.push(available.trip(vehicle, rest.slice(0, size)));
    rest = rest.slice(size);
  }
  return trips;
}

export function perturb(available: AvailableVehicles, trips: Trip[], random: Random): Trip[] {
  return (
    (random.chance(SPLIT_CHANCE) && splitAtRandom(available, trips, random)) ||
    exchangeAtRandom(available, trips, random)
  );
}
