import { DEPOT } from "../../../common/routing/instance.ts";
import type { Distance } from "../../../common/routing/metric.ts";
import type { LatencyInstance, Tour } from "../instance.ts";

export type CutTour = ReturnType<typeof createCutTour>;

/** The bits of a move's shape, which says what becomes of the two stretches between its three cuts. */
export const FLIP_FRONT = 1;
export const FLIP_REAR = 2;
export const SWAP = 4;

/** Prefix sums are kept by blocks of 32 cuts, so that a move shifts all later sums with one addition a block. */
const BLOCK_BITS = 5;

/**
 * A tour as its arcs, the places where it can be cut. Cut k comes after the k-th stop, and has two ends: end 2k is the
 * node before it, and end 2k + 1 the node after it. Latency is the sum of each length times the weight that waits for
 * it, so a move changes nothing outside its cuts: it is costed in constant time, and made in time for its span.
 * Moves are provisional until `commit`.
 */
export function createCutTour(size: number, distance: Distance) {
  const exit = new Int32Array(size);
  const weight = new Int32Array(size);
  const duration = new Float64Array(size);
  const ownLatency = new Float64Array(size);

  const nodeAt = new Int32Array(2 * size);
  /** A node that is a whole stop has two ends in a row; the depot and the ends of a path have one. */
  const firstEnd = new Int32Array(size);
  const extraEnds = new Uint8Array(size);
  const arc = new Float64Array(size);
  /** The weight of all that comes after each cut. */
  const waiting = new Int32Array(size);
  /** The time and the latency spent before each cut, less their block's offsets. */
  const time = new Float64Array(size);
  const spent = new Float64Array(size);
  const timeOffset = new Float64Array((size >> BLOCK_BITS) + 1);
  const spentOffset = new Float64Array((size >> BLOCK_BITS) + 1);
  /** The stop after each cut and the arc into it, as a move is about to make them, and as of the last commit. */
  const movedStops = new Int32Array(size);
  const movedArcs = new Float64Array(size);
  const committedStops = new Int32Array(size);
  const committedArcs = new Float64Array(size);
  const changed = { low: 0, high: 0 };
  const state = { lastCut: 0, cost: 0.5, committedCost: 0.5, stopsMoved: 0 };

  function timeAt(cut: number): number {
    return time[cut] + timeOffset[cut >> BLOCK_BITS];
  }

  function spentAt(cut: number): number {
    return spent[cut] + spentOffset[cut >> BLOCK_BITS];
  }

  function gap(fromEnd: number, toEnd: number): number {
    return distance(nodeAt[fromEnd], nodeAt[toEnd]);
  }

  /** How long it takes to pass the stops between two cuts. */
  function timeBetween(low: number, high: number): number {
    return timeAt(high) - timeAt(low) - arc[low];
  }

  /** The change in the own latency of the stops between two cuts, if they are passed backward. */
  function flipChange(low: number, high: number): number {
    const latency = spentAt(high) - spentAt(low) - arc[low] * waiting[low];
    return timeBetween(low, high) * (waiting[low] + waiting[high]) - 2 * latency;
  }

  /** The change in latency of a 2-opt move. */
  function reversalChange(low: number, high: number): number {
    const lowChange = (gap(2 * low, 2 * high) - arc[low]) * waiting[low];
    return lowChange + (gap(2 * low + 1, 2 * high + 1) - arc[high]) * waiting[high] + flipChange(low, high);
  }

  /** What a 3-opt move changes by serving stops in another order, apart from its three arcs. */
  function exchangeDelay(low: number, middle: number, high: number, shape: number): number {
    let delay = 0;
    if (shape & FLIP_FRONT) delay += flipChange(low, middle);
    if (shape & FLIP_REAR) delay += flipChange(middle, high);
    if (!(shape & SWAP)) return delay;
    delay += timeBetween(middle, high) * (waiting[low] - waiting[middle]);
    return delay - timeBetween(low, middle) * (waiting[middle] - waiting[high]);
  }

  /** The change in latency of a 3-opt move. */
  function exchangeChange(low: number, middle: number, high: number, shape: number): number {
    const frontIn = shape & FLIP_FRONT ? 2 * middle : 2 * low + 1;
    const frontOut = shape & FLIP_FRONT ? 2 * low + 1 : 2 * middle;
    const rearIn = shape & FLIP_REAR ? 2 * high : 2 * middle + 1;
    const rearOut = shape & FLIP_REAR ? 2 * middle + 1 : 2 * high;
    let change = exchangeDelay(low, middle, high, shape);
    change -= arc[low] * waiting[low] + arc[middle] * waiting[middle] + arc[high] * waiting[high];
    if (!(shape & SWAP)) {
      change += gap(2 * low, frontIn) * waiting[low] + gap(frontOut, rearIn) * waiting[middle];
      return change + gap(rearOut, 2 * high + 1) * waiting[high];
    }
    const frontWeight = waiting[low] - waiting[middle];
    change += gap(2 * low, rearIn) * waiting[low] + gap(rearOut, frontIn) * (waiting[high] + frontWeight);
    return change + gap(frontOut, 2 * high + 1) * waiting[high];
  }

  /** As `exchangeDelay`, for a double bridge. */
  function bridgeDelay(first: number, second: number, third: number, fourth: number): number {
    const frontWeight = waiting[first] - waiting[second];
    const innerWeight = waiting[second] - waiting[third];
    const rearWeight = waiting[third] - waiting[fourth];
    return (
      timeBetween(third, fourth) * (frontWeight + innerWeight) +
      timeBetween(second, third) * (frontWeight - rearWeight) -
      timeBetween(first, second) * (innerWeight + rearWeight)
    );
  }

  /** The change in latency if the stops between the first two cuts trade places with those between the last two. */
  function bridgeChange(first: number, second: number, third: number, fourth: number): number {
    const frontWeight = waiting[first] - waiting[second];
    const rearWeight = waiting[third] - waiting[fourth];
    return (
      (gap(2 * first, 2 * third + 1) - arc[first]) * waiting[first] +
      gap(2 * fourth, 2 * second + 1) * (waiting[first] - rearWeight) -
      arc[second] * waiting[second] +
      gap(2 * third, 2 * first + 1) * (waiting[fourth] + frontWeight) -
      arc[third] * waiting[third] +
      (gap(2 * second, 2 * fourth + 1) - arc[fourth]) * waiting[fourth] +
      bridgeDelay(first, second, third, fourth)
    );
  }

  /** Copies the stops between two cuts to the moved ones from `target` on, and returns the cut after them there. */
  function lift(low: number, high: number, flip: number, target: number, moveStart: number): number {
    if (low === high) return target;
    for (let step = 0; step < high - low; step++) {
      const cut = flip ? high - step : low + step;
      movedStops[target + step] = nodeAt[flip ? 2 * cut : 2 * cut + 1];
      movedArcs[target + step] = arc[cut];
    }
    const previous = target === moveStart ? nodeAt[2 * target] : exit[movedStops[target - 1]];
    movedArcs[target] = distance(previous, movedStops[target]);
    return target + high - low;
  }

  /** Puts the given stops between two cuts, which changes the latency as given. */
  function settle(low: number, high: number, stops: Int32Array, arcs: Float64Array, change: number): void {
    const arrivalBefore = timeAt(high) + arc[high];
    let now = timeAt(low);
    let latency = spentAt(low);
    let unserved = waiting[low];
    for (let cut = low + 1; cut <= high; cut++) {
      const stop = stops[cut - 1];
      const length = arcs[cut - 1];
      latency += length * unserved + ownLatency[stop];
      unserved -= weight[stop];
      latency += duration[stop] * unserved;
      now += length + duration[stop];
      nodeAt[2 * cut - 1] = stop;
      nodeAt[2 * cut] = exit[stop];
      firstEnd[exit[stop]] = 2 * cut;
      firstEnd[stop] = 2 * cut - 1;
      arc[cut - 1] = length;
      waiting[cut] = unserved;
      time[cut] = now - timeOffset[cut >> BLOCK_BITS];
      spent[cut] = latency - spentOffset[cut >> BLOCK_BITS];
    }
    arc[high] = gap(2 * high, 2 * high + 1);
    if (high < state.lastCut) shiftSumsFrom(high + 1, now + arc[high] - arrivalBefore, change);
    changed.low = Math.min(changed.low, low);
    changed.high = Math.max(changed.high, high);
    state.cost += change;
    state.stopsMoved += high - low;
  }

  function shiftSumsFrom(first: number, timeChange: number, spentChange: number): void {
    const block = first >> BLOCK_BITS;
    for (let cut = Math.min(state.lastCut, ((block + 1) << BLOCK_BITS) - 1); cut >= first; cut--) {
      time[cut] += timeChange;
      spent[cut] += spentChange;
    }
    for (let later = state.lastCut >> BLOCK_BITS; later > block; later--) {
      timeOffset[later] += timeChange;
      spentOffset[later] += spentChange;
    }
  }

  /** Makes a 3-opt move, given its change. A 2-opt move has `middle` equal to `high`. */
  function exchange(low: number, middle: number, high: number, shape: number, change: number): void {
    if (shape & SWAP) lift(low, middle, shape & FLIP_FRONT, lift(middle, high, shape & FLIP_REAR, low, low), low);
    else lift(middle, high, shape & FLIP_REAR, lift(low, middle, shape & FLIP_FRONT, low, low), low);
    settle(low, high, movedStops, movedArcs, change);
  }

  function bridge(first: number, second: number, third: number, fourth: number, change: number): void {
    const inner = lift(third, fourth, 0, first, first);
    lift(first, second, 0, lift(second, third, 0, inner, first), first);
    settle(first, fourth, movedStops, movedArcs, change);
  }

  function forgetChanges(): void {
    changed.low = size;
    changed.high = 0;
    state.committedCost = state.cost;
  }

  function commit(): void {
    for (let cut = changed.low; cut <= changed.high; cut++) {
      committedStops[cut] = nodeAt[2 * cut + 1];
      committedArcs[cut] = arc[cut];
    }
    forgetChanges();
  }

  function rollBack(): void {
    const { low, high } = changed;
    if (low < high) settle(low, high, committedStops, committedArcs, state.committedCost - state.cost);
    forgetChanges();
  }

  function load(instance: LatencyInstance, tour: Tour): void {
    exit.set(instance.exit);
    weight.set(instance.weight);
    duration.set(instance.duration);
    ownLatency.set(instance.ownLatency);
    for (let node = 1; node < size; node++) extraEnds[node] = Number(exit[node] === node);
    timeOffset.fill(0);
    spentOffset.fill(0);
    const lastCut = tour.length;
    state.lastCut = lastCut;
    waiting[0] = size - 1 + weight[DEPOT];
    nodeAt[2 * lastCut + 1] = DEPOT;
    movedStops.set(tour);
    for (let cut = 0; cut < lastCut; cut++) movedArcs[cut] = distance(cut ? exit[tour[cut - 1]] : DEPOT, tour[cut]);
    settle(0, lastCut, movedStops, movedArcs, 0);
    state.cost = spent[lastCut] + arc[lastCut] * waiting[lastCut];
    changed.high = lastCut;
    commit();
  }

  const arrays = { nodeAt, firstEnd, extraEnds, arc, waiting };
  const costs = { gap, timeBetween, reversalChange, exchangeDelay, exchangeChange, bridgeDelay, bridgeChange };
  return { size, state, ...arrays, ...costs, exchange, bridge, commit, rollBack, load };
}
