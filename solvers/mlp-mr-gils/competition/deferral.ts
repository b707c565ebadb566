import type { Random } from "../../../common/search/random.ts";
import { type CutTour, FLIP_FRONT, SWAP } from "./cut-tour.ts";
import type { WorkQueue } from "./work-queue.ts";

/** More stops than this would lose too much by waiting. */
const MOST_DEFERRED = 4;
/** The number of last cuts to scan is drawn from this range, evenly on a logarithmic scale. */
const FEWEST_SCANNED = 8;
const MOST_SCANNED = 150;

/**
 * Gives a function that leaves a few stops after a cut for the end of the tour, if that is better. Such a move adds
 * much length, far from any near node, so no chain finds it.
 */
export function createDeferral(tour: CutTour, workQueue: WorkQueue, isSymmetric: boolean, random: Random) {
  const { state, arc, waiting, gap, timeBetween, exchangeChange } = tour;
  const { state: search, makeExchange } = workQueue;
  const logScanRange = Math.log(MOST_SCANNED / FEWEST_SCANNED);

  return function tryDeferral(low: number): void {
    const middle = low + 1 + random.below(1 + random.below(1 + random.below(MOST_DEFERRED)));
    if (middle >= state.lastCut) return;
    const weight = waiting[low] - waiting[middle];
    const shortcut = gap(2 * low, 2 * middle + 1);
    const saved = arc[low] + timeBetween(low, middle) + arc[middle] - shortcut;
    const mostGain = saved * waiting[middle] + weight * (arc[low] - shortcut);
    const lastShape = isSymmetric && weight > 1 ? SWAP | FLIP_FRONT : SWAP;
    const scanned = Math.floor(FEWEST_SCANNED * Math.exp(logScanRange * random.fraction()));
    let bestCut = -1;
    let bestShape = SWAP;
    let bestChange = -search.leastGain;
    for (let high = Math.max(middle + 1, state.lastCut - scanned); high <= state.lastCut; high++) {
      // What is left of the gain once the stops have waited, to pay for fetching them.
      const left = mostGain + bestChange - weight * timeBetween(middle, high);
      if (left <= 0) break;
      search.probes++;
      if ((gap(2 * high, 2 * low + 1) - arc[high]) * (2 * waiting[high] + weight) >= left) continue;
      for (let shape = SWAP; shape <= lastShape; shape++) {
        const change = exchangeChange(low, middle, high, shape);
        if (change >= bestChange) continue;
        bestCut = high;
        bestShape = shape;
        bestChange = change;
      }
    }
    if (bestCut >= 0) makeExchange(low, middle, bestCut, bestShape, bestChange);
  };
}
