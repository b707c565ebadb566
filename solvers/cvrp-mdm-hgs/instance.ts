import { CVRP_ROUNDING, type CvrpFile } from "../../common/formats/routing/cvrp.ts";
import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import type { RoutingInstance } from "../../common/routing/instance.ts";
import { type Numbering, numberNodes, withTolerance } from "../../common/routing/numbering.ts";

export type CvrpInstance = RoutingInstance & Numbering;

export function createInstance(file: CvrpFile, rounding: Rounding = CVRP_ROUNDING, isOpen = false): CvrpInstance {
  const { demands, serviceTime, vehicles } = file;
  const nodes = numberNodes(file, rounding, isOpen);
  return {
    ...nodes,
    capacity: withTolerance(file.capacity, demands.every(Number.isInteger)),
    durationLimit: withTolerance(file.durationLimit, nodes.metric.isIntegral && Number.isInteger(serviceTime)),
    serviceTime,
    vehicles,
  };
}
