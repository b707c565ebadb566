import { DEPOT } from "../../../common/routing/instance.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { LatencyInstance, Tour } from "../instance.ts";
import { CANDIDATES, type Candidates } from "./candidates.ts";

/** Enough for restarts to differ. */
const SKIP_CHANCE = 0.05;
const TICKS_PER_STOP = 100;
const TICKS_PER_SCANNED_STOP = 5;

/** Goes on to the nearest stop not yet visited, or now and then to the next nearest. */
export function* nearestTour(instance: LatencyInstance, { nodes, gaps }: Candidates, run: Run<Tour>): Steps<Tour> {
  const { metric, stops, exit } = instance;
  const isOpen = new Uint8Array(metric.size);
  for (const stop of stops) {
    isOpen[stop] = 1;
    if (metric.isSymmetric) isOpen[exit[stop]] = 1;
  }
  let unvisited = stops;

  function nearestCandidate(position: number): number | undefined {
    for (let index = position * CANDIDATES; gaps[index] < Infinity; index++) {
      if (isOpen[nodes[index]] && !run.random.chance(SKIP_CHANCE)) return nodes[index];
    }
    return undefined;
  }

  function nearestOfAll(position: number): number {
    unvisited = unvisited.filter((stop) => isOpen[stop]);
    run.budget.spend(TICKS_PER_SCANNED_STOP * unvisited.length);
    let nearest = DEPOT;
    let leastGap = Infinity;
    for (const stop of unvisited) {
      const gap = metric.distance(position, stop);
      if (gap >= leastGap) continue;
      nearest = stop;
      leastGap = gap;
    }
    return nearest;
  }

  const tour: Tour = [];
  for (let position = DEPOT; tour.length < stops.length; ) {
    const candidate = nearestCandidate(position);
    const stop = candidate ?? nearestOfAll(position);
    tour.push(stop);
    position = exit[stop];
    isOpen[stop] = 0;
    isOpen[position] = 0;
    run.budget.spend(TICKS_PER_STOP);
    if (candidate === undefined) yield;
  }
  return tour;
}
