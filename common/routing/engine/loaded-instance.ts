import type { Budget } from "../../search/budget.ts";
import type { Steps } from "../../search/steps.ts";
import { allCustomers, DEPOT, type RoutingInstance } from "../instance.ts";
import type { Distance, Metric } from "../metric.ts";
import { findNeighbours, type Neighbours } from "../neighbours.ts";
import { NEIGHBOURS, type Neighbourhoods, neighbourhoodsInTable, neighbourhoodsOf } from "./neighbourhoods.ts";

export type LoadedInstance = ReturnType<typeof createLoadedInstance>;

/** The row lengths of `nearest` and `partners`. Farther customers hardly ever give the best place, or a move. */
export const NEAREST = 30;
export const PARTNERS = 10;
/** The row length of `successors`. */
export const SUCCESSORS = 6;
const TICKS_PER_DISTANCE = 8;
const ROWS_PER_STEP = 128;

/** Up to this many nodes the distances are in a table. In a plane, a square root is sooner cheaper than a cache miss. */
const LARGEST_TABULATED = { inPlane: 1300, elsewhere: 3001 };

/**
 * The instance being searched, in arrays that outlive it. V8 compiles a closure's arrays in as constants, a large gain,
 * but only while its function has no second closure. So the engine is made once, and each instance is copied in.
 */
export function createLoadedInstance(largest: RoutingInstance, budget: Budget) {
  const { size: mostNodes, distance: originalDistance } = largest.metric;
  const tableSide = Math.min(mostNodes, LARGEST_TABULATED.elsewhere);
  const table = new Float64Array(tableSide * tableSide);
  const demand = new Float64Array(mostNodes);
  const fromDepot = new Float64Array(mostNodes);
  const toDepot = new Float64Array(mostNodes);
  const temperatureFactor = new Float64Array(mostNodes);
  const nearest = new Int32Array(mostNodes * NEAREST);
  const toNearest = new Float64Array(mostNodes * NEAREST);
  const partners = new Int32Array(mostNodes * PARTNERS);
  /** For asymmetric costs: where each node's cheapest arcs lead, the depot included. */
  const successors = new Int32Array(mostNodes * SUCCESSORS);
  const none: Neighbours = { width: 0, customers: nearest };
  const current = { ...factsOf(largest), nearestCount: 0, partnerCount: 0, neighbours: none, related: none };
  const originalNode = new Int32Array(mostNodes);
  const computed: Distance = (from, to) =>
    current.isPartOfLargest ? originalDistance(originalNode[from], originalNode[to]) : current.distance(from, to);
  const distance: Distance = (from, to) =>
    current.isTabulated ? table[(Math.imul(from, current.size) + to) | 0] : computed(from, to);

  function factsOf(instance: RoutingInstance) {
    const { size, isSymmetric, hasTwoWayArcs = false, distance, plane, origin } = instance.metric;
    return {
      instance,
      size,
      isSymmetric,
      hasTwoWayArcs: isSymmetric || hasTwoWayArcs,
      distance,
      isTabulated: size <= (plane ? LARGEST_TABULATED.inPlane : LARGEST_TABULATED.elsewhere),
      isPartOfLargest: origin?.distance === originalDistance,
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

  function listSuccessors({ width, customers }: Neighbours): void {
    for (let node = 0; node < current.size; node++) {
      const ends =
        node === DEPOT
          ? allCustomers(current.instance)
          : [DEPOT, ...customers.subarray(node * width, (node + 1) * width)];
      ends.sort((first, second) => distance(node, first) - distance(node, second));
      for (let rank = 0; rank < SUCCESSORS; rank++)
        successors[node * SUCCESSORS + rank] = ends[Math.min(rank, ends.length - 1)];
    }
  }

  /** Takes an instance of at least two customers, with the limits of the first and no more nodes. */
  function* load(instance: RoutingInstance, neighbours?: Neighbours): Steps {
    const { metric } = instance;
    if (metric.size > mostNodes) throw new RangeError(`${metric.size} nodes do not fit an engine for ${mostNodes}.`);
    Object.assign(current, factsOf(instance));
    demand.set(instance.demand);
    originalNode.set(metric.origin?.nodes ?? []);
    if (current.isTabulated) yield* tabulateInSteps(metric, table, budget);
    const found = current.isTabulated
      ? yield* neighbourhoodsInTable(instance, table, distance, budget)
      : yield* neighbourhoodsOf(instance, neighbours ?? (yield* findNeighbours(metric, NEIGHBOURS, budget)));
    copyNeighbourhoods(found);
    if (!metric.isSymmetric && !instance.sequencing && !instance.constraints) listSuccessors(found.neighbours);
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
    successors,
    load,
  };
}

function* tabulateInSteps(metric: Metric, table: Float64Array, budget: Budget): Steps {
  const { size, distance, isSymmetric, hasTwoWayArcs } = metric;
  function fillRow(from: number): void {
    for (let to = 0; to <= from; to++) {
      const outward = distance(from, to);
      table[from * size + to] = outward;
      table[to * size + from] = isSymmetric || hasTwoWayArcs ? outward : distance(to, from);
    }
  }

  for (let from = 0; from < size; from++) {
    fillRow(from);
    budget.spend(TICKS_PER_DISTANCE * from);
    if (from % ROWS_PER_STEP === 0) yield;
  }
}
