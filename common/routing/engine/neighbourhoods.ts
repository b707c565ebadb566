import { geometricallyBetween } from "../../search/anneal.ts";
import type { Budget } from "../../search/budget.ts";
import type { Steps } from "../../search/steps.ts";
import type { Stop } from "../constraints/stop.ts";
import type { Constraints } from "../constraints/vehicle.ts";
import type { RoutingInstance, Sequencing } from "../instance.ts";
import type { Distance } from "../metric.ts";
import { NeighbourLists, type Neighbours } from "../neighbours.ts";
import { mismatchOf } from "../windows/visit.ts";
import { findRelated, lengthPerDemand } from "./related.ts";

/** What the engine learns about an instance before it starts. */
export interface Neighbourhoods {
  neighbours: Neighbours;
  /** The customers that are close in both place and demand. */
  related: Neighbours;
  /** Each customer's temperature relative to the others: lower where customers crowd, and gains are small. */
  temperatureFactor: Float64Array;
}

/** The nearest customers that a ruin may reach. */
export const NEIGHBOURS = 48;
/** With 0 there would be one temperature everywhere, and with 1 it would be in proportion to the spacing of customers. */
const LOCALITY = 0.6;
/** Spacing is taken over several neighbours, since the nearest alone is too much a matter of chance. */
const SPACING_RANKS = [1, 3, 5, 7];
/** As a share of the mean, so that customers who share a place still have a temperature. */
const LEAST_SPACING = 0.1;

/** A route has only one arc from a delivery to a backhaul, so such an arc counts for this much more. */
const UNLIKE_HAULS = 2;

const TICKS_PER_PAIR = 4;
const TICKS_PER_NEIGHBOUR = 80;
const CUSTOMERS_PER_STEP = 128;

function temperatureFactors(size: number, distance: Distance, { width, customers }: Neighbours): Float64Array {
  const spacing = new Float64Array(size);
  for (let customer = 1; customer < size; customer++) {
    for (const rank of SPACING_RANKS) {
      spacing[customer] += Math.max(0, distance(customer, customers[customer * width + Math.min(rank, width - 1)]));
    }
  }
  const mean = spacing.reduce((sum, value) => sum + value) / size || 1;
  return spacing.map((value) =>
    geometricallyBetween(1, LEAST_SPACING + ((1 - LEAST_SPACING) * value) / mean, LOCALITY),
  );
}

/** For an instance too large to compare all pairs. */
export function* neighbourhoodsOf(instance: RoutingInstance, neighbours: Neighbours): Steps<Neighbourhoods> {
  const { size, distance } = instance.metric;
  return {
    neighbours,
    related: yield* findRelated(instance, neighbours),
    temperatureFactor: temperatureFactors(size, distance, neighbours),
  };
}

/** `table` has the distances, row by row. */
export function* neighbourhoodsInTable(
  instance: RoutingInstance,
  table: Float64Array,
  distance: Distance,
  budget: Budget,
): Steps<Neighbourhoods> {
  const { metric, constraints } = instance;
  const sequencing = constraints ? sequencingOf(constraints) : instance.sequencing;
  const { size, isSymmetric, hasTwoWayArcs } = metric;
  const neighbours = new NeighbourLists(size, NEIGHBOURS);
  const related = new NeighbourLists(size, NEIGHBOURS);
  const gapTo = new Float64Array(size);
  // A table is quicker to read along its rows.
  const back: Distance = hasTwoWayArcs ? distance : (customer, other) => distance(other, customer);
  for (let customer = 1; customer < size; customer++) {
    gapTo.set(table.subarray(customer * size, (customer + 1) * size));
    if (sequencing) takeLikelierOrder(gapTo, customer, back, sequencing);
    else if (!isSymmetric) takeShorterWay(gapTo, customer, distance);
    neighbours.chooseBy(customer, gapTo);
    addUnlikeness(gapTo, customer, instance.demand, lengthPerDemand(instance, customer));
    related.chooseBy(customer, gapTo);
    budget.spend(TICKS_PER_PAIR * size + TICKS_PER_NEIGHBOUR * neighbours.width);
    if (customer % CUSTOMERS_PER_STEP === 0) yield;
  }
  const lists = ({ width, customers }: Neighbours) => ({ width, customers });
  return {
    neighbours: lists(neighbours),
    related: lists(related),
    temperatureFactor: temperatureFactors(size, distance, neighbours),
  };
}

function sequencingOf({ stops, scales }: Constraints): Pick<Sequencing, "mismatch"> {
  const inCost = (timeOf: (stop: Stop) => number) => Float64Array.from(stops, (stop) => scales.time * timeOf(stop));
  const [ready, due, service] = (["ready", "due", "service"] as const).map((field) => inCost((stop) => stop[field]));
  const isBackhaul = Uint8Array.from(stops, (stop) => Number(stop.isBackhaul));
  return {
    mismatch: (from, to, arc) =>
      mismatchOf(ready[from], due[from], service[from] + arc, ready[to], due[to]) +
      (isBackhaul[from] === isBackhaul[to] ? 0 : UNLIKE_HAULS * arc),
  };
}

function takeShorterWay(gapTo: Float64Array, customer: number, distance: Distance): void {
  for (let other = 1; other < gapTo.length; other++) gapTo[other] = Math.min(gapTo[other], distance(other, customer));
}

function takeLikelierOrder(
  gapTo: Float64Array,
  customer: number,
  back: Distance,
  sequencing: Pick<Sequencing, "mismatch">,
): void {
  for (let other = 1; other < gapTo.length; other++) {
    const outward = gapTo[other];
    const inward = back(customer, other);
    gapTo[other] = Math.min(
      outward + sequencing.mismatch(customer, other, outward),
      inward + sequencing.mismatch(other, customer, inward),
    );
  }
}

function addUnlikeness(gapTo: Float64Array, customer: number, demand: Float64Array, lengthPerDemand: number): void {
  for (let other = 1; other < gapTo.length; other++)
    gapTo[other] += lengthPerDemand * Math.abs(demand[customer] - demand[other]);
}
