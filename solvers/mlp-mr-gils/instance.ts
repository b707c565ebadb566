import { type LatencyFile, MLP_ROUNDING } from "../../common/formats/routing/mlp.ts";
import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import { DEPOT } from "../../common/routing/instance.ts";
import { depotFirstOrder, type Metric, tsplibMetric } from "../../common/routing/metric.ts";
import { type Labels, labelNodes } from "../../common/routing/numbering.ts";

/** The stops after the depot, in order, each named by the node at which it is entered. */
export type Tour = number[];

/**
 * The stops to visit from node 0, the depot. A stop is one node, or in a reduced instance a path of nodes. The arrays
 * describe each stop at both of its ends, and so for both directions in which it may be passed.
 */
export interface LatencyInstance extends Labels {
  metric: Metric;
  stops: Tour;
  /** Where a stop that is entered at this node is left. */
  exit: Int32Array;
  /** How many nodes the stop has. The depot's weight is 1 if the return counts, or else 0. */
  weight: Int32Array;
  duration: Float64Array;
  /** The sum of the stop's own arrival times, if it is entered at time 0. */
  ownLatency: Float64Array;
}

export function createInstance(
  file: LatencyFile,
  returnsToStart: boolean,
  rounding: Rounding = MLP_ROUNDING,
): LatencyInstance {
  const order = depotFirstOrder(file, file.startIndex);
  const nodes = [...order.keys()];
  const weight = new Int32Array(nodes.length).fill(1);
  weight[DEPOT] = Number(returnsToStart);
  return {
    metric: tsplibMetric(file, rounding, order, true),
    ...labelNodes(file, order, !returnsToStart),
    stops: nodes.slice(1),
    exit: Int32Array.from(nodes),
    weight,
    duration: new Float64Array(nodes.length),
    ownLatency: new Float64Array(nodes.length),
  };
}

/** The stops and the depot. */
export function nodeCount({ stops }: LatencyInstance): number {
  return stops.length + 1;
}

export function latencyOf({ metric, exit, weight, duration, ownLatency }: LatencyInstance, tour: Tour): number {
  let position = DEPOT;
  let time = 0;
  let latency = 0;
  for (const stop of tour) {
    time += metric.distance(position, stop);
    latency += weight[stop] * time + ownLatency[stop];
    time += duration[stop];
    position = exit[stop];
  }
  return latency + weight[DEPOT] * (time + metric.distance(position, DEPOT));
}

/** The latency, or Infinity unless the tour has every stop once. */
export function feasibleCost(instance: LatencyInstance, tour: Tour): number {
  const { stops, exit } = instance;
  const isVisited = new Uint8Array(exit.length);
  for (const stop of tour) isVisited[stop] = 1;
  const isComplete = tour.length === stops.length && stops.every((stop) => isVisited[stop] || isVisited[exit[stop]]);
  return isComplete ? latencyOf(instance, tour) : Infinity;
}
