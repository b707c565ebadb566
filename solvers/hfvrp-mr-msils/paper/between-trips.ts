// The moves between two routes of Penna, Subramanian and Ochi (2013). Each trades a stretch of one for one of the other.
import type { AvailableVehicles } from "./available-vehicles.ts";
import { type Network, type Trip, tripCost } from "./trip.ts";

/** The `size` customers after the stop at `place`. */
interface Stretch {
  place: number;
  size: number;
}

export interface Trade {
  change: number;
  given: Stretch;
  taken: Stretch;
}

/** Gives the best trade of its kind from one trip to another, if it changes the cost by less than `limit`. */
export type TradeFinder = (network: Network, giver: Trip, taker: Trip, limit: number) => Trade | undefined;

/** Two customers may change places with each other as they move. */
const TURNABLE_SIZE = 2;

/** The length from one node to another by way of a stretch of a trip. */
function passage({ distance }: Network, from: number, trip: Trip, place: number, size: number, to: number): number {
  if (size === 0) return distance(from, to);
  const { stops, reach } = trip;
  const head = stops[place + 1];
  const tail = stops[place + size];
  const forward = distance(from, head) + reach[place + size] - reach[place + 1] + distance(tail, to);
  return size === TURNABLE_SIZE
    ? Math.min(forward, distance(from, tail) + distance(tail, head) + distance(head, to))
    : forward;
}

/** The change in cost of a trade, or Infinity if it overloads a vehicle. */
export function tradeChange(
  network: Network,
  giver: Trip,
  place: number,
  size: number,
  taker: Trip,
  otherPlace: number,
  otherSize: number,
): number {
  const moved =
    giver.loaded[place + size] - giver.loaded[place] - taker.loaded[otherPlace + otherSize] + taker.loaded[otherPlace];
  if (taker.load + moved > taker.vehicle.capacity || giver.load - moved > giver.vehicle.capacity) return Infinity;
  const end = place + size + 1;
  const otherEnd = otherPlace + otherSize + 1;
  const length =
    giver.length -
    giver.reach[end] +
    giver.reach[place] +
    passage(network, giver.stops[place], taker, otherPlace, otherSize, giver.stops[end]);
  const otherLength =
    taker.length -
    taker.reach[otherEnd] +
    taker.reach[otherPlace] +
    passage(network, taker.stops[otherPlace], giver, place, size, taker.stops[otherEnd]);
  const cost = tripCost(giver.vehicle, giver.size - size + otherSize, length, giver.load - moved);
  const otherCost = tripCost(taker.vehicle, taker.size + size - otherSize, otherLength, taker.load + moved);
  return cost + otherCost - giver.cost - taker.cost;
}

function tradeOf(change: number, place: number, size: number, otherPlace: number, otherSize: number): Trade {
  return { change, given: { place, size }, taken: { place: otherPlace, size: otherSize } };
}

/** Shift(size, 0) and Swap(size, otherSize). */
function fixedSizes(size: number, otherSize: number): TradeFinder {
  return (network, giver, taker, limit) => {
    let best: Trade | undefined;
    for (let place = 0; place + size <= giver.size; place++) {
      for (let otherPlace = 0; otherPlace + otherSize <= taker.size; otherPlace++) {
        const change = tradeChange(network, giver, place, size, taker, otherPlace, otherSize);
        if (change < (best?.change ?? limit)) best = tradeOf(change, place, size, otherPlace, otherSize);
      }
    }
    return best;
  };
}

/** The routes trade their ends. */
const cross: TradeFinder = (network, giver, taker, limit) => {
  let best: Trade | undefined;
  for (let place = 0; place < giver.size; place++) {
    for (let otherPlace = 0; otherPlace <= taker.size; otherPlace++) {
      const change = tradeChange(network, giver, place, giver.size - place, taker, otherPlace, taker.size - otherPlace);
      if (change < (best?.change ?? limit))
        best = tradeOf(change, place, giver.size - place, otherPlace, taker.size - otherPlace);
    }
  }
  return best;
};

/** Any stretch goes to the end of the other route. */
const kShift: TradeFinder = (network, giver, taker, limit) => {
  let best: Trade | undefined;
  for (let place = 0; place < giver.size; place++) {
    for (let size = 1; place + size <= giver.size; size++) {
      const change = tradeChange(network, giver, place, size, taker, taker.size, 0);
      if (change === Infinity) break;
      if (change < (best?.change ?? limit)) best = tradeOf(change, place, size, taker.size, 0);
    }
  }
  return best;
};

export const NEIGHBOURHOODS = [
  fixedSizes(1, 0),
  fixedSizes(2, 0),
  fixedSizes(1, 1),
  fixedSizes(2, 1),
  fixedSizes(2, 2),
  cross,
  kShift,
];

/** The trip with one of its stretches replaced by one of another's. */
function spliced(available: AvailableVehicles, trip: Trip, lost: Stretch, other: Trip, gained: Stretch): Trip {
  const stretch = other.customers.slice(gained.place, gained.place + gained.size);
  const withStretch = (customers: number[]) =>
    available.trip(trip.vehicle, [
      ...trip.customers.slice(0, lost.place),
      ...customers,
      ...trip.customers.slice(lost.place + lost.size),
    ]);
  const forward = withStretch(stretch);
  const backward = gained.size === TURNABLE_SIZE ? withStretch(stretch.reverse()) : forward;
  return backward.length < forward.length ? backward : forward;
}

export function afterTrade(
  available: AvailableVehicles,
  giver: Trip,
  taker: Trip,
  { given, taken }: Omit<Trade, "change">,
): Trip[] {
  return [spliced(available, giver, given, taker, taken), spliced(available, taker, taken, giver, given)];
}
