// Cheapest insertion, farthest customers first, which never makes anyone late.

import type { Budget } from "../../search/budget.ts";
import type { Run } from "../../search/run.ts";
import { completed, type Steps } from "../../search/steps.ts";
import { promptly } from "../first-routes.ts";
import { allCustomers, DEPOT, type Routes, routeLength } from "../instance.ts";
import type { TimedInstance } from "./time-windows.ts";

/** Every place is tried for every customer, so a large map is taken in blocks of close customers. */
const LARGEST_BLOCK = 2000;
/** The rough routes, which no limit or signal may cut short, try about this many places in all. */
const ROUGH = { places: 4e6, leastBlock: 200 };
/**
 * A customer opens a route rather than make a detour of this share of its round trip, since later ones will share that trip.
 * The larger shares are for a fleet that the smaller ones exceed.
 */
const OPENING_SHARES = [0.25, 1, Infinity];
const TICKS_PER_PLACE = 12;
const CUSTOMERS_PER_STEP = 128;

/** A route with the depot at both ends, and each stop's earliest departure and latest arrival. */
class TimedRoute {
  readonly stops = [DEPOT, DEPOT];
  private load = 0;
  private readonly departures: number[] = [];
  private readonly deadlines: number[] = [];

  constructor(private readonly instance: TimedInstance) {}

  /** Puts the customer's cheapest timely place in `best`, if it beats what is there. */
  offerPlace(customer: number, best: { detour: number; route?: TimedRoute; place: number }): void {
    const { stops, departures, deadlines, instance } = this;
    const { metric, sequencing: windows } = instance;
    if (this.load + instance.demand[customer] > instance.capacity) return;
    for (let place = 1; place < stops.length && departures[place - 1] <= windows.due[customer]; place++) {
      if (windows.ready[customer] > deadlines[place]) continue;
      const [before, after] = [stops[place - 1], stops[place]];
      const detour =
        metric.distance(before, customer) + metric.distance(customer, after) - metric.distance(before, after);
      if (detour >= best.detour) continue;
      const arrival = departures[place - 1] + windows.travel(before, customer);
      if (Math.max(arrival, windows.ready[customer]) <= windows.latestArrival(customer, after, deadlines[place]))
        Object.assign(best, { detour, route: this, place });
    }
  }

  insert(customer: number, place: number): void {
    const { stops, departures, deadlines } = this;
    const { demand, sequencing: windows } = this.instance;
    this.load += demand[customer];
    stops.splice(place, 0, customer);
    departures[0] = windows.departure(DEPOT, 0);
    for (let at = 1; at < stops.length; at++)
      departures[at] = windows.departure(stops[at], departures[at - 1] + windows.travel(stops[at - 1], stops[at]));
    deadlines.length = stops.length;
    deadlines[stops.length - 1] = windows.due[DEPOT];
    for (let at = stops.length - 2; at > 0; at--)
      deadlines[at] = windows.latestArrival(stops[at], stops[at + 1], deadlines[at + 1]);
  }
}

function* insertAll(instance: TimedInstance, customers: number[], openingShare: number, budget: Budget) {
  const routes: TimedRoute[] = [];
  // Who is late when served alone needs others to come by.
  const keyOf = new Map(
    customers.map((customer) => [
      customer,
      instance.sequencing.admits([customer]) ? routeLength(instance, [customer]) : -1,
    ]),
  );
  for (const [index, [customer, roundTrip]] of [...keyOf].sort((first, second) => second[1] - first[1]).entries()) {
    const best: Parameters<TimedRoute["offerPlace"]>[1] = {
      detour: roundTrip <= 0 ? Infinity : openingShare * roundTrip,
      route: undefined,
      place: 1,
    };
    for (const route of routes) route.offerPlace(customer, best);
    if (!best.route) routes.push(new TimedRoute(instance));
    (best.route ?? routes[routes.length - 1]).insert(customer, best.place);
    budget.spend(TICKS_PER_PLACE * index);
    if (index % CUSTOMERS_PER_STEP === 0) yield;
  }
  return routes.map(({ stops }) => stops.slice(1, -1));
}

function* blockByBlock(
  instance: TimedInstance,
  openingShare: number,
  largestBlock: number,
  budget: Budget,
): Steps<Routes> {
  const customers = allCustomers(instance);
  const blockCount = Math.ceil(customers.length / largestBlock);
  const blockSize = Math.ceil(customers.length / blockCount);
  const blocks: Routes[] = [];
  for (let first = 0; first < customers.length; first += blockSize)
    blocks.push(yield* insertAll(instance, customers.slice(first, first + blockSize), openingShare, budget));
  return blocks.flat();
}

/** Infeasible only where the fleet is too small for them, or a customer is late when served alone. */
export function* firstRoutes(instance: TimedInstance, run: Run<Routes>): Steps<Routes> {
  const { size } = instance.metric;
  function* build() {
    const tries: Routes[] = [];
    for (const openingShare of OPENING_SHARES) {
      const routes = yield* blockByBlock(
        instance,
        openingShare,
        instance.metric.plane ? LARGEST_BLOCK : size,
        run.budget,
      );
      tries.push(routes);
      if (routes.length <= instance.vehicles) break;
    }
    return { routes: tries.reduce((fewest, routes) => (routes.length < fewest.length ? routes : fewest)) };
  }
  const roughBlock = Math.max(ROUGH.leastBlock, Math.min(LARGEST_BLOCK, ROUGH.places / size));
  const rough = () => completed(blockByBlock(instance, 1, roughBlock, run.budget));
  return (yield* promptly(instance, run, build(), rough)).routes;
}
