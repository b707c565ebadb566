import { earliestTimes, LARGEST_FOR_SHORTEST_PATHS } from "../../common/routing/earliest-times.ts";
import { DEPOT, routeDuration } from "../../common/routing/instance.ts";
import { mostStops, proveOverloaded } from "../../common/routing/load-proofs.ts";
import { customerName, customersInFileOrder, shown } from "../../common/routing/numbering.ts";
import type { CvrpInstance } from "./instance.ts";

/** A lower bound on any route through a customer. In a matrix, or by rounding, a detour can beat the direct trip. */
function durationBound(instance: CvrpInstance): (customer: number) => number {
  const { metric, serviceTime } = instance;
  const { size, distance } = metric;
  if (size <= LARGEST_FOR_SHORTEST_PATHS) {
    const depot = { node: DEPOT, time: 0 };
    const outward = earliestTimes(size, depot, (from, to, time) => time + distance(from, to) + serviceTime);
    const homeward = earliestTimes(size, depot, (to, from, time) => time + distance(from, to) + serviceTime);
    return (customer) => outward[customer] + homeward[customer] - serviceTime;
  }
  // Rounding takes at most a half from each arc of a route, and adds at most 1 to each arc of the direct trip.
  const roundingGain = metric.isIntegral ? mostStops(instance) / 2 + 3 : 0;
  return (customer) => routeDuration(instance, [customer]) - roundingGain;
}

function customerTooFar(instance: CvrpInstance): string | undefined {
  const { durationLimit } = instance;
  const suspects = customersInFileOrder(instance).filter(
    (customer) => routeDuration(instance, [customer]) > durationLimit,
  );
  if (suspects.length === 0) return undefined;
  const bound = durationBound(instance);
  const customer = suspects.find((suspect) => bound(suspect) > durationLimit);
  if (customer === undefined) return undefined;
  const name = customerName(instance, customer);
  return `any route through ${name} takes at least ${shown(bound(customer))}, above the DISTANCE limit ${shown(durationLimit)}`;
}

function tooMuchService({ metric, vehicles, durationLimit, serviceTime }: CvrpInstance): string | undefined {
  const service = serviceTime * (metric.size - 1);
  if (service <= vehicles * durationLimit) return undefined;
  return `the total service time ${shown(service)} is above VEHICLES ${vehicles} times DISTANCE ${shown(durationLimit)}`;
}

export function proveInfeasible(instance: CvrpInstance): string | undefined {
  return proveOverloaded(instance) ?? tooMuchService(instance) ?? customerTooFar(instance);
}
