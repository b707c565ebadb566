// Quick proofs that a fleet of one kind of vehicle cannot carry the demand.

import { allCustomers, type RoutingInstance, routeLoad } from "./instance.ts";
import { customerName, customersInFileOrder, type Numbering, shown } from "./numbering.ts";
import { fewestRoutes } from "./regions/route-count.ts";

const MOST_CAUSES = 100;

/** The faults of single customers in one text, if there are any. */
export function allOf(causes: string[]): string | undefined {
  const others = causes.length > MOST_CAUSES ? [`and so for ${causes.length - MOST_CAUSES} more`] : [];
  return [...causes.slice(0, MOST_CAUSES), ...others].join("; ") || undefined;
}

/** `limit` is what the message calls the capacity. */
export function tooHeavy(instance: RoutingInstance & Numbering, limit = "the CAPACITY"): string[] {
  const { capacity, demand } = instance;
  return customersInFileOrder(instance)
    .filter((customer) => demand[customer] > capacity)
    .map(
      (customer) =>
        `${customerName(instance, customer)} has demand ${demand[customer]}, above ${limit} ${shown(capacity)}`,
    );
}

export function proveOverloaded(instance: RoutingInstance & Numbering): string | undefined {
  const { vehicles, capacity, demand } = instance;
  const customers = allCustomers(instance);
  const fleet = `VEHICLES ${vehicles} with CAPACITY ${shown(capacity)}`;
  const total = routeLoad(instance, customers);
  if (total > vehicles * capacity) {
    return `the total demand ${shown(total)} is above the ${shown(vehicles * capacity)} that ${fleet} can carry`;
  }
  // The k-th largest demand, and so each of the k largest, fits only so many times into a vehicle.
  const ascending = vehicles < customers.length ? demand.slice(1).sort() : [];
  for (const [index, amount] of ascending.entries()) {
    const count = ascending.length - index;
    const room = vehicles * Math.floor(capacity / amount);
    if (count > room)
      return `${count} customers need ${amount} or more each, but ${fleet} can serve only ${room} of them`;
  }
  return undefined;
}

/** No fewer vehicles can carry the total demand, or the k largest demands, of which each holds only so many. */
export function vehiclesForLoad(instance: RoutingInstance): number {
  const { demand, capacity } = instance;
  const ascending = demand.slice(1).sort();
  return ascending.reduce(
    (most, amount, index) => Math.max(most, Math.ceil((ascending.length - index) / Math.floor(capacity / amount)) || 1),
    fewestRoutes(instance, [allCustomers(instance)]),
  );
}

/** No route has more customers than this. */
export function mostStops({ metric, demand, capacity }: RoutingInstance): number {
  const smallestDemand = demand.subarray(1).reduce((least, amount) => Math.min(least, amount));
  return smallestDemand > 0 ? Math.min(metric.size, capacity / smallestDemand) : metric.size;
}
