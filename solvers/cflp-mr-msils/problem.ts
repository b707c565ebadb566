import { formatShipments } from "../../common/formats/shipment-lines.ts";
import type { Problem } from "../../common/run/solver.ts";
import { type FacilityInstance, feasibleCost, type Shipments, totalOf } from "./instance.ts";

export const cflp: Problem<FacilityInstance, Shipments> = {
  proveInfeasible(instance) {
    const [demand, capacity] = [totalOf(instance.demand), totalOf(instance.capacity)];
    return demand > capacity ? `the total demand of ${demand} is above the total capacity of ${capacity}` : undefined;
  },
  feasibleCost,
  hasIntegerCosts: () => true,
  formatBlock: (_, shipments) => formatShipments(shipments),
  formatFile: (_, shipments) => formatShipments(shipments),
};
