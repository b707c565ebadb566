// 2-opt and 3-opt moves, found as Lin and Kernighan (1973) find them: a cut's loose end is joined to a near node, which
// loosens the next end. A chain is followed while it adds little length, and judged by its latency when it closes.
import { DEPOT } from "../../../common/routing/instance.ts";
import type { CandidateTables } from "./candidate-tables.ts";
import { type CutTour, FLIP_FRONT, FLIP_REAR, SWAP } from "./cut-tour.ts";
import type { WorkQueue } from "./work-queue.ts";

// These bound the moves tried for each first candidate, and so the time of a descent.
const SECOND_CANDIDATES = 5;
const LONGEST_OR_OPT = 3;
/** The length that a chain may add, in spacings: a longer tour can have a lower latency. */
const SLACK = 0.2;

/** Gives a function that makes the first improving move that starts by cutting the tour at an end. */
export function createChainMoves(tour: CutTour, tables: CandidateTables, workQueue: WorkQueue, isSymmetric: boolean) {
  const { state, nodeAt, firstEnd, extraEnds, arc, gap, reversalChange, exchangeChange } = tour;
  const { nodes, gaps, spacing, rowAt } = tables;
  const { state: search, makeExchange } = workQueue;

  function makeIfBetter(low: number, middle: number, high: number, shape: number, change: number): boolean {
    if (change >= -search.leastGain) return false;
    makeExchange(low, middle, high, shape, change);
    return true;
  }

  function tryReversal(cut: number, otherCut: number): boolean {
    const low = Math.min(cut, otherCut);
    const high = Math.max(cut, otherCut);
    return makeIfBetter(low, high, high, FLIP_FRONT, reversalChange(low, high));
  }

  /** The node before the lowest cut is joined to the end `entry`, whose cut's other end is joined to `next`. */
  function tryShape(low: number, entry: number, next: number): boolean {
    const middle = Math.min(entry, next) >> 1;
    const high = Math.max(entry, next) >> 1;
    let shape = SWAP | FLIP_REAR;
    if (entry < next && !(entry & 1)) shape = FLIP_FRONT | FLIP_REAR;
    else if (entry < next) shape = next & 1 ? SWAP : SWAP | FLIP_FRONT;
    return makeIfBetter(low, middle, high, shape, exchangeChange(low, middle, high, shape));
  }

  /** A circle of new arcs can be followed either way round. */
  function tryFromLowest(lowest: number, second: number, third: number): boolean {
    return lowest & 1 ? tryShape(lowest >> 1, second, third) : tryShape(lowest >> 1, third ^ 1, second ^ 1);
  }

  /** The new arcs join each of these ends to the other end of the cut before it, in a circle. */
  function tryCircle(first: number, second: number, third: number): boolean {
    if (first < second && first < third) return tryFromLowest(first, second, third);
    return second < third ? tryFromLowest(second, third, first) : tryFromLowest(third, first, second);
  }

  /** Whether the chain closes into one tour with this third end. */
  function closesTour(start: number, second: number, third: number): boolean {
    if (third >> 1 === start >> 1 || third >> 1 === second >> 1) return false;
    const isBetween = third > start !== third > second;
    const isEntry = (third & 1) === 1;
    if (!((start ^ second) & 1)) return isEntry === (isBetween !== start < second);
    // The first arc has closed a subtour, which the third cut must open.
    const isSubtourBetween = (Math.min(start, second) & 1) === 1;
    return isBetween === isSubtourBetween && (isSymmetric || isEntry);
  }

  /** The way home is all but free, however long it is. */
  function closingLength(from: number, to: number): number {
    return nodeAt[from] === DEPOT || nodeAt[to] === DEPOT ? 0 : gap(from, to);
  }

  /** Moves the stops that begin at `second` into the first cut. Their old neighbours need not be near each other. */
  function tryOrOpt(start: number, second: number, reach: number): boolean {
    const stride = second & 1 ? 2 : -2;
    for (let count = 1, third = second + stride; count <= LONGEST_OR_OPT; count++, third += stride) {
      if (third < 0 || third >> 1 > state.lastCut || third >> 1 === start >> 1) break;
      search.probes++;
      const added = gap(second ^ 1, third) + gap(third ^ 1, start ^ 1);
      if (added < reach + arc[third >> 1] && tryCircle(start ^ 1, second, third)) return true;
    }
    return false;
  }

  function tryNearThirds(start: number, second: number, reach: number): boolean {
    const row = rowAt(second ^ 1);
    for (let index = row; index < row + SECOND_CANDIDATES && gaps[index] < reach; index++) {
      const node = nodes[index];
      search.probes++;
      for (let third = firstEnd[node] + extraEnds[node]; third >= firstEnd[node]; third--) {
        if (!closesTour(start, second, third)) continue;
        const added = gaps[index] + closingLength(third ^ 1, start ^ 1);
        if (added < reach + arc[third >> 1] && tryCircle(start ^ 1, second, third)) return true;
      }
    }
    return false;
  }

  /** Goes on from the arc that joins `start` to `second`. `reach` is the length that the chain may still add. */
  function extend(start: number, second: number, reach: number): boolean {
    if (!((start ^ second) & 1) && tryReversal(start >> 1, second >> 1)) return true;
    return tryOrOpt(start, second, reach) || tryNearThirds(start, second, reach);
  }

  return function tryChains(start: number): boolean {
    const reach = arc[start >> 1] + SLACK * spacing[nodeAt[start]];
    for (let index = rowAt(start); gaps[index] < reach; index++) {
      const node = nodes[index];
      if (node === nodeAt[start ^ 1]) continue;
      search.probes++;
      for (let second = firstEnd[node] + extraEnds[node]; second >= firstEnd[node]; second--) {
        // Where direction matters, an arc must enter a stop.
        if (!isSymmetric && !(second & 1)) continue;
        if (extend(start, second, reach - gaps[index] + arc[second >> 1])) return true;
      }
    }
    return false;
  };
}
