// Customers of whom no two can share a route, because neither is reached in time from the other, each need a vehicle.

import { allCustomers } from "../../../common/routing/instance.ts";
import type { VrptwInstance } from "../instance.ts";
import { earliestArrivals, greatestShortcut } from "../reach.ts";

/** Those with the narrowest windows are the likeliest, and no more are looked at. */
const MOST_CANDIDATES = 1000;
/** A set is grown from the customers nearest in time to each of this many moments. */
const MOMENTS = 12;
/** The arcs that may be looked at to rule out detours: about a third of a second. */
const MOST_ARCS = 3e7;

function grownSet(customers: number[], canFollow: (from: number, to: number) => boolean): number[] {
  const chosen: number[] = [];
  for (const customer of customers) {
    if (chosen.every((other) => !canFollow(other, customer) && !canFollow(customer, other))) chosen.push(customer);
  }
  return chosen;
}

/** Such a set, if one of at least `least` customers is found quickly, and otherwise none. */
export function incompatibleCustomers(instance: VrptwInstance, least: number): number[] {
  const { metric, sequencing: windows } = instance;
  const { ready, due, travel } = windows;
  const candidates = allCustomers(instance)
    .sort((first, second) => due[first] - ready[first] - (due[second] - ready[second]))
    .slice(0, MOST_CANDIDATES);
  if (candidates.length < Math.max(1, least)) return [];
  const shortcut = metric.plane ? greatestShortcut(instance) : 0;
  const canFollow = (from: number, to: number) => windows.departure(from, 0) + travel(from, to) - shortcut <= due[to];
  const byTime = candidates.toSorted((first, second) => ready[first] - ready[second]);
  const sets = Array.from({ length: MOMENTS }, (_, index) => {
    const centre = byTime[Math.floor((index * byTime.length) / MOMENTS)];
    const moment = (ready[centre] + due[centre]) / 2;
    const remoteness = (customer: number) => Math.max(moment - ready[customer], due[customer] - moment);
    return grownSet(
      candidates.toSorted((first, second) => remoteness(first) - remoteness(second)),
      canFollow,
    );
  });
  const largest = sets.reduce((best, set) => (set.length > best.length ? set : best));
  if (largest.length < least) return [];
  if (metric.plane) return largest;
  if (largest.length * metric.size * metric.size > MOST_ARCS) return [];
  const arrivalsFrom = new Map(largest.map((customer) => [customer, earliestArrivals(instance, customer)]));
  const proved = grownSet(largest, (from, to) => (arrivalsFrom.get(from)?.(to) as number) <= due[to]);
  return proved.length >= least ? proved : [];
}
