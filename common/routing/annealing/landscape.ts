import type { Budget } from "../../run/budget.ts";
import type { Steps } from "../../run/solver.ts";
import { DEPOT, type RoutingInstance } from "../instance.ts";
import { type Distance, fastDistance } from "../metric.ts";
import { findNeighbours, type Neighbours } from "../neighbours.ts";

/** What the annealer learns about an instance before it starts. */
export interface Landscape {
  distance: Distance;
  neighbours: Neighbours;
  /** The customers that are close in both place and demand, and so can stand in for each other in a full route. */
  peers: Neighbours;
  /** Each customer's temperature relative to the others: lower where customers crowd, and gains are small. */
  warmth: Float64Array;
}

/** Finding peers takes every pair of customers; above this size, neighbours have to do. */
const LARGEST_WITH_PEERS = 2000;
const CROWDING_RANKS = [1, 3, 5, 7];
/** Between one temperature for all, at 0, and one in proportion to the local spacing, at 1. */
const WARMTH_EXPONENT = 0.6;
const LEAST_SPACING = 0.1;

function warmthOf(size: number, distance: Distance, { width, customers }: Neighbours): Float64Array {
  const spacing = new Float64Array(size);
  for (let customer = 1; customer < size; customer++) {
    for (const rank of CROWDING_RANKS) {
      spacing[customer] += distance(customer, customers[customer * width + Math.min(rank, width - 1)]);
    }
  }
  const mean = spacing.reduce((sum, value) => sum + value) / size || 1;
  // Unlike exp and log, Math.pow rounds differently from one Node.js version to another.
  return spacing.map((value) =>
    Math.exp(WARMTH_EXPONENT * Math.log(LEAST_SPACING + ((1 - LEAST_SPACING) * value) / mean)),
  );
}

export function* surveyLandscape(instance: RoutingInstance, neighbours: Neighbours, budget: Budget): Steps<Landscape> {
  const { metric, demand, capacity } = instance;
  const { size } = metric;
  const distance = fastDistance(metric);
  const warmth = warmthOf(size, distance, neighbours);
  yield;
  if (size > LARGEST_WITH_PEERS) return { distance, neighbours, peers: neighbours, warmth };

  const meanRoundTrip = demand.reduce((sum, _, node) => sum + distance(DEPOT, node) + distance(node, DEPOT), 0) / size;
  const lengthPerDemand = meanRoundTrip / (capacity || 1);
  const unlikeness: Distance = (from, to) => distance(from, to) + lengthPerDemand * Math.abs(demand[from] - demand[to]);
  const peerMetric = { size, distance: unlikeness, isSymmetric: metric.isSymmetric, isIntegral: false };
  return { distance, neighbours, peers: yield* findNeighbours(peerMetric, neighbours.width, budget), warmth };
}
