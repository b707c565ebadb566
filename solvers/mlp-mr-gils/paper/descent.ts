// Random variable neighbourhood descent, as in GILS-RVND (Silva, Subramanian, Vidal and Ochi, 2012).
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { type LatencyInstance, latencyOf, type Tour } from "../instance.ts";
import type { Timetable } from "./timetable.ts";

/** Improves the tour in place until no move helps. */
export type Descent = (instance: LatencyInstance, tour: Tour) => Steps;

interface Neighbourhood {
  /** Considers the moves that start at one position. */
  scan(first: number): void;
  applyBest(tour: Tour): void;
}

const TICKS_PER_MOVE = 4;
const MOVES_PER_STEP = 500_000;
/** A smaller share of the cost than this may be a rounding error. */
const LEAST_GAIN = 1e-12;

export function createDescent(timetable: Timetable, { random, budget }: Run<Tour>): Descent {
  const { state, load, gap, gapInto, shiftChange, swapChange, reversalChange } = timetable;
  const best = { change: 0.5, first: 0, middle: 0, last: 0 };

  function consider(change: number, first: number, middle: number, last: number): void {
    if (change >= best.change) return;
    best.change = change;
    best.first = first;
    best.middle = middle;
    best.last = last;
  }

  /** Positions count from 1, after the depot. */
  function reverse(tour: Tour, first: number, last: number): void {
    for (let low = first - 1, high = last - 1; low < high; low++, high--)
      [tour[low], tour[high]] = [tour[high], tour[low]];
  }

  const swap: Neighbourhood = {
    scan(first) {
      for (let last = first + 1; last <= state.last; last++) consider(swapChange(first, last), first, first, last);
    },
    applyBest(tour) {
      [tour[best.first - 1], tour[best.last - 1]] = [tour[best.last - 1], tour[best.first - 1]];
    },
  };

  const twoOpt: Neighbourhood = {
    scan(first) {
      for (let last = first + 2; last <= state.last; last++) consider(reversalChange(first, last), first, first, last);
    },
    applyBest: (tour) => reverse(tour, best.first, best.last),
  };

  function scanLaterPlaces(start: number, end: number): void {
    for (let last = end + 1; last <= state.last; last++) {
      consider(shiftChange(start, end, last, gapInto(last, start)), start, end, last);
    }
  }

  function scanEarlierPlaces(start: number, end: number): void {
    for (let first = 1; first < start; first++) {
      consider(shiftChange(first, start - 1, end, gap(end, first)), first, start - 1, end);
    }
  }

  const orOpt = (length: number): Neighbourhood => ({
    scan(start) {
      const end = start + length - 1;
      if (end > state.last) return;
      scanLaterPlaces(start, end);
      scanEarlierPlaces(start, end);
    },
    applyBest(tour) {
      reverse(tour, best.first, best.middle);
      reverse(tour, best.middle + 1, best.last);
      reverse(tour, best.first, best.last);
    },
  });

  const neighbourhoods = [swap, twoOpt, orOpt(1), orOpt(2), orOpt(3)];

  return function* (instance, tour) {
    const leastGain = instance.metric.isIntegral ? 0.5 : LEAST_GAIN * latencyOf(instance, tour);
    const rowsPerStep = Math.ceil(MOVES_PER_STEP / tour.length);
    load(instance, tour);
    for (let untried = neighbourhoods; untried.length > 0; ) {
      const neighbourhood = random.pick(untried);
      best.change = -leastGain;
      for (let first = 1; first <= tour.length; first++) {
        neighbourhood.scan(first);
        budget.spend(TICKS_PER_MOVE * tour.length);
        if (first % rowsPerStep === 0) yield;
      }
      if (best.change < -leastGain) {
        neighbourhood.applyBest(tour);
        load(instance, tour);
        untried = neighbourhoods;
      } else untried = untried.filter((other) => other !== neighbourhood);
      yield;
    }
  };
}
