import { earliestTimes, LARGEST_FOR_SHORTEST_PATHS } from "../../common/routing/earliest-times.ts";
import { DEPOT, routeDuration } from "../../common/routing/instance.ts";
import { allOf, mostStops, proveOverloaded, tooHeavy } from "../../common/routing/load-proofs.ts";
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

function tooFar(instance: CvrpInstance): string[] {
  const { durationLimit } = instance;
  const suspects = customersInFileOrder(instance).filter(
    (customer) => routeDuration(instance, [customer]) > durationLimit,
  );
  if (suspects.length === 0) return [];
  const bound = durationBound(instance);
  return suspects
    .filter((customer) => bound(customer) > durationLimit)
    .map(
      (customer) =>
        `any route through ${customerName(instance, customer)} takes at least ${shown(bound(customer))}, above the DISTANCE limit ${shown(durationLimit)}`,
    );
}

function tooMuchService({ metric, vehicles, durationLimit, serviceTime }: CvrpInstance): string | undefined {
  const service = serviceTime * (metric.size - 1);
  if (service <= vehicles * durationLimit) return undefined;
  return `the total service time ${shown(service)} is above VEHICLES ${vehicles} times DISTANCE ${shown(durationLimit)}`;
}

export function proveInfeasible(instance: CvrpInstance): string | undefined {
  return allOf([...tooHeavy(instance), ...tooFar(instance)]) ?? proveOverloaded(instance) ?? tooMuchService(instance);
}
