// Bounds on when a vehicle can be where. They hold though a detour may beat the direct trip, in a matrix or by rounding.

import { earliestTimes, LARGEST_FOR_SHORTEST_PATHS } from "../../common/routing/earliest-times.ts";
import { allCustomers, DEPOT } from "../../common/routing/instance.ts";
import { mostStops } from "../../common/routing/load-proofs.ts";
import type { VrptwInstance } from "./instance.ts";

/** In a plane: no way between two nodes is quicker than their arc by more than this. */
export function greatestShortcut(instance: VrptwInstance): number {
  const { metric, sequencing, isInTenths } = instance;
  // Each stop on the way gains less than one unit of rounding, and loses its service time.
  const unit = metric.isIntegral ? 1 : isInTenths ? 0.1 : 0;
  const gains = allCustomers(instance).map((customer) => Math.max(0, unit - sequencing.service[customer]));
  return Math.min(
    unit * mostStops(instance),
    gains.reduce((sum, gain) => sum + gain, 0),
  );
}

/** No vehicle that has served `source` arrives at a customer sooner than this. */
export function earliestArrivals(instance: VrptwInstance, source: number): (customer: number) => number {
  const { metric, sequencing: windows } = instance;
  const { travel, ready, due } = windows;
  if (metric.size > LARGEST_FOR_SHORTEST_PATHS) {
    const shortcut = greatestShortcut(instance);
    return (customer) => windows.departure(source, 0) + travel(source, customer) - shortcut;
  }
  const arrivals = earliestTimes(metric.size, { node: source, time: ready[source] }, (from, to, arrival) =>
    arrival > due[from] ? Infinity : windows.departure(from, arrival) + travel(from, to),
  );
  return (customer) => arrivals[customer];
}

/** No vehicle that has served a customer is back at the depot in less time than this. */
export function shortestReturns(instance: VrptwInstance): (customer: number) => number {
  const { metric, sequencing: windows } = instance;
  const { travel, service } = windows;
  if (metric.size > LARGEST_FOR_SHORTEST_PATHS) {
    const shortcut = greatestShortcut(instance);
    return (customer) => travel(customer, DEPOT) - shortcut;
  }
  const times = earliestTimes(
    metric.size,
    { node: DEPOT, time: 0 },
    (to, from, time) => travel(from, to) + (to === DEPOT ? 0 : service[to]) + time,
  );
  return (customer) => times[customer];
}
