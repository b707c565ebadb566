import { DEPOT } from "../instance.ts";
import type { LinkedRoutes } from "./linked-routes.ts";
import type { Fleet } from "./rules.ts";

/** Vehicles that are all alike, and cost their length. */
export function uniformFleet({ length, loaded }: LinkedRoutes): Fleet {
  const { current } = loaded;
  return {
    leastUnitCost: 1,
    capacityOf: () => current.capacity,
    capacityOfType: () => current.capacity,
    equip: () => true,
    costOf: (route) => length[route],
    drivingCost: (_, detour) => detour,
    offerVehicle: (places, route, _, roundTrip) => places.consider(route, DEPOT, roundTrip, 0),
    perturb: (removedCount) => removedCount,
    assign: (start) => start,
    isFree: () => true,
    recount() {},
    settle() {},
  };
}
