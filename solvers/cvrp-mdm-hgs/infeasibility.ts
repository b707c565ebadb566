import { DEPOT, routeDuration, routeLoad } from "../../common/routing/instance.ts";
import type { Distance } from "../../common/routing/metric.ts";
import { customerName, customersInFileOrder, shown } from "../../common/routing/numbering.ts";
import type { CvrpInstance } from "./instance.ts";

/** Dijkstra's algorithm is quadratic on a complete graph; every matrix is within this size. */
const LARGEST_FOR_SHORTEST_PATHS = 5000;

/** The least duration from the depot to each node, with the service at every customer on the way and at the end. */
function shortestDurations(size: number, serviceTime: number, distance: Distance): Float64Array {
  const duration = new Float64Array(size).fill(Infinity);
  const isSettled = new Uint8Array(size);
  duration[DEPOT] = 0;
  for (let node = DEPOT; node >= 0; ) {
    isSettled[node] = 1;
    let nearest = -1;
    for (let other = 1; other < size; other++) {
      if (isSettled[other]) continue;
      duration[other] = Math.min(duration[other], duration[node] + distance(node, other) + serviceTime);
      if (nearest < 0 || duration[other] < duration[nearest]) nearest = other;
    }
    node = nearest;
  }
  return duration;
}

/** A lower bound on any route through a customer. In a matrix, or by rounding, a detour can beat the direct trip. */
function durationBound(instance: CvrpInstance): (customer: number) => number {
  const { metric, serviceTime, capacity, demand } = instance;
  if (metric.size <= LARGEST_FOR_SHORTEST_PATHS) {
    const outward = shortestDurations(metric.size, serviceTime, metric.distance);
    const homeward = shortestDurations(metric.size, serviceTime, (from, to) => metric.distance(to, from));
    return (customer) => outward[customer] + homeward[customer] - serviceTime;
  }
  const smallestDemand = demand.subarray(1).reduce((least, amount) => Math.min(least, amount));
  const mostStops = smallestDemand > 0 ? Math.min(metric.size, capacity / smallestDemand) : metric.size;
  // Rounding takes at most a half from each arc of a route, and adds at most 1 to each arc of the direct trip.
  const roundingGain = metric.isIntegral ? mostStops / 2 + 3 : 0;
  return (customer) => routeDuration(instance, [customer]) - roundingGain;
}

function customerTooFar(instance: CvrpInstance, customers: number[]): string | undefined {
  const { durationLimit } = instance;
  const suspects = customers.filter((customer) => routeDuration(instance, [customer]) > durationLimit);
  if (suspects.length === 0) return undefined;
  const bound = durationBound(instance);
  const customer = suspects.find((suspect) => bound(suspect) > durationLimit);
  if (customer === undefined) return undefined;
  const name = customerName(instance, customer);
  return `any route through ${name} takes at least ${shown(bound(customer))}, above the DISTANCE limit ${shown(durationLimit)}`;
}

function fleetTooSmall(instance: CvrpInstance, customers: number[]): string | undefined {
  const { vehicles, capacity, demand, durationLimit, serviceTime } = instance;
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
  const service = serviceTime * customers.length;
  if (service > vehicles * durationLimit) {
    return `the total service time ${shown(service)} is above VEHICLES ${vehicles} times DISTANCE ${shown(durationLimit)}`;
  }
  return undefined;
}

export function proveInfeasible(instance: CvrpInstance): string | undefined {
  const { demand, capacity } = instance;
  const customers = customersInFileOrder(instance);
  const heavy = customers.find((customer) => demand[customer] > capacity);
  if (heavy !== undefined) {
    return `${customerName(instance, heavy)} has demand ${demand[heavy]}, above the CAPACITY ${shown(capacity)}`;
  }
  return fleetTooSmall(instance, customers) ?? customerTooFar(instance, customers);
}
