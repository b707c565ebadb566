import { DEPOT } from "../../../common/routing/instance.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { LatencyInstance, Tour } from "../instance.ts";

const TICKS_PER_CANDIDATE = 40;

/** GRASP's construction: the next stop is any of the nearest share `alpha` of those not yet visited. */
export function* greedyTour({ metric, stops, exit }: LatencyInstance, alpha: number, run: Run<Tour>): Steps<Tour> {
  const unvisited = [...stops];
  const gaps = new Float64Array(stops.length);
  const tour: Tour = [];
  for (let position = DEPOT; unvisited.length > 0; position = exit[tour[tour.length - 1]]) {
    const count = unvisited.length;
    for (let index = 0; index < count; index++) gaps[index] = metric.distance(position, unvisited[index]);
    const chosenGap = gaps.slice(0, count).sort()[run.random.below(Math.max(1, Math.floor(alpha * count)))];
    tour.push(...unvisited.splice(gaps.indexOf(chosenGap), 1));
    run.budget.spend(TICKS_PER_CANDIDATE * count);
    yield;
  }
  return tour;
}
