import { DEPOT } from "./instance.ts";

/** Dijkstra's algorithm is quadratic on a complete graph; every matrix is within this size. */
export const LARGEST_FOR_SHORTEST_PATHS = 5000;

/**
 * The earliest time at each node, on any way from the source that avoids the depot. `timeAt` gives the time at `to` for
 * one at `from`, and must not fall as that grows.
 */
export function earliestTimes(
  size: number,
  source: { node: number; time: number },
  timeAt: (from: number, to: number, time: number) => number,
): Float64Array {
  const time = new Float64Array(size).fill(Infinity);
  const isSettled = new Uint8Array(size);
  time[source.node] = source.time;
  for (let node = source.node; node >= 0; ) {
    isSettled[node] = 1;
    let earliest = -1;
    for (let other = DEPOT + 1; other < size; other++) {
      if (isSettled[other]) continue;
      time[other] = Math.min(time[other], timeAt(node, other, time[node]));
      if (earliest < 0 || time[other] < time[earliest]) earliest = other;
    }
    node = earliest;
  }
  return time;
}
