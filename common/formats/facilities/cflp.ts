import { forReading, option } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import { CFLP_FILE } from "../problem-kinds.ts";
import { checkNumbers, checkObject, checkRows, flattened, refuseGiven } from "../text/given-values.ts";
import { entriesIn, integersIn } from "../text/integer-list.ts";
import { firstLine } from "../text/lines.ts";
import { ANY_INTEGER, readSolutionTable } from "../text/solution-table.ts";
import { readFacilityFile } from "./dzn.ts";
import {
  COST,
  costFields,
  type FacilityFile,
  MOST_CUSTOMERS,
  MOST_FACILITIES,
  MOST_PAIRS,
  overflowFault,
  pairFault,
  QUANTITY,
  sizeFault,
} from "./facility-file.ts";
import { readOrLibraryFile } from "./or-library.ts";
import { readShipments, type Shipment, type WrittenShipments } from "./shipment-lines.ts";

export interface FacilityArrays {
  capacities: readonly number[];
  fixedCosts: readonly number[];
  demands: readonly number[];
  /** A row of facilities for each customer. */
  unitCosts: readonly (readonly number[])[];
  /** Pairs of customers, which count from 1. */
  incompatible?: readonly (readonly number[])[];
}

const FACILITY_COUNT = { min: 0, max: MOST_FACILITIES };
const CUSTOMER_COUNT = { min: 0, max: MOST_CUSTOMERS };
const SHIPMENT_FIELDS = ["customer", "facility", "quantity"] as const;

function refuseFault(fault: string | undefined): void {
  if (fault) refuseGiven(fault);
}

export const cflp = describeProblem({
  name: "cflp",
  ...CFLP_FILE,
  example: "examples/depots-n40.dzn",
  options: {
    capacity: forReading(option.number("Q", QUANTITY, "every facility's capacity, in place of the file's")),
    format: forReading(
      option.choice(["auto", "dzn", "minizinc", "or-library"], "the instance's format (default auto, by its content)"),
    ),
  },
  readInstance(source, { capacity, format }, warn): FacilityFile {
    const isGuess = format === "auto" && /^\d/.test(firstLine(source, /^[%#]/));
    const file = isGuess || format === "or-library" ? readOrLibraryFile(source, capacity) : readFacilityFile(source);
    if (isGuess) warn(`${source.name}: read in OR-Library's layout, where a cost is for all of a customer's demand`);
    if (capacity !== undefined) file.capacity.fill(capacity);
    return file;
  },
  createData(arrays: FacilityArrays): FacilityFile {
    checkObject("the instance", arrays, ["capacities", "fixedCosts", "demands", "unitCosts", "incompatible"]);
    const { capacities, fixedCosts, demands, unitCosts, incompatible = [] } = arrays;
    checkNumbers("capacities", capacities, FACILITY_COUNT, QUANTITY);
    checkNumbers("fixedCosts", fixedCosts, capacities.length, COST);
    checkNumbers("demands", demands, CUSTOMER_COUNT, QUANTITY);
    refuseFault(sizeFault(capacities.length, demands.length));
    checkRows("unitCosts", unitCosts, demands.length, capacities.length, COST);
    checkRows("incompatible", incompatible, { min: 0, max: MOST_PAIRS }, 2, {
      min: 1,
      max: demands.length,
      integer: true,
    });
    return {
      capacity: Int32Array.from(capacities),
      demand: Int32Array.from(demands),
      ...costFields(Float64Array.from(fixedCosts), flattened(unitCosts, capacities.length)),
      pairs: Int32Array.from(flattened(incompatible, 2), (customer) => customer - 1),
    };
  },
  checkData(data: FacilityFile) {
    checkObject("data", data);
    const { capacity, demand, pairs, fractional } = data;
    checkNumbers("capacity", capacity, FACILITY_COUNT, QUANTITY);
    checkNumbers("demand", demand, CUSTOMER_COUNT, QUANTITY);
    refuseFault(sizeFault(capacity.length, demand.length));
    for (const costs of fractional ? [data, fractional] : [data]) {
      const range = costs === data ? QUANTITY : COST;
      checkNumbers("fixedCost", costs.fixedCost, capacity.length, range);
      checkNumbers("unitCost", costs.unitCost, capacity.length * demand.length, range);
    }
    checkNumbers("pairs", pairs, { min: 0, max: 2 * MOST_PAIRS }, QUANTITY);
    if (pairs.length % 2 === 1) refuseGiven("pairs must have two entries for each pair");
    refuseFault(pairFault(data) ?? overflowFault(data));
  },
  readSolution: ({ name }, block) => readShipments(name, block),
  readTable(source): { shipments: Shipment[] } {
    const columns = readSolutionTable(source, [...SHIPMENT_FIELDS]);
    if (!columns) return { shipments: [] };
    for (const field of SHIPMENT_FIELDS) columns.require(field, "keep the header of the plan");
    const shipments = columns.rows.map((row) => {
      const [customer, facility, quantity] = SHIPMENT_FIELDS.map((field) => columns.number(row, field, ANY_INTEGER));
      return { customer, facility, quantity };
    });
    return { shipments };
  },
  takeSolution: ({ shipments }: { shipments: Shipment[] }): WrittenShipments => ({
    isWhole: true,
    shipments: entriesIn(shipments, "a shipment").map((given) => {
      const fields = SHIPMENT_FIELDS.map((field) => (given as Shipment | null)?.[field]);
      const [customer, facility, quantity] = integersIn(fields, "an integer");
      return { customer: customer - 1, facility: facility - 1, quantity };
    }),
  }),
  formatSolution: ({ shipments }) =>
    `{${shipments.map(({ customer, facility, quantity }) => `(${customer},${facility},${quantity})`).join(", ")}}\n`,
});
