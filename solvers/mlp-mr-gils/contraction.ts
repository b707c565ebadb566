import type { Reduction } from "../../common/mining/method.ts";
import type { LatencyInstance, Tour } from "./instance.ts";

/** Makes each path of the whole instance into one stop. Its own latency stays with it, so no cost is fixed. */
export function contract(whole: LatencyInstance, paths: number[][]): Reduction<LatencyInstance, Tour> {
  const { distance } = whole.metric;
  const exit = whole.exit.slice();
  const weight = whole.weight.slice();
  const duration = whole.duration.slice();
  const ownLatency = whole.ownLatency.slice();
  const pathFrom = new Map<number, number[]>();
  const isAbsorbed = new Uint8Array(exit.length);

  function describe(path: number[]): void {
    const [entry] = path;
    pathFrom.set(entry, path);
    exit[entry] = path[path.length - 1];
    weight[entry] = path.length;
    for (let place = 1; place < path.length; place++) {
      duration[entry] += distance(path[place - 1], path[place]);
      ownLatency[entry] += duration[entry];
    }
  }

  for (const path of paths) {
    describe(path);
    describe(path.toReversed());
    for (let place = 1; place < path.length; place++) isAbsorbed[path[place]] = 1;
  }
  const stops = whole.stops.filter((node) => !isAbsorbed[node]);
  return {
    instance: { ...whole, stops, exit, weight, duration, ownLatency },
    fixedCost: 0,
    expand: (tour) => tour.flatMap((stop) => pathFrom.get(stop) ?? stop),
  };
}

/** A tour of the whole instance that follows every contracted path, as a tour of the reduced one. */
export function shrink({ weight }: LatencyInstance, tour: Tour): Tour {
  const stops: Tour = [];
  for (let place = 0; place < tour.length; place += weight[tour[place]]) stops.push(tour[place]);
  return stops;
}
