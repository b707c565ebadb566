// Clarke and Wright's savings heuristic (1964).
import type { Random } from "../search/random.ts";
import type { Steps } from "../search/steps.ts";
import { tracePaths } from "./arc-items.ts";
import { DEPOT, type Routes, type RoutingInstance, routeLength, routeLoad } from "./instance.ts";
import type { Metric } from "./metric.ts";
import type { Neighbours } from "./neighbours.ts";

/** Arcs between customers, those that save most over going by the depot first. */
export interface Savings {
  from: Int32Array;
  to: Int32Array;
  amount: Float64Array;
}

type ArcVisitor = (from: number, to: number) => void;

/** A sort key holds an arc's rank above its index, so that the native sort of plain numbers does the work. */
const INDEX_RANGE = 2 ** 25;
const RANK_RANGE = 2 ** 27;

function* sortedSavings(
  { distance }: Metric,
  mostArcs: number,
  forEachArc: (visit: ArcVisitor) => void,
): Steps<Savings> {
  const unsorted = emptySavings(mostArcs);
  let count = 0;
  let largest = Number.MIN_VALUE;
  forEachArc((from, to) => {
    const amount = distance(from, DEPOT) + distance(DEPOT, to) - distance(from, to);
    if (amount <= 0) return;
    unsorted.from[count] = from;
    unsorted.to[count] = to;
    unsorted.amount[count++] = amount;
    largest = Math.max(largest, amount);
  });
  yield;
  const keys = unsorted.amount.subarray(0, count).map((amount, arc) => sortKey(amount / largest, arc));
  yield;
  keys.sort();
  yield;
  return inOrder(unsorted, keys);
}

function sortKey(shareOfLargest: number, arc: number): number {
  return Math.floor((1 - shareOfLargest) * RANK_RANGE) * INDEX_RANGE + arc;
}

function inOrder({ from, to, amount }: Savings, keys: Float64Array): Savings {
  const savings = emptySavings(keys.length);
  for (let rank = 0; rank < keys.length; rank++) {
    const arc = keys[rank] & (INDEX_RANGE - 1);
    savings.from[rank] = from[arc];
    savings.to[rank] = to[arc];
    savings.amount[rank] = amount[arc];
  }
  return savings;
}

function emptySavings(count: number): Savings {
  return { from: new Int32Array(count), to: new Int32Array(count), amount: new Float64Array(count) };
}

/** The savings of every pair of the given customers. */
export function savingsAmong(metric: Metric, customers: number[]): Steps<Savings> {
  return sortedSavings(metric, customers.length * customers.length, (visit) => {
    for (const from of customers) {
      for (const to of customers) {
        if (metric.isSymmetric ? from < to : from !== to) visit(from, to);
      }
    }
  });
}

/** The savings between each customer and its nearest `count` neighbours. */
export function savingsOfNeighbours(metric: Metric, { width, customers }: Neighbours, count: number): Steps<Savings> {
  const used = Math.min(count, width);
  return sortedSavings(metric, metric.size * used, (visit) => {
    for (let from = 1; from < metric.size; from++) {
      for (let rank = 0; rank < used; rank++) visit(from, customers[from * width + rank]);
    }
  });
}

/** Routes that grow by being joined end to end. Their totals are kept at both ends. */
export class RouteMerger {
  /** A customer's two neighbours. Where direction matters, they are the one before it and the one after. */
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly otherEnd: Int32Array;
  private readonly load: Float64Array;
  private readonly duration: Float64Array;

  /** Each path starts as a route, and so does each customer on no path. */
  constructor(
    private readonly instance: RoutingInstance,
    paths: Routes = [],
  ) {
    const { metric, demand, serviceTime } = instance;
    this.left = new Int32Array(metric.size);
    this.right = new Int32Array(metric.size);
    this.otherEnd = this.left.map((_, customer) => customer);
    this.load = demand.slice();
    this.duration = demand.map((_, customer) => routeLength(instance, [customer]) + serviceTime);
    for (const path of paths) {
      for (let place = 1; place < path.length; place++) this.link(path[place - 1], path[place]);
      const duration = routeLength(instance, path) + serviceTime * path.length;
      this.setEnds(path[0], path[path.length - 1], routeLoad(instance, path), duration);
    }
  }

  mergeGreedily(savings: Savings): void {
    for (let arc = 0; arc < savings.amount.length; arc++) this.tryJoin(savings, arc);
  }

  /** Takes each arc by roulette wheel from the best 2 to 6 that are left, after Sörensen, Arnold and Cuervo (2019). */
  mergeAtRandom(savings: Savings, random: Random): void {
    const { amount } = savings;
    const waiting = new Int32Array(amount.length).map((_, arc) => arc);
    for (let first = 0; first < waiting.length; first++) {
      const end = Math.min(waiting.length, first + 2 + random.below(5));
      let wheel = 0;
      for (let place = first; place < end; place++) wheel += amount[waiting[place]];
      let chosen = first;
      for (let ball = wheel * random.fraction(); chosen < end - 1; chosen++) {
        ball -= amount[waiting[chosen]];
        if (ball < 0) break;
      }
      this.tryJoin(savings, waiting[chosen]);
      for (; chosen > first; chosen--) waiting[chosen] = waiting[chosen - 1];
    }
  }

  /** The ends of the routes that have room for the lightest route. */
  openEnds(): number[] {
    const ends: number[] = [];
    let lightest = Infinity;
    for (let customer = 1; customer < this.left.length; customer++) {
      if (!this.canStart(customer) && !this.canEnd(customer)) continue;
      ends.push(customer);
      lightest = Math.min(lightest, this.load[customer]);
    }
    return ends.filter((end) => this.load[end] + lightest <= this.instance.capacity);
  }

  routes(): Routes {
    return tracePaths(this.left, this.right, this.instance.metric.isSymmetric);
  }

  private canStart(customer: number): boolean {
    return this.left[customer] === DEPOT || (this.instance.metric.isSymmetric && this.right[customer] === DEPOT);
  }

  private canEnd(customer: number): boolean {
    return this.right[customer] === DEPOT || (this.instance.metric.isSymmetric && this.left[customer] === DEPOT);
  }

  private tryJoin(savings: Savings, arc: number): void {
    const from = savings.from[arc];
    const to = savings.to[arc];
    if (!this.canEnd(from) || !this.canStart(to) || this.otherEnd[from] === to) return;
    const load = this.load[from] + this.load[to];
    const duration = this.duration[from] + this.duration[to] - savings.amount[arc];
    if (load > this.instance.capacity || duration > this.instance.durationLimit) return;
    this.link(from, to);
    this.setEnds(this.otherEnd[from], this.otherEnd[to], load, duration);
  }

  private link(from: number, to: number): void {
    (this.right[from] === DEPOT ? this.right : this.left)[from] = to;
    (this.left[to] === DEPOT ? this.left : this.right)[to] = from;
  }

  private setEnds(start: number, end: number, load: number, duration: number): void {
    this.otherEnd[start] = end;
    this.otherEnd[end] = start;
    this.load[start] = load;
    this.load[end] = load;
    this.duration[start] = duration;
    this.duration[end] = duration;
  }
}
