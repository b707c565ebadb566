import { NONE } from "../instance.ts";
import { CLOSED, type Flow } from "./flow.ts";
import { listAt } from "./network.ts";
import { Paths } from "./paths.ts";

/** Customers that move to freed arcs can free one another's for ever, so only this many do in one repair. */
const MOST_LIFTS = 30;
const TICKS_PER_EFFORT = 6;
const EFFORT_PER_CHAIN = 150;

/** Takes goods off a flow, opens and closes facilities, and then makes the flow whole and as cheap as it can be again. */
export class Repair {
  private readonly paths: Paths;
  /** Customers with unserved demand, and facilities that may have both room and a price. */
  private readonly waiting: number[] = [];
  private readonly hungry: number[] = [];

  constructor(private readonly flow: Flow) {
    this.paths = new Paths(flow);
  }

  /** Since the last call. */
  takeTicks(): number {
    const { effort } = this.paths;
    this.paths.effort = 0;
    return TICKS_PER_EFFORT * effort;
  }

  /** The customer that is disturbed last is served first. */
  evict(arc: number): void {
    const { flow } = this;
    flow.add(arc, -flow.quantity[arc]);
    this.expect(flow.network.customerOf[arc]);
    if (!this.hungry.includes(flow.network.facilityOf[arc])) this.hungry.push(flow.network.facilityOf[arc]);
  }

  expect(customer: number): void {
    if (!this.waiting.includes(customer)) this.waiting.push(customer);
  }

  expectFirst(customer: number): void {
    this.waiting.push(...this.waiting.splice(this.waiting.indexOf(customer), 1));
  }

  lift(customer: number): void {
    while (this.flow.firstOf[customer] !== NONE) this.evict(this.flow.firstOf[customer]);
  }

  close(facility: number): void {
    while (this.flow.firstAt[facility] !== NONE) this.evict(this.flow.firstAt[facility]);
    this.flow.setPrice(facility, CLOSED);
  }

  /** At the price at which it would just fill up. */
  open(facility: number): void {
    const { flow } = this;
    const { arcsAt, customerOf, unitCost, instance } = flow.network;
    const bids: { customer: number; bid: number }[] = [];
    for (const arc of listAt(arcsAt, facility)) {
      const customer = customerOf[arc];
      const used = flow.firstOf[customer];
      const paid = used === NONE ? flow.bestOffer(customer) : flow.offerOn(used);
      if (paid > unitCost[arc]) bids.push({ customer, bid: paid - unitCost[arc] });
    }
    this.paths.effort += 10 * listAt(arcsAt, facility).length;
    bids.sort((first, second) => second.bid - first.bid || 0);
    let room = instance.capacity[facility];
    const marginal = bids.find(({ customer, bid }) => {
      room -= instance.demand[customer];
      return room <= 0 && bid < Infinity;
    });
    flow.setPrice(facility, marginal?.bid ?? 0);
    this.hungry.push(facility);
    for (const { customer, bid } of bids.reverse()) if (bid > flow.price[facility]) this.lift(customer);
  }

  /** Gives up as soon as the prices show that the cost will end above `ceiling`. The flow is then to be undone. */
  finish(ceiling: number): boolean {
    const { flow, paths, waiting, hungry } = this;
    let succeeds = true;
    for (let lifts = 0; succeeds; paths.effort += EFFORT_PER_CHAIN) {
      this.dropSettled();
      // Half a unit lets a chain through that uses up the allowance exactly.
      const allowance = ceiling === Infinity ? Infinity : ceiling - this.lowerBound() + 0.5;
      if (allowance <= 0) succeeds = false;
      else if (waiting.length > 0) {
        const customer = waiting[waiting.length - 1];
        succeeds = paths.push(customer, allowance / flow.unserved[customer]);
      } else if (flow.freed.length > 0) {
        const arc = flow.freed.pop() as number;
        if (lifts++ < MOST_LIFTS) this.lift(flow.network.customerOf[arc]);
      } else if (hungry.length > 0) succeeds = paths.pull(hungry[0], allowance / flow.room[hungry[0]]);
      else return true;
    }
    waiting.length = 0;
    hungry.length = 0;
    return false;
  }

  private dropSettled(): void {
    const { flow, waiting, hungry } = this;
    const { freed, price } = flow;
    while (waiting.length > 0 && flow.unserved[waiting[waiting.length - 1]] === 0) waiting.pop();
    let kept = 0;
    for (const facility of hungry) {
      if (flow.room[facility] > 0 && price[facility] > 0 && price[facility] !== CLOSED) hungry[kept++] = facility;
    }
    hungry.length = kept;
    kept = 0;
    for (const arc of freed) if (flow.blockers[arc] === 0 && flow.savingOn(arc) > 0) freed[kept++] = arc;
    freed.length = kept;
  }

  /** The value of the dual solution. */
  private lowerBound(): number {
    const { flow } = this;
    let bound = flow.cost;
    for (const customer of this.waiting) bound += flow.unserved[customer] * flow.bestOffer(customer);
    for (const facility of this.hungry) bound -= flow.room[facility] * flow.price[facility];
    for (const arc of flow.freed) bound -= flow.savingOn(arc);
    this.paths.effort += 10 * this.waiting.length;
    return bound;
  }
}
