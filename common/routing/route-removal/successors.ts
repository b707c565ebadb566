import type { Budget } from "../../search/budget.ts";
import type { Steps } from "../../search/steps.ts";
import { NeighbourLists } from "../neighbours.ts";
import type { TimedInstance } from "../windows/time-windows.ts";

/** Each two-way node's likeliest next nodes and its distances to them, from index `node * width`. */
export interface Successors {
  width: number;
  nodes: Int32Array;
  lengths: Float64Array;
}

const WIDTH = 40;
const LATENESS_WEIGHT = 2;
/** In a plane close numbers are close customers. On a large map only those are compared: this many pairs in all. */
const MOST_PAIRS = 5e7;
const TICKS_PER_PAIR = 2;

export function* findSuccessors({ metric, sequencing }: TimedInstance, budget: Budget): Steps<Successors> {
  const { size, distance } = metric;
  const { ready, due, service, travel, hasOwnTimes } = sequencing;
  const lists = [new NeighbourLists(size, WIDTH), new NeighbourLists(size, WIDTH)];
  const reach = Math.min(size, Math.ceil(MOST_PAIRS / size));
  const { width } = lists[0];
  const nodes = new Int32Array(2 * size * width);
  const lengths = new Float64Array(nodes.length);

  /** With few vehicles, time spent waiting is as scarce as time spent driving. */
  function gap(from: number, to: number): number {
    const length = distance(from, to);
    const time = service[from] + (hasOwnTimes ? travel(from, to) : length);
    const lateness = ready[from] + time - due[to];
    return length + Math.max(0, ready[to] - due[from] - time, LATENESS_WEIGHT * lateness);
  }

  function compare(customer: number, other: number): void {
    lists[0].consider(other, gap(customer, other));
    lists[1].consider(other, gap(other, customer));
  }

  function listSuccessors(customer: number): void {
    for (const list of lists) list.begin(customer);
    for (let offset = 1; offset <= reach; offset++) {
      if (customer > offset) compare(customer, customer - offset);
      if (customer + offset < size) compare(customer, customer + offset);
    }
    for (const [direction, { customers }] of lists.entries()) {
      for (let rank = 0, index = (2 * customer + direction) * width; rank < width; rank++, index++) {
        const other = customers[customer * width + rank];
        nodes[index] = 2 * other + direction;
        lengths[index] = direction === 0 ? distance(customer, other) : distance(other, customer);
      }
    }
  }

  for (let customer = 1; customer < size; customer++) {
    listSuccessors(customer);
    budget.spend(2 * TICKS_PER_PAIR * Math.min(size, 2 * reach));
    yield;
  }
  return { width, nodes, lengths };
}
