import { cflp } from "../../common/formats/facilities/cflp.ts";
import { formatCsv } from "../../common/formats/text/spreadsheet.ts";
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

function numbered(shipments: Shipments): Shipments {
  return shipments
    .map(({ customer, facility, quantity }) => ({ customer: customer + 1, facility: facility + 1, quantity }))
    .sort((first, second) => first.customer - second.customer || first.facility - second.facility);
}

function tableOf(_: FacilityInstance, shipments: Shipments): string {
  const rows = numbered(shipments).map(({ customer, facility, quantity }) => [customer, facility, quantity]);
  return formatCsv([["customer", "facility", "quantity"], ...rows]);
}

export const solver: Solver<typeof cflp, FacilityInstance, Shipments> = {
  problem: cflp,
  presets: { competition, paper, grasp, pcea, greedy },
  miningModes: ["reduce", "mdm", "off"],
  createInstance: ({ data }) => createInstance(data),
  proveInfeasible(instance) {
    const [demand, capacity] = [totalOf(instance.demand), totalOf(instance.capacity)];
    return demand > capacity ? `the total demand of ${demand} is above the total capacity of ${capacity}` : undefined;
  },
  feasibleCost: (instance, shipments) => feasibleCost({ ...instance, ...instance.fractional }, shipments),
  hasIntegerCosts: ({ fractional }) => !fractional,
  adopt(written, instance, refuse) {
    const shipments = written.shipments.filter(({ quantity }) => quantity !== 0);
    const fault = written.isWhole ? costOrFault(instance, shipments) : "it is empty or cut off";
    return typeof fault === "string" ? refuse(fault) : joined(instance, shipments);
  },
  partsOf: (_, shipments) => ({ shipments: numbered(shipments) }),
  outputFormats: { csv: { write: tableOf } },
  formatFile: cflp.formatSolution,
};
