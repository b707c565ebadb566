// The moves within a route of Penna, Subramanian and Ochi (2013): Or-opt of one to three customers, 2-opt and exchange.
import type { Distance } from "../../../common/routing/metric.ts";
import type { Trip } from "./trip.ts";

/** Gives the customers' order after the best move of its kind, if that changes the length by less than `limit`. */
export type Reordering = (distance: Distance, trip: Trip, limit: number) => number[] | undefined;

/** The best of the moves that two places of the trip's stops describe. */
function bestOfPairs(
  changeOf: (distance: Distance, trip: Trip, first: number, second: number) => number,
  apply: (stops: number[], first: number, second: number) => number[],
): Reordering {
  return (distance, trip, limit) => {
    let best = { change: limit, first: 0, second: 0 };
    for (let first = 1; first <= trip.size; first++) {
      for (let second = 0; second <= trip.size; second++) {
        const change = changeOf(distance, trip, first, second);
        if (change < best.change) best = { change, first, second };
      }
    }
    return best.first ? apply(trip.stops, best.first, best.second).slice(1, -1) : undefined;
  };
}

function orOpt(size: number): Reordering {
  return bestOfPairs(
    (distance, { stops, reach, size: tripSize }, first, target) => {
      const last = first + size - 1;
      if (last > tripSize || (target >= first - 1 && target <= last)) return Infinity;
      const removed =
        reach[first] - reach[first - 1] + reach[last + 1] - reach[last] + reach[target + 1] - reach[target];
      return (
        distance(stops[first - 1], stops[last + 1]) +
        distance(stops[target], stops[first]) +
        distance(stops[last], stops[target + 1]) -
        removed
      );
    },
    (stops, first, target) =>
      stops
        .toSpliced(first, size)
        .toSpliced(target < first ? target + 1 : target + 1 - size, 0, ...stops.slice(first, first + size)),
  );
}

const twoOpt = bestOfPairs(
  (distance, { stops, reach, backReach }, first, last) => {
    if (last <= first) return Infinity;
    const added =
      distance(stops[first - 1], stops[last]) +
      backReach[last] -
      backReach[first] +
      distance(stops[first], stops[last + 1]);
    return added - reach[last + 1] + reach[first - 1];
  },
  (stops, first, last) => [
    ...stops.slice(0, first),
    ...stops.slice(first, last + 1).reverse(),
    ...stops.slice(last + 1),
  ],
);

const exchange = bestOfPairs(
  (distance, { stops, reach }, first, last) => {
    if (last <= first + 1) return Infinity;
    const atFirst =
      distance(stops[first - 1], stops[last]) +
      distance(stops[last], stops[first + 1]) -
      reach[first + 1] +
      reach[first - 1];
    return (
      atFirst +
      distance(stops[last - 1], stops[first]) +
      distance(stops[first], stops[last + 1]) -
      reach[last + 1] +
      reach[last - 1]
    );
  },
  (stops, first, last) => stops.with(first, stops[last]).with(last, stops[first]),
);

export const REORDERINGS = [orOpt(1), orOpt(2), orOpt(3), twoOpt, exchange];
