import { NONE } from "../instance.ts";
import type { Network } from "./network.ts";

/** After this many branchings, the search settles for greedy loads. */
const MOST_NODES = 40;
/** Nor may they read more arcs than this: a load of thousands has more conflicts than a few branchings could settle. */
const MOST_BRANCHED_ARCS = 20_000;
/** For each arc. Beyond it, a full sort is quicker. */
const MOST_SHIFTS = 40;
/** A sort of plain numbers is several times as quick as one by a function, so a profit's lowest bits give way to its arc's place. */
const PLACE_MASK = 2 ** 20 - 1;

/** What a facility would ship if customers paid given prices: a continuous knapsack with conflicts, by branch and bound. */
export class Knapsack {
  /** The best load's first `count` arcs, and what each carries. */
  readonly arcs: Int32Array;
  readonly quantities: Int32Array;
  count = 0;
  effort = 0;
  /** Each facility's arcs by falling profit. The order changes little from call to call. */
  private readonly order: Int32Array;
  private readonly profit: Float64Array;
  private readonly isBanned: Uint8Array;
  /** An arc of the load being tried that conflicts with this one, if `blockedIn` is that load's number. */
  private readonly blockedBy: Int32Array;
  private readonly blockedIn: Float64Array;
  private loads = 0;
  private nodesLeft = 0;
  private best = 0.5;

  constructor(private readonly network: Network) {
    const arcCount = network.facilityOf.length;
    this.order = network.arcsAt.items.slice();
    this.profit = new Float64Array(arcCount);
    this.isBanned = new Uint8Array(arcCount);
    this.blockedBy = new Int32Array(arcCount);
    this.blockedIn = new Float64Array(arcCount);
    this.arcs = new Int32Array(network.customers.length);
    this.quantities = new Int32Array(network.customers.length);
  }

  /** The greatest profit of a load if it is above `least`; else `least`, and no load. */
  solve(facility: number, paid: Float64Array, least: number): number {
    this.sortByProfit(facility, paid);
    this.best = least;
    this.count = 0;
    const { first } = this.network.arcsAt;
    this.nodesLeft = Math.min(MOST_NODES, MOST_BRANCHED_ARCS / (first[facility + 1] - first[facility]));
    this.branch(facility);
    return this.best;
  }

  /** By insertion, unless the order turns out to have changed much. */
  private sortByProfit(facility: number, paid: Float64Array): void {
    const { order, profit } = this;
    const { arcsAt, customerOf, unitCost } = this.network;
    const first = arcsAt.first[facility];
    const last = arcsAt.first[facility + 1];
    let shifts = 0;
    for (let next = first; next < last; next++) {
      const arc = order[next];
      const own = paid[customerOf[arc]] - unitCost[arc];
      let place = next;
      for (; place > first && profit[place - 1] < own; place--) {
        order[place] = order[place - 1];
        profit[place] = profit[place - 1];
      }
      order[place] = arc;
      profit[place] = own;
      shifts += next - place;
      if (shifts > MOST_SHIFTS * (last - first)) break;
    }
    this.effort += 2 * (last - first) + (shifts >> 2);
    if (shifts > MOST_SHIFTS * (last - first)) this.sortAnew(first, last, paid);
  }

  private sortAnew(first: number, last: number, paid: Float64Array): void {
    const { customerOf, unitCost } = this.network;
    const arcs = this.order.slice(first, last);
    const losses = new Float64Array(arcs.length);
    const words = new Int32Array(losses.buffer);
    for (let place = 0; place < arcs.length; place++) {
      losses[place] = unitCost[arcs[place]] - paid[customerOf[arcs[place]]];
      words[2 * place] = (words[2 * place] & ~PLACE_MASK) | place;
    }
    losses.sort();
    for (let rank = 0; rank < arcs.length; rank++) {
      const arc = arcs[words[2 * rank] & PLACE_MASK];
      this.order[first + rank] = arc;
      this.profit[first + rank] = paid[customerOf[arc]] - unitCost[arc];
    }
    this.effort += MOST_SHIFTS * arcs.length;
  }

  /** Loads greedily. If two of the load conflict, one or the other must go. */
  private branch(facility: number): void {
    const { isBanned, blockedBy } = this;
    const conflicting = this.load(facility, --this.nodesLeft < 0);
    if (conflicting === NONE) return;
    const earlier = blockedBy[conflicting];
    isBanned[conflicting] = 1;
    this.branch(facility);
    isBanned[conflicting] = 0;
    isBanned[earlier] = 1;
    this.branch(facility);
    isBanned[earlier] = 0;
  }

  /** Keeps the load if it is the best and has no conflict. Returns an arc in conflict if the load is worth mending. */
  private load(facility: number, skipsConflicts: boolean): number {
    const { order, profit, isBanned, blockedBy, blockedIn } = this;
    const { arcsAt, customerOf, rivals, instance } = this.network;
    const number = ++this.loads;
    const first = arcsAt.first[facility];
    const last = arcsAt.first[facility + 1];
    let conflicting = NONE;
    let value = 0;
    let place = first;
    for (let room = instance.capacity[facility]; room > 0 && place < last && profit[place] > 0; place++) {
      const arc = order[place];
      const isBlocked = blockedIn[arc] === number;
      if (isBanned[arc] || (isBlocked && skipsConflicts)) continue;
      if (isBlocked && conflicting === NONE) conflicting = arc;
      const units = Math.min(room, instance.demand[customerOf[arc]]);
      room -= units;
      value += units * profit[place];
      for (let rival = rivals.first[arc]; conflicting === NONE && rival < rivals.first[arc + 1]; rival++) {
        blockedIn[rivals.items[rival]] = number;
        blockedBy[rivals.items[rival]] = arc;
      }
    }
    this.effort += 5 * (place - first);
    if (value <= this.best) return NONE;
    if (conflicting === NONE) this.keepLoad(facility, place, value);
    return conflicting;
  }

  private keepLoad(facility: number, end: number, value: number): void {
    const { arcsAt, customerOf, instance } = this.network;
    this.best = value;
    this.count = 0;
    for (let place = arcsAt.first[facility], room = instance.capacity[facility]; place < end; place++) {
      const arc = this.order[place];
      if (this.isBanned[arc] || this.blockedIn[arc] === this.loads) continue;
      const units = Math.min(room, instance.demand[customerOf[arc]]);
      this.arcs[this.count] = arc;
      this.quantities[this.count++] = units;
      room -= units;
    }
  }
}
