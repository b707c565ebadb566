import type { Budget } from "../../search/budget.ts";
import type { Steps } from "../../search/steps.ts";
import { DEPOT, type RoutingInstance } from "../instance.ts";
import { type Distance, LARGEST_TABULATED, lookUp, tabulate } from "../metric.ts";
import { findNeighbours, type Neighbours } from "../neighbours.ts";
import { findNeighbourhoods, type Neighbourhoods } from "./neighbourhoods.ts";
import type { EngineParameters } from "./parameters.ts";

export type LoadedInstance = ReturnType<typeof createLoadedInstance>;

/** The row lengths of `nearest` and `partners`. Farther customers hardly ever give the best place, or a move. */
export const NEAREST = 30;
export const PARTNERS = 10;

/**
 * The instance being searched, in arrays that outlive it. V8 compiles a closure's arrays in as constants, a large gain,
 * but only while its function has no second closure. So the engine is made once, and each instance is copied in.
 */
export function createLoadedInstance(largest: RoutingInstance, parameters: EngineParameters, budget: Budget) {
  const mostNodes = largest.metric.size;
  const table = mostNodes <= LARGEST_TABULATED ? new Float64Array(mostNodes * mostNodes) : undefined;
  const demand = new Float64Array(mostNodes);
  const fromDepot = new Float64Array(mostNodes);
  const toDepot = new Float64Array(mostNodes);
  const temperatureFactor = new Float64Array(mostNodes);
  const nearest = new Int32Array(mostNodes * NEAREST);
  const toNearest = new Float64Array(mostNodes * NEAREST);
  const partners = new Int32Array(mostNodes * PARTNERS);
  const none: Neighbours = { width: 0, customers: nearest };
  const current = { ...factsOf(largest), nearestCount: 0, partnerCount: 0, neighbours: none, related: none };
  const distance: Distance = table ? lookUp(table, mostNodes) : (from, to) => current.distance(from, to);
  const known = new WeakMap<RoutingInstance, Neighbourhoods>();

  function factsOf(instance: RoutingInstance) {
    const { size, isSymmetric, distance } = instance.metric;
    return {
      instance,
      size,
      isSymmetric,
      distance,
      capacity: instance.capacity,
      vehicles: Math.min(instance.vehicles, size),
    };
  }

  function copyNeighbourhoods({ neighbours, related, temperatureFactor: factors }: Neighbourhoods): void {
    const { width } = neighbours;
    Object.assign(current, {
      neighbours,
      related,
      nearestCount: Math.min(width, NEAREST),
      partnerCount: Math.min(width, PARTNERS),
    });
    temperatureFactor.set(factors);
    for (let customer = 1; customer < current.size; customer++) {
      fromDepot[customer] = distance(DEPOT, customer);
      toDepot[customer] = distance(customer, DEPOT);
      for (let rank = 0; rank < current.nearestCount; rank++) {
        const neighbour = neighbours.customers[customer * width + rank];
        nearest[customer * NEAREST + rank] = neighbour;
        toNearest[customer * NEAREST + rank] = distance(customer, neighbour);
        if (rank < PARTNERS) partners[customer * PARTNERS + rank] = related.customers[customer * width + rank];
      }
    }
  }

  /** Takes an instance of at least two customers, with the limits of the first and no more nodes. */
  function* load(instance: RoutingInstance, neighbours?: Neighbours): Steps {
    const { metric } = instance;
    if (metric.size > mostNodes) throw new RangeError(`${metric.size} nodes do not fit an engine for ${mostNodes}.`);
    Object.assign(current, factsOf(instance));
    demand.set(instance.demand);
    if (table) tabulate(metric.size, metric.distance, table, mostNodes);
    if (!known.has(instance)) {
      const found = neighbours ?? (yield* findNeighbours(metric, parameters.neighbours, budget));
      known.set(instance, yield* findNeighbourhoods(instance, distance, found, parameters, budget));
    }
    copyNeighbourhoods(known.get(instance) as Neighbourhoods);
  }

  return {
    mostNodes,
    current,
    distance,
    demand,
    fromDepot,
    toDepot,
    temperatureFactor,
    nearest,
    toNearest,
    partners,
    load,
  };
}
