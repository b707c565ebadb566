import { cflp } from "../../common/formats/facilities/cflp.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition/search.ts";
import {
  costOrFault,
  createInstance,
  type FacilityInstance,
  feasibleCost,
  type Shipments,
  totalOf,
} from "./instance.ts";
import { paper } from "./paper/search.ts";
import { joined } from "./reduction.ts";
import { grasp } from "./rivals/grasp.ts";
import { greedy } from "./rivals/greedy.ts";
import { pcea } from "./rivals/pcea.ts";

export const solver: Solver<typeof cflp, FacilityInstance, Shipments> = {
  problem: cflp,
  presets: { competition, paper, grasp, pcea, greedy },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data }) => createInstance(data),
  proveInfeasible(instance) {
    const [demand, capacity] = [totalOf(instance.demand), totalOf(instance.capacity)];
    return demand > capacity ? `the total demand of ${demand} is above the total capacity of ${capacity}` : undefined;
  },
  feasibleCost,
  hasIntegerCosts: () => true,
  adopt(written, instance, refuse) {
    const shipments = written.shipments.filter(({ quantity }) => quantity !== 0);
    const fault = written.isWhole ? costOrFault(instance, shipments) : "it is empty or cut off";
    return typeof fault === "string" ? refuse(fault) : joined(instance, shipments);
  },
  partsOf: (_, shipments) => ({
    shipments: shipments
      .map(({ customer, facility, quantity }) => ({ customer: customer + 1, facility: facility + 1, quantity }))
      .sort((first, second) => first.customer - second.customer || first.facility - second.facility),
  }),
  formatFile: cflp.formatSolution,
};
