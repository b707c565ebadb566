import type { FleetFile } from "../../common/formats/routing/fleet-file.ts";
import { HFVRP_ROUNDING } from "../../common/formats/routing/hfvrp.ts";
import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import { assignVehicles, type FleetInstance } from "../../common/routing/fleet.ts";
import { type Routes, visitsEveryCustomerOnce } from "../../common/routing/instance.ts";
import { followsRoads } from "../../common/routing/metric.ts";
import { type Numbering, numberNodes, withTolerance } from "../../common/routing/numbering.ts";

export type HfvrpInstance = FleetInstance & Numbering & Pick<FleetFile, "vehicleTypes">;

export function createInstance(file: FleetFile, rounding: Rounding = HFVRP_ROUNDING, isOpen = false): HfvrpInstance {
  const isWhole = file.demands.every(Number.isInteger);
  const types = file.types.map((type) => ({ ...type, capacity: withTolerance(type.capacity, isWhole) }));
  const nodes = numberNodes(file, rounding, isOpen);
  const { size, noRoad = 0 } = nodes.metric;
  const usable = types.filter(({ count }) => count > 0);
  return {
    ...nodes,
    types,
    vehicleTypes: file.vehicleTypes,
    // More than any solution costs.
    missingRoadCost: Math.max(1, ...usable.map(({ fixedCost, unitCost }) => size * fixedCost + unitCost * noRoad)),
    capacity: Math.max(0, ...usable.map(({ capacity }) => capacity)),
    vehicles: types.reduce((total, { count }) => total + count, 0),
    durationLimit: Infinity,
    serviceTime: 0,
  };
}

/** The cost of the routes on the best vehicles for them, or Infinity if they break any rule. */
export function feasibleCost(instance: FleetInstance, routes: Routes): number {
  const isDrivable = routes.every((route) => route.length > 0 && followsRoads(instance.metric, route));
  return (
    (isDrivable && visitsEveryCustomerOnce(instance, routes) ? assignVehicles(instance, routes)?.cost : undefined) ??
    Infinity
  );
}
