import { option } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { integersIn } from "../text/integer-list.ts";
import { readFacilityFile } from "./dzn.ts";
import { readShipments, type Shipment, type WrittenShipments } from "./shipment-lines.ts";

export const cflp = describeProblem({
  name: "cflp",
  noun: "a CFLP instance",
  signs: [/^[ \t]*(warehouses|facilities)\s*=/im],
  solver: "cflp-mr-msils",
  example: "examples/depots-n40.dzn",
  options: {
    format: option.choice(["dzn", "minizinc", "auto"], "the instance's format; MiniZinc data is the only one", "dzn"),
  },
  readInstance: readFacilityFile,
  readSolution: ({ name }, block) => readShipments(name, block),
  takeSolution: ({ shipments }: { shipments: Shipment[] }): WrittenShipments => ({
    isWhole: true,
    shipments: shipments.map((given) => {
      const [customer, facility, quantity] = integersIn([given.customer, given.facility, given.quantity], "an integer");
      return { customer: customer - 1, facility: facility - 1, quantity };
    }),
  }),
  formatSolution: ({ shipments }) =>
    `{${shipments.map(({ customer, facility, quantity }) => `(${customer},${facility},${quantity})`).join(", ")}}\n`,
});
