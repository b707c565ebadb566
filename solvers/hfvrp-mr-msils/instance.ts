import { type FleetFile, kindsOf } from "../../common/formats/routing/fleet-file.ts";
import { HFVRP_ROUNDING } from "../../common/formats/routing/hfvrp.ts";
import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import type { FleetInstance } from "../../common/routing/fleets/assignment.ts";
import { type Numbering, numberNodes, withTolerance } from "../../common/routing/numbering.ts";

export interface HfvrpInstance extends FleetInstance, Numbering, Pick<FleetFile, "vehicleTypes"> {
  /** The file's types. The search takes those that differ only in name for one. */
  listedTypes: FleetFile["types"];
}

export function createInstance(file: FleetFile, rounding: Rounding = HFVRP_ROUNDING, isOpen = false): HfvrpInstance {
  const isWhole = file.demands.every(Number.isInteger);
  const types = kindsOf(file.types).map((indexes) => {
    const { capacity, fixedCost, unitCost } = file.types[indexes[0]];
    const count = indexes.reduce((sum, index) => sum + file.types[index].count, 0);
    return { capacity: withTolerance(capacity, isWhole), fixedCost, unitCost, count };
  });
  const nodes = numberNodes(file, rounding, isOpen);
  const { size, noRoad = 0 } = nodes.metric;
  const usable = types.filter(({ count }) => count > 0);
  return {
    ...nodes,
    types,
    listedTypes: file.types,
    vehicleTypes: file.vehicleTypes,
    // More than any solution costs.
    missingRoadCost: Math.max(1, ...usable.map(({ fixedCost, unitCost }) => size * fixedCost + unitCost * noRoad)),
    capacity: Math.max(0, ...usable.map(({ capacity }) => capacity)),
    vehicles: types.reduce((total, { count }) => total + count, 0),
    durationLimit: Infinity,
    serviceTime: 0,
  };
}
