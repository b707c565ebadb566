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

export function* findNeighbours(metric: Metric, wanted: number, budget: Budget): Steps<Neighbours> {
  const { size, distance, plane, isSymmetric } = metric;
  const width = Math.max(0, Math.min(wanted, size - 2));
  const customers = new Int32Array(size * width);
  const index = plane && size > LARGEST_WITHOUT_INDEX ? new PlaneIndex(plane) : undefined;
  const gaps = new Float64Array(width);

  /** One step of an insertion sort that keeps only the nearest `width`. */
  function consider(customer: number, other: number): void {
    if (other === customer || other <= 0 || other >= size) return;
    const outward = distance(customer, other);
    const gap = isSymmetric ? outward : Math.min(outward, distance(other, customer));
    if (gap >= gaps[width - 1]) return;
    const row = customer * width;
    let place = width - 1;
    for (; place > 0 && gaps[place - 1] > gap; place--) {
      gaps[place] = gaps[place - 1];
      customers[row + place] = customers[row + place - 1];
    }
    gaps[place] = gap;
    customers[row + place] = other;
  }

  /** Goes outward from the customer's own number: close numbers tend to be close nodes, and then few are displaced. */
  function considerEveryone(customer: number): void {
    for (let offset = 1; offset < size; offset++) {
      consider(customer, customer - offset);
      consider(customer, customer + offset);
    }
  }

  for (let customer = 1; customer < size && width > 0; customer++) {
    gaps.fill(Infinity);
    if (!index) considerEveryone(customer);
    // Two more, because the customer itself and the depot may be among them.
    else for (const other of index.nearest(customer, width + 2)) consider(customer, other);
    budget.spend(TICKS_PER_NEIGHBOUR * width);
    if (customer % CUSTOMERS_PER_STEP === 0) yield;
  }
  return { width, customers };
}
