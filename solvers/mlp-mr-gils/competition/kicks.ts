import type { Random } from "../../../common/search/random.ts";
import type { CandidateTables } from "./candidate-tables.ts";
import { type CutTour, SWAP } from "./cut-tour.ts";
import type { WorkQueue } from "./work-queue.ts";

// Wide kicks change which regions come first, which no descent does.
const NEAR_RANKS = 20;
const FAR_CHANCE = 0.25;
const STRETCH_CHANCE = 0.3;
const LOG_LONGEST_STRETCH = Math.log(70);
const DEFERRAL_CHANCE = 0.15;
const MOST_DEFERRED = 8;
const DEFERRAL_REACH = 150;
const THREE_CUT_CHANCE = 0.3;
/** A kick takes time in proportion to its span, so wider ones than this are made less often. */
const WIDEST_USUAL_SPAN = 1000;
/**
 * In the search's units. A descent can mend a kick's long arcs, but a worse order of whole stretches it can only undo.
 * Kicks beyond these limits are nearly always undone, and are skipped.
 */
const MOST_DETOUR = 16;
const MOST_DELAY = 5;

function isPromising(change: number, delay: number, unit: number): boolean {
  return delay <= MOST_DELAY * unit && change - delay <= MOST_DETOUR * unit;
}

/** Gives a function that disturbs the tour at a cut, with a random double bridge or 3-opt move. */
export function createKicks(
  tour: CutTour,
  tables: CandidateTables,
  workQueue: WorkQueue,
  isSymmetric: boolean,
  random: Random,
) {
  const { state, firstEnd, extraEnds, exchangeDelay, exchangeChange, bridgeDelay, bridgeChange } = tour;
  const { nodes, gaps, rowAt } = tables;
  const { makeExchange, makeBridge } = workQueue;
  const cuts = new Int32Array(4);

  /** Mostly a cut that is close by in space, wherever it is in the tour. */
  function cutNear(cut: number): number {
    if (random.chance(FAR_CHANCE)) return random.below(state.lastCut + 1);
    const row = rowAt(2 * cut + random.below(2));
    let listed = 1;
    while (listed < NEAR_RANKS && gaps[row + listed] < Infinity) listed++;
    const node = nodes[row + random.below(listed)];
    return (firstEnd[node] + (extraEnds[node] & random.below(2))) >> 1;
  }

  function drawCuts(cut: number): void {
    cuts[0] = cut;
    if (random.chance(STRETCH_CHANCE)) {
      // Two stretches that start close to each other.
      const longest = 2 + Math.exp(LOG_LONGEST_STRETCH * random.fraction());
      cuts[1] = Math.min(state.lastCut, cut + 1 + random.below(longest));
      cuts[2] = cutNear(cut);
      cuts[3] = Math.min(state.lastCut, cuts[2] + 1 + random.below(longest));
    } else {
      for (let index = 1; index < 4; index++) cuts[index] = cutNear(cuts[index - 1]);
    }
    cuts.sort();
  }

  /** Leaves a few stops for a random place among the last, whatever that costs. */
  function defer(low: number): void {
    const middle = low + 1 + random.below(MOST_DEFERRED);
    const high = state.lastCut - random.below(1 + random.below(Math.min(DEFERRAL_REACH, state.lastCut - low)));
    if (middle >= high || !random.chance(WIDEST_USUAL_SPAN / (high - low))) return;
    makeExchange(low, middle, high, SWAP, exchangeChange(low, middle, high, SWAP));
  }

  function shuffleStretches(cut: number, unit: number): void {
    drawCuts(cut);
    const first = cuts[0];
    const second = cuts[1];
    const third = cuts[2];
    const fourth = cuts[3];
    if (!random.chance(WIDEST_USUAL_SPAN / (fourth - first))) return;
    if (first < second && second < third && third < fourth && !random.chance(THREE_CUT_CHANCE)) {
      const change = bridgeChange(first, second, third, fourth);
      if (isPromising(change, bridgeDelay(first, second, third, fourth), unit))
        makeBridge(first, second, third, fourth, change);
      return;
    }
    const middle = random.chance(0.5) ? second : third;
    if (middle === first || middle === fourth) return;
    const shape = SWAP + (isSymmetric ? random.below(3) : 0);
    const change = exchangeChange(first, middle, fourth, shape);
    if (isPromising(change, exchangeDelay(first, middle, fourth, shape), unit))
      makeExchange(first, middle, fourth, shape, change);
  }

  return (cut: number, unit: number) => (random.chance(DEFERRAL_CHANCE) ? defer(cut) : shuffleStretches(cut, unit));
}
