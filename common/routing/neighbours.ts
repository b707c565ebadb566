import type { Budget } from "../search/budget.ts";
import type { Steps } from "../search/steps.ts";
import type { Metric } from "./metric.ts";
import { PlaneIndex } from "./plane-index.ts";

/** Each customer's nearest customers, nearest first, from index `customer * width`. The depot, node 0, has none. */
export interface Neighbours {
  width: number;
  customers: Int32Array;
}

/** Up to this size, trying every pair is quicker than warming up a spatial index. */
const LARGEST_WITHOUT_INDEX = 1200;
const CUSTOMERS_PER_STEP = 128;
const TICKS_PER_NEIGHBOUR = 150;

/** Neighbour lists in the making, one customer at a time. */
export class NeighbourLists implements Neighbours {
  readonly width: number;
  readonly customers: Int32Array;
  private readonly gaps: Float64Array;
  private row = 0;

  constructor(
    private readonly size: number,
    wanted: number,
  ) {
    this.width = Math.max(0, Math.min(wanted, size - 2));
    this.customers = new Int32Array(size * this.width);
    this.gaps = new Float64Array(this.width);
  }

  begin(customer: number): void {
    this.row = customer * this.width;
    this.gaps.fill(Infinity);
  }

  /** One step of an insertion sort that keeps only the nearest `width`. */
  consider(other: number, gap: number): void {
    const { gaps, customers, row } = this;
    let place = this.width - 1;
    if (gap >= gaps[place]) return;
    for (; place > 0 && gaps[place - 1] > gap; place--) {
      gaps[place] = gaps[place - 1];
      customers[row + place] = customers[row + place - 1];
    }
    gaps[place] = gap;
    customers[row + place] = other;
  }

  /** Goes outward from the customer's own number: close numbers tend to be close nodes, and then few are displaced. */
  chooseBy(customer: number, gapTo: Float64Array): void {
    const { size } = this;
    this.begin(customer);
    for (let below = customer - 1, above = customer + 1; below > 0 || above < size; below--, above++) {
      if (below > 0) this.consider(below, gapTo[below]);
      if (above < size) this.consider(above, gapTo[above]);
    }
  }
}

/** The shorter of the two arcs between two nodes. */
function gapBetween({ distance, isSymmetric }: Metric, node: number, other: number): number {
  return isSymmetric ? distance(node, other) : Math.min(distance(node, other), distance(other, node));
}

export function* findNeighbours(metric: Metric, wanted: number, budget: Budget): Steps<Neighbours> {
  const { size, plane } = metric;
  const lists = new NeighbourLists(size, wanted);
  const index = plane && size > LARGEST_WITHOUT_INDEX ? new PlaneIndex(plane) : undefined;
  const gapTo = new Float64Array(size);

  function compareAll(customer: number): void {
    for (let other = 1; other < size; other++) gapTo[other] = gapBetween(metric, customer, other);
    lists.chooseBy(customer, gapTo);
  }

  function compareAmong(customer: number, nodes: number[]): void {
    lists.begin(customer);
    for (const other of nodes) {
      if (other !== customer && other > 0) lists.consider(other, gapBetween(metric, customer, other));
    }
  }

  for (let customer = 1; customer < size && lists.width > 0; customer++) {
    // Two more, because the customer itself and the depot may be among them.
    if (index) compareAmong(customer, index.nearest(customer, lists.width + 2));
    else compareAll(customer);
    budget.spend(TICKS_PER_NEIGHBOUR * lists.width);
    if (customer % CUSTOMERS_PER_STEP === 0) yield;
  }
  return { width: lists.width, customers: lists.customers };
}
