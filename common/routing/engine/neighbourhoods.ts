import { geometricallyBetween } from "../../search/anneal.ts";
import type { Budget } from "../../search/budget.ts";
import type { Steps } from "../../search/steps.ts";
import { DEPOT, type RoutingInstance } from "../instance.ts";
import type { Distance } from "../metric.ts";
import { findNeighbours, type Neighbours } from "../neighbours.ts";
import type { EngineParameters } from "./parameters.ts";

/** What the engine learns about an instance before it starts. */
export interface Neighbourhoods {
  neighbours: Neighbours;
  /** The customers that are close in both place and demand (Shaw, 1998), and so can stand in for each other in a full route. */
  related: Neighbours;
  /** Each customer's temperature relative to the others: lower where customers crowd, and gains are small. */
  temperatureFactor: Float64Array;
}

/** Spacing is taken over several neighbours, since the nearest alone is too much a matter of chance. */
const SPACING_RANKS = [1, 3, 5, 7];
/** As a share of the mean, so that customers who share a place still have a temperature. */
const LEAST_SPACING = 0.1;

function temperatureFactors(
  size: number,
  distance: Distance,
  { width, customers }: Neighbours,
  exponent: number,
): Float64Array {
  const spacing = new Float64Array(size);
  for (let customer = 1; customer < size; customer++) {
    for (const rank of SPACING_RANKS) {
      spacing[customer] += distance(customer, customers[customer * width + Math.min(rank, width - 1)]);
    }
  }
  const mean = spacing.reduce((sum, value) => sum + value) / size || 1;
  return spacing.map((value) =>
    geometricallyBetween(1, LEAST_SPACING + ((1 - LEAST_SPACING) * value) / mean, exponent),
  );
}

export function* findNeighbourhoods(
  { metric, demand, capacity }: RoutingInstance,
  distance: Distance,
  neighbours: Neighbours,
  { localTemperature, largeSize }: EngineParameters,
  budget: Budget,
): Steps<Neighbourhoods> {
  const { size, isSymmetric } = metric;
  const temperatureFactor = temperatureFactors(size, distance, neighbours, localTemperature);
  yield;
  // Finding related customers takes every pair.
  if (size > largeSize) return { neighbours, related: neighbours, temperatureFactor };

  const meanRoundTrip = demand.reduce((sum, _, node) => sum + distance(DEPOT, node) + distance(node, DEPOT), 0) / size;
  const lengthPerDemand = meanRoundTrip / (capacity || 1);
  const unlikeness: Distance = (from, to) => distance(from, to) + lengthPerDemand * Math.abs(demand[from] - demand[to]);
  const related = yield* findNeighbours(
    { size, distance: unlikeness, isSymmetric, isIntegral: false },
    neighbours.width,
    budget,
  );
  return { neighbours, related, temperatureFactor };
}
