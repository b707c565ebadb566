import { NONE } from "../instance.ts";
import type { Flow } from "./flow.ts";
import { Frontier } from "./frontier.ts";

/**
 * Moves goods along shortest chains of customers that change suppliers, and keeps the prices in step, as in the
 * successive shortest path method for minimum cost flows. A chain enters each facility once, so it causes no conflict.
 */
export class Paths {
  /** The arcs looked at, as a measure of work. */
  effort = 0;
  private readonly frontier: Frontier;
  /** The best chain so far. */
  private length = 0.5;
  private end = NONE;

  constructor(private readonly flow: Flow) {
    this.frontier = new Frontier(flow.room.length);
  }

  /** Serves some of a customer's demand from a facility with room, if a chain shorter than `longest` leads to one. */
  push(customer: number, longest: number): boolean {
    const { flow, frontier } = this;
    const { customerOf, facilityOf } = flow.network;
    this.begin(longest, NONE);
    this.leave(customer, NONE, flow.bestOffer(customer), 0);
    for (let facility = frontier.take(this.length); facility !== NONE; facility = frontier.take(this.length)) {
      for (let arc = flow.firstAt[facility]; arc !== NONE; arc = flow.nextAt[arc]) {
        this.leave(customerOf[arc], arc, flow.offerOn(arc), frontier.distance[facility]);
      }
    }
    if (this.end === NONE) return false;
    this.shiftPrices(1);
    const { gaining, losing } = frontier;
    let units = Math.min(flow.unserved[customer], flow.room[this.end]);
    for (let arc = losing[this.end]; arc !== NONE; arc = losing[facilityOf[arc]])
      units = Math.min(units, flow.quantity[arc]);
    for (let facility = this.end; ; facility = facilityOf[losing[facility]]) {
      flow.add(gaining[facility], units);
      if (losing[facility] === NONE) return true;
      flow.add(losing[facility], -units);
    }
  }

  /** Fills some of the room at a facility with a price, or brings that price to 0, unless it must fall by `longest`. */
  pull(target: number, longest: number): boolean {
    const { flow, frontier } = this;
    const { facilityOf } = flow.network;
    this.begin(Math.min(longest, flow.price[target]), flow.price[target] < longest ? target : NONE);
    frontier.reach(target, 0, NONE, NONE);
    for (let facility = frontier.take(this.length); facility !== NONE; facility = frontier.take(this.length))
      this.attract(facility);
    if (this.end === NONE) return false;
    this.shiftPrices(-1);
    const { gaining, losing } = frontier;
    let units = flow.room[target];
    for (let facility = this.end; facility !== target; facility = facilityOf[gaining[facility]]) {
      units = Math.min(units, flow.quantity[losing[facility]]);
    }
    for (let facility = this.end; facility !== target; facility = facilityOf[gaining[facility]]) {
      flow.add(gaining[facility], units);
      flow.add(losing[facility], -units);
    }
    return true;
  }

  private begin(length: number, end: number): void {
    this.frontier.clear();
    this.length = length;
    this.end = end;
  }

  /** Reaches the facilities to which a customer that pays `paid` a unit could move. */
  private leave(customer: number, losing: number, paid: number, distance: number): void {
    const { flow, frontier } = this;
    const { price, blockers, room } = flow;
    const { firstArc, unitCost, facilityOf } = flow.network;
    const reached = frontier.distance;
    const last = firstArc[customer + 1];
    let arc = firstArc[customer];
    for (; arc < last && distance + unitCost[arc] - paid < this.length; arc++) {
      const facility = facilityOf[arc];
      // A freed arc that has yet to be dealt with may be below 0.
      const further = distance + Math.max(0, unitCost[arc] + price[facility] - paid);
      if (!(further < reached[facility] && further < this.length) || blockers[arc] > 0) continue;
      frontier.reach(facility, further, arc, losing);
      if (room[facility] === 0) continue;
      this.length = further;
      this.end = facility;
    }
    this.effort += arc - firstArc[customer] + 3;
  }

  /** Reaches the facilities whose customers could move to this one. */
  private attract(facility: number): void {
    const { flow, frontier } = this;
    const { price, blockers, firstOf, nextOf } = flow;
    const { arcsAt, unitCost, facilityOf, customerOf } = flow.network;
    const reached = frontier.distance;
    const distance = reached[facility];
    for (let place = arcsAt.first[facility], last = arcsAt.first[facility + 1]; place < last; place++) {
      const arc = arcsAt.items[place];
      if (blockers[arc] > 0) continue;
      for (let used = firstOf[customerOf[arc]]; used !== NONE; used = nextOf[used]) {
        const other = facilityOf[used];
        const further = distance + Math.max(0, unitCost[arc] + price[facility] - unitCost[used] - price[other]);
        if (further >= reached[other] || further >= this.length) continue;
        frontier.reach(other, further, arc, used);
        if (further + price[other] >= this.length) continue;
        this.length = further + price[other];
        this.end = other;
      }
    }
    this.effort += 2 * (arcsAt.first[facility + 1] - arcsAt.first[facility]);
  }

  private shiftPrices(direction: number): void {
    const { flow, length } = this;
    const { settled, settledCount, distance } = this.frontier;
    for (let place = 0; place < settledCount && distance[settled[place]] < length; place++) {
      const facility = settled[place];
      flow.setPrice(facility, flow.price[facility] + direction * (length - distance[facility]));
    }
  }
}
