import { forReading, option, type Values } from "../../basics/options.ts";
import { NOT_NEGATIVE } from "../../basics/values.ts";
import { describeProblem } from "../problem.ts";
import { CVRP_FILE } from "../problem-kinds.ts";
import { type StopReader, WINDOW_SOLVERS } from "../stops/honouring.ts";
import { readUniformLoads } from "../stops/loads.ts";
import { isStopsTable } from "../stops/sheets.ts";
import { readStops } from "../stops/stops.ts";
import { refuseTableOptions, TABLE_OPTIONS } from "../stops/table-options.ts";
import { checkNumber } from "../text/given-values.ts";
import type { Source } from "../text/source.ts";
import { checkLoads, checkUniformFleet, createLoads, type LoadArrays } from "./network-arrays.ts";
import { checkCoordinates, warnOfOrder } from "./network-checks.ts";
import { FLEET_OPTIONS } from "./network-options.ts";
import { routeSolutions } from "./route-lines.ts";
import { type Depot, readLoads, type UniformFleet } from "./tsplib-demands.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, type TsplibGraph } from "./tsplib-graph.ts";

/** A CVRP as its file states it. Nodes are in file order, and an absent limit is Infinity. */
export interface CvrpFile extends TsplibGraph, Depot {
  capacity: number;
  /** The most that a route's length and its service times may add up to. */
  durationLimit: number;
  serviceTime: number;
  vehicles: number;
}

export interface CvrpArrays extends LoadArrays, Partial<Pick<CvrpFile, "vehicles" | "durationLimit" | "serviceTime">> {
  capacity: number;
}

export const CVRP_ROUNDING = "nearest";
/** A million customers and the depot. */
export const MOST_CVRP_NODES = 1_000_001;

const PROBLEM_TYPES = ["CVRP", "ACVRP", "DCVRP", "ADCVRP", "VRP", "DVRP"];
const KEYWORDS = [
  ...GRAPH_KEYWORDS,
  "CAPACITY",
  "DISTANCE",
  "SERVICE_TIME",
  "VEHICLES",
  "DEMAND_SECTION",
  "DEPOT_SECTION",
];

const OPTIONS = {
  ...FLEET_OPTIONS,
  ...TABLE_OPTIONS,
  rounding: option.optionalChoice(
    ["nearest", "none"],
    "round each distance from coordinates, or not (default nearest; for a table none)",
  ),
  format: forReading(
    option.choice(["auto", "cvrplib", "tsplib", "table"], "the instance's format (default auto, by its content)"),
  ),
};

export const cvrp = describeProblem({
  name: "cvrp",
  ...CVRP_FILE,
  example: "examples/town-n121.vrp",
  options: OPTIONS,
  readInstance(source, options, warn): CvrpFile {
    if (isStopsTable(source, options.format)) return readCvrpTable(source, options);
    const file = readCvrpFile(source, options);
    refuseTableOptions(source.name, options);
    checkCoordinates(source.name, file, options.rounding, CVRP_ROUNDING, warn);
    warnOfOrder(source.name, file, file.depotIndex, warn);
    return file;
  },
  createData(arrays: CvrpArrays, { rounding }): CvrpFile {
    const loads = createLoads(
      arrays,
      ["capacity", "vehicles", "durationLimit", "serviceTime"],
      MOST_CVRP_NODES,
      rounding,
    );
    const { capacity, vehicles = Infinity, durationLimit = Infinity, serviceTime = 0 } = arrays;
    return { ...loads, capacity, vehicles, durationLimit, serviceTime };
  },
  checkData(data: CvrpFile) {
    checkLoads(data, MOST_CVRP_NODES);
    checkUniformFleet(data);
    checkNumber("durationLimit", data.durationLimit, NOT_NEGATIVE);
    checkNumber("serviceTime", data.serviceTime, { min: 0, max: Number.MAX_VALUE });
  },
  ...routeSolutions<CvrpFile>(),
});

function readCvrpTable(source: Source, options: Values<typeof OPTIONS>): CvrpFile {
  const reader: StopReader = {
    mostNodes: MOST_CVRP_NODES,
    honours: ["service", "priority"],
    otherSolvers: WINDOW_SOLVERS,
  };
  return readStops(source, options, reader, (stops) => ({
    ...stops.graph,
    depotIndex: stops.depotIndex,
    ...readUniformLoads(stops, options.capacity),
    vehicles: options.vehicles ?? Infinity,
    durationLimit: Infinity,
    serviceTime: 0,
  }));
}

export function readCvrpFile(source: Source, given: Partial<UniformFleet> = {}): CvrpFile {
  const document = new TsplibDocument(source, { mostNodes: MOST_CVRP_NODES });
  document.refuseOtherProblems("a CVRP instance", PROBLEM_TYPES, KEYWORDS);
  const amountOf = (name: string) => (document.entries.has(name) ? document.scale * document.amount(name) : 0);
  return {
    ...readLoads(document, given),
    // Some collections write DISTANCE 0 for no limit.
    durationLimit: amountOf("DISTANCE") || Infinity,
    serviceTime: amountOf("SERVICE_TIME"),
  };
}
