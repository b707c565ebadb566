import { DEPOT } from "../../../common/routing/instance.ts";
import type { Metric } from "../../../common/routing/metric.ts";
import { findNeighbours } from "../../../common/routing/neighbours.ts";
import type { Budget } from "../../../common/search/budget.ts";
import type { Steps } from "../../../common/search/steps.ts";
import type { LatencyInstance } from "../instance.ts";

/** For the depot and each end of a stop, the nearest other ones, nearest first, from index `node * CANDIDATES`. */
export interface Candidates {
  nodes: Int32Array;
  /** The distances to them. Infinity ends every list. */
  gaps: Float64Array;
  /** How far apart stops are around each node. */
  spacing: Float64Array;
}

/** More than a descent needs, since kicks draw their cuts from these too. */
export const CANDIDATES = 25;
const SPACING_RANKS = [1, 3, 5];
/** Keeps nodes that share a place from having no spacing at all, as a share of the mean. */
const LEAST_SPACING = 0.1;

/** The metric among some nodes only, numbered from 1. */
function restrict({ distance, plane, isIntegral }: Metric, nodes: Int32Array): Metric {
  const pick = (values: Float64Array) => Float64Array.from(nodes, (node) => values[node]);
  return {
    size: nodes.length,
    distance: (from, to) => distance(nodes[from], nodes[to]),
    // Only arcs out of a node are candidates, so the way back is not asked for.
    isSymmetric: true,
    isIntegral,
    plane: plane && { x: pick(plane.x), y: pick(plane.y) },
  };
}

export function* findCandidates({ metric, stops, exit }: LatencyInstance, budget: Budget): Steps<Candidates> {
  const exits = stops.filter((stop) => exit[stop] !== stop).map((stop) => exit[stop]);
  // The first is a filler, since the search for neighbours leaves out node 0.
  const ends = Int32Array.from([DEPOT, DEPOT, ...stops, ...exits]);
  const { width, customers } = yield* findNeighbours(restrict(metric, ends), CANDIDATES - 1, budget);
  const nodes = new Int32Array(metric.size * CANDIDATES);
  const gaps = new Float64Array(metric.size * CANDIDATES).fill(Infinity);
  const spacing = new Float64Array(metric.size);
  for (let index = 1; index < ends.length; index++) {
    const row = ends[index] * CANDIDATES;
    for (let rank = 0; rank < width; rank++) {
      nodes[row + rank] = ends[customers[index * width + rank]];
      gaps[row + rank] = metric.distance(ends[index], nodes[row + rank]);
    }
    for (const rank of SPACING_RANKS)
      spacing[ends[index]] += gaps[row + Math.min(rank, width - 1)] / SPACING_RANKS.length;
  }
  const mean = spacing.reduce((sum, value) => sum + value) / (ends.length - 1) || 1;
  return { nodes, gaps, spacing: spacing.map((value) => (1 - LEAST_SPACING) * value + LEAST_SPACING * mean) };
}
