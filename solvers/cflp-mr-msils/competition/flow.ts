import { NONE, type Shipments, totalDemand } from "../instance.ts";
import type { Network } from "./network.ts";

/** The price of a closed facility. */
export const CLOSED = Infinity;

/**
 * Goods on a network's arcs, and a price for each open facility's capacity. The flow is as cheap as its facilities and
 * blocked arcs allow once every customer buys only where unit cost plus price is least, and only full facilities have a
 * price. Each change lists what it puts out of that order, and can be undone.
 */
export class Flow {
  cost = 0.5;
  /** The open capacity less the total demand. */
  spare = 0.5;
  readonly quantity: Int32Array;
  /** How many of an arc's rivals carry goods. */
  readonly blockers: Int32Array;
  readonly price: Float64Array;
  readonly room: Int32Array;
  readonly unserved: Int32Array;
  /** The arcs that carry goods, in linked lists by facility and by customer. */
  readonly firstAt: Int32Array;
  readonly nextAt: Int32Array;
  readonly firstOf: Int32Array;
  readonly nextOf: Int32Array;
  /** Arcs that have lost their last blocker, and so may undercut their customer's suppliers. */
  readonly freed: number[] = [];
  /** Pairs of an arc and its earlier quantity, or of a facility's bitwise complement and its earlier price. */
  readonly journal: number[] = [];

  constructor(readonly network: Network) {
    const { instance, facilityOf } = network;
    this.quantity = new Int32Array(facilityOf.length);
    this.blockers = new Int32Array(facilityOf.length);
    this.nextAt = new Int32Array(facilityOf.length);
    this.nextOf = new Int32Array(facilityOf.length);
    this.room = instance.capacity.slice();
    this.unserved = instance.demand.slice();
    this.price = new Float64Array(this.room.length).fill(CLOSED);
    this.firstAt = new Int32Array(this.room.length).fill(NONE);
    this.firstOf = new Int32Array(this.unserved.length).fill(NONE);
    this.cost = 0;
    this.spare = -totalDemand(instance);
  }

  isOpen(facility: number): boolean {
    return this.price[facility] !== CLOSED;
  }

  /** What a unit costs its customer on this arc. */
  offerOn(arc: number): number {
    return this.network.unitCost[arc] + this.price[this.network.facilityOf[arc]];
  }

  /** The least offer on the customer's arcs that are not blocked. */
  bestOffer(customer: number): number {
    const { firstArc, unitCost } = this.network;
    let best = Infinity;
    for (let arc = firstArc[customer]; arc < firstArc[customer + 1] && unitCost[arc] < best; arc++) {
      if (this.blockers[arc] === 0) best = Math.min(best, this.offerOn(arc));
    }
    return best;
  }

  /** How many open facilities would have the customer, counting up to `enough`. */
  choicesOf(customer: number, enough: number): number {
    const { firstArc, facilityOf } = this.network;
    let count = 0;
    for (let arc = firstArc[customer]; arc < firstArc[customer + 1] && count < enough; arc++)
      count += Number(this.blockers[arc] === 0 && this.isOpen(facilityOf[arc]));
    return count;
  }

  /** How much less the arc's customer would pay if it bought all that it has on this arc. */
  savingOn(arc: number): number {
    const offer = this.offerOn(arc);
    let saving = 0;
    for (let used = this.firstOf[this.network.customerOf[arc]]; used !== NONE; used = this.nextOf[used]) {
      saving += this.quantity[used] * Math.max(0, this.offerOn(used) - offer);
    }
    return saving;
  }

  add(arc: number, units: number): void {
    this.journal.push(arc, this.quantity[arc]);
    this.assign(arc, this.quantity[arc] + units);
  }

  setPrice(facility: number, price: number): void {
    this.journal.push(~facility, this.price[facility]);
    this.reprice(facility, price);
  }

  /** Goes back to when the journal had this length. */
  undo(length = 0): void {
    const { journal } = this;
    for (let end = journal.length; end > length; end -= 2) {
      const changed = journal[end - 2] | 0;
      if (changed < 0) this.reprice(~changed, journal[end - 1]);
      else this.assign(changed, journal[end - 1] | 0);
    }
    journal.length = length;
    this.freed.length = 0;
  }

  keep(): void {
    this.journal.length = 0;
  }

  /** Counts an arc as in use, or with -1 no longer, for the sake of its rivals. */
  blockRivals(arc: number, change: number): void {
    const { first, items } = this.network.rivals;
    for (let place = first[arc]; place < first[arc + 1]; place++) {
      this.blockers[items[place]] += change;
      if (this.blockers[items[place]] === 0) this.freed.push(items[place]);
    }
  }

  shipments(quantity = this.quantity): Shipments {
    const { customerOf, facilityOf } = this.network;
    const shipments: Shipments = [];
    for (let arc = 0; arc < quantity.length; arc++) {
      if (quantity[arc] > 0)
        shipments.push({ customer: customerOf[arc], facility: facilityOf[arc], quantity: quantity[arc] });
    }
    return shipments;
  }

  private reprice(facility: number, price: number): void {
    const opening = Number(price !== CLOSED) - Number(this.isOpen(facility));
    this.price[facility] = price;
    if (opening === 0) return;
    this.cost += opening * this.network.instance.fixedCost[facility];
    this.spare += opening * this.network.instance.capacity[facility];
  }

  private assign(arc: number, quantity: number): void {
    const facility = this.network.facilityOf[arc];
    const customer = this.network.customerOf[arc];
    const before = this.quantity[arc];
    this.quantity[arc] = quantity;
    this.room[facility] -= quantity - before;
    this.unserved[customer] -= quantity - before;
    this.cost += (quantity - before) * this.network.unitCost[arc];
    if (before === 0) {
      link(this.firstAt, this.nextAt, facility, arc);
      link(this.firstOf, this.nextOf, customer, arc);
      this.blockRivals(arc, 1);
    } else if (quantity === 0) {
      unlink(this.firstAt, this.nextAt, facility, arc);
      unlink(this.firstOf, this.nextOf, customer, arc);
      this.blockRivals(arc, -1);
    }
  }
}

function link(first: Int32Array, next: Int32Array, owner: number, arc: number): void {
  next[arc] = first[owner];
  first[owner] = arc;
}

function unlink(first: Int32Array, next: Int32Array, owner: number, arc: number): void {
  let earlier = first[owner];
  if (earlier === arc) {
    first[owner] = next[arc];
    return;
  }
  while (next[earlier] !== arc) earlier = next[earlier];
  next[earlier] = next[arc];
}
