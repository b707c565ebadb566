import { DEPOT } from "../../../common/routing/instance.ts";
import { fastDistance, type Metric } from "../../../common/routing/metric.ts";
import type { LatencyInstance, Tour } from "../instance.ts";

export type Timetable = ReturnType<typeof createTimetable>;

/**
 * Prefix sums along a tour, in place of the thesis's tables of all subsequences. The depot is at position 0, and again
 * after the last stop. A stop is always passed from its entry to its exit, even where the order of stops is reversed.
 */
export function createTimetable(metric: Metric) {
  const { size, isSymmetric } = metric;
  const distance = fastDistance(metric);
  const entryAt = new Int32Array(size + 1);
  const exitAt = new Int32Array(size + 1);
  const weightAt = new Float64Array(size + 1);
  const durationAt = new Float64Array(size + 1);
  /** From the stop at this position to the next. */
  const arc = new Float64Array(size + 1);
  /** The weight of all the stops after this position. */
  const waiting = new Float64Array(size + 1);
  const arrival = new Float64Array(size + 1);
  /** The sum of weight times arrival, up to and including this position. */
  const latency = new Float64Array(size + 1);
  /** The same two for a pass through the stops in reverse order, from the last. */
  const backArrival = new Float64Array(size + 2);
  const backLatency = new Float64Array(size + 2);
  const state = { last: 0 };

  function load({ exit, weight, duration }: LatencyInstance, tour: Tour): void {
    const last = tour.length;
    state.last = last;
    for (let position = 1; position <= last + 1; position++) {
      const stop = position <= last ? tour[position - 1] : DEPOT;
      entryAt[position] = stop;
      exitAt[position] = exit[stop];
      weightAt[position] = weight[stop];
      durationAt[position] = duration[stop];
      arc[position - 1] = distance(exitAt[position - 1], stop);
      arrival[position] = arrival[position - 1] + durationAt[position - 1] + arc[position - 1];
      latency[position] = latency[position - 1] + weight[stop] * arrival[position];
    }
    waiting[last + 1] = 0;
    backArrival[last + 1] = 0;
    backLatency[last + 1] = 0;
    for (let position = last; position >= 0; position--) {
      const step = durationAt[position + 1] + distance(exitAt[position + 1], entryAt[position]);
      waiting[position] = waiting[position + 1] + weightAt[position + 1];
      backArrival[position] = backArrival[position + 1] + step;
      backLatency[position] = backLatency[position + 1] + weightAt[position] * backArrival[position];
    }
  }

  /** From the stop at one position to the stop at another. */
  function gap(from: number, to: number): number {
    return distance(exitAt[from], entryAt[to]);
  }

  /** The same, for a scan that keeps `to` fixed: a symmetric table is read along its row, which is in the cache. */
  const gapInto: typeof gap = isSymmetric ? (from, to) => distance(entryAt[to], exitAt[from]) : gap;

  /**
   * The change in latency if the stops from `first` to `middle` trade places with those after them up to `last`.
   * `seam` is the gap from `last` to `first`, which the caller knows best how to read.
   */
  function shiftChange(first: number, middle: number, last: number, seam: number): number {
    const frontWeight = waiting[first - 1] - waiting[middle];
    const rearWeight = waiting[middle] - waiting[last];
    const frontTime = arrival[middle] + durationAt[middle] - arrival[first];
    const rearTime = arrival[last] + durationAt[last] - arrival[middle + 1];
    return (
      (gapInto(first - 1, middle + 1) - arc[first - 1]) * waiting[first - 1] +
      seam * (waiting[last] + frontWeight) -
      arc[middle] * waiting[middle] +
      (gap(middle, last + 1) - arc[last]) * waiting[last] +
      rearTime * frontWeight -
      frontTime * rearWeight
    );
  }

  /** The change in latency if the stops at two positions trade places. */
  function swapChange(first: number, last: number): number {
    if (last === first + 1) return shiftChange(first, first, last, gap(last, first));
    const lastArrival = arrival[first] - arc[first - 1] + gap(first - 1, last);
    const innerDelay = lastArrival + durationAt[last] + gapInto(last, first + 1) - arrival[first + 1];
    const firstArrival = arrival[last] - arc[last - 1] + innerDelay + gapInto(last - 1, first);
    const laterDelay = firstArrival + durationAt[first] + gap(first, last + 1) - arrival[last + 1];
    return (
      weightAt[last] * (lastArrival - arrival[last]) +
      weightAt[first] * (firstArrival - arrival[first]) +
      (waiting[first] - waiting[last - 1]) * innerDelay +
      waiting[last] * laterDelay
    );
  }

  /** The change in latency if the stops from `first` to `last` come in reverse order. */
  function reversalChange(first: number, last: number): number {
    const offset = arrival[first] - arc[first - 1] + gap(first - 1, last) - backArrival[last];
    const reversed = backLatency[first] - backLatency[last + 1] + offset * (waiting[first - 1] - waiting[last]);
    const laterDelay = offset + backArrival[first] + durationAt[first] + gap(first, last + 1) - arrival[last + 1];
    return reversed - (latency[last] - latency[first - 1]) + waiting[last] * laterDelay;
  }

  return { state, load, gap, gapInto, shiftChange, swapChange, reversalChange };
}
