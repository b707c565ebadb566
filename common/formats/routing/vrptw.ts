import type { Warn } from "../../basics/errors.ts";
import { forReading, option, type Values } from "../../basics/options.ts";
import type { Range } from "../../basics/values.ts";
import { describeProblem } from "../problem.ts";
import { VRPTW_FILE } from "../problem-kinds.ts";
import type { StopReader } from "../stops/honouring.ts";
import { readUniformLoads } from "../stops/loads.ts";
import { LOAD_ROLES, WINDOW_ROLES } from "../stops/roles.ts";
import { isStopsTable } from "../stops/sheets.ts";
import { readStops } from "../stops/stops.ts";
import { refuseTableOptions, TABLE_OPTIONS } from "../stops/table-options.ts";
import { readStopTimes } from "../stops/times.ts";
import { checkNumber, checkNumbers, refuseGiven } from "../text/given-values.ts";
import type { Source } from "../text/source.ts";
import { checkLoads, checkUniformFleet, createLoads, type LoadArrays, squareOf } from "./network-arrays.ts";
import { checkCoordinates, warnOfOrder } from "./network-checks.ts";
import { FLEET_OPTIONS, OBJECTIVE_OPTION, SPEED_OPTION } from "./network-options.ts";
import { routeSolutions } from "./route-lines.ts";
import { readSolomonFile, SOLOMON_SIGN } from "./solomon.ts";
import { readLoads, readWithoutLoads, type UniformFleet } from "./tsplib-demands.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, readNodeRows } from "./tsplib-graph.ts";
import { WEIGHT } from "./tsplib-matrix.ts";
import { LATEST_TIME, MOST_VRPTW_NODES, TIME, timeFault, type VrptwFile } from "./vrptw-file.ts";

export interface VrptwArrays extends LoadArrays {
  capacity: number;
  vehicles?: number;
  /** For each node. Infinity is no due time. */
  ready: readonly number[];
  due: readonly number[];
  service?: readonly number[];
  /** Travel times, as `distances` are given, or else the distance covered in a unit of time: 1 by default. */
  durations?: readonly (readonly (number | null)[])[];
  speed?: number;
}

export const VRPTW_ROUNDING = "truncate";
const SPEED: Range = { min: 0.001, max: 1e6 };
const FORMATS = ["auto", "solomon", "vrplib", "table"] as const;
const PROBLEM_TYPES = ["VRPTW", "CVRPTW", "ACVRPTW", "CVRP", "VRP"];
const KEYWORDS = [
  ...GRAPH_KEYWORDS,
  "CAPACITY",
  "VEHICLES",
  "SERVICE_TIME",
  "DEMAND_SECTION",
  "DEPOT_SECTION",
  "SERVICE_TIME_SECTION",
  "TIME_WINDOW_SECTION",
];

const OPTIONS = {
  ...FLEET_OPTIONS,
  ...TABLE_OPTIONS,
  speed: SPEED_OPTION,
  rounding: option.optionalChoice(
    ["truncate", "nearest", "none"],
    "cut each distance from coordinates to one decimal, round it, or neither (default truncate; for a table none)",
  ),
  objective: OBJECTIVE_OPTION,
  format: forReading(option.choice(FORMATS, "the instance's format (default auto, by its content)")),
};

export const vrptw = describeProblem({
  name: "vrptw",
  ...VRPTW_FILE,
  example: "examples/parcels-n81.txt",
  options: OPTIONS,
  readInstance(source, options, warn): VrptwFile {
    if (isStopsTable(source, options.format)) return readVrptwTable(source, options, warn);
    const file = readVrptwFile(source, options.format, options);
    refuseTableOptions(source.name, options);
    checkCoordinates(source.name, file, options.rounding, VRPTW_ROUNDING, warn);
    warnOfOrder(source.name, file, file.depotIndex, warn);
    return file;
  },
  createData(arrays: VrptwArrays, { rounding }): VrptwFile {
    const fields = ["capacity", "vehicles", "ready", "due", "service", "durations", "speed"];
    const loads = createLoads(arrays, fields, MOST_VRPTW_NODES, rounding);
    const { capacity, vehicles = Infinity, ready, due, service = loads.ids.map(() => 0), durations, speed } = arrays;
    checkTimes({ ready, due, service }, loads.ids.length);
    const times = { ready: [...ready], due: [...due], service: [...service], speed };
    return {
      ...loads,
      capacity,
      vehicles,
      ...times,
      durations: durations && squareOf("durations", durations, ready.length),
    };
  },
  checkData(data: VrptwFile) {
    checkLoads(data, MOST_VRPTW_NODES);
    checkUniformFleet(data);
    const { ids, durations, speed } = data;
    checkTimes(data, ids.length);
    if (speed !== undefined) checkNumber("speed", speed, SPEED);
    if (durations === undefined) return;
    if (!data.matrix || speed) refuseGiven("durations go with distances, and without a speed");
    checkNumbers("durations", durations, ids.length * ids.length, WEIGHT, Infinity);
    if (durations.some((time, arc) => time === Infinity && data.matrix?.[arc] !== Infinity))
      refuseGiven("an arc with no duration must have no distance");
  },
  ...routeSolutions<VrptwFile>(),
});

function checkTimes({ ready, due, service }: Pick<VrptwArrays, "ready" | "due" | "service">, size: number): void {
  checkNumbers("ready", ready, size, TIME);
  checkNumbers("due", due, size, TIME, Infinity);
  checkNumbers("service", service, size, TIME);
}

function readVrptwTable(source: Source, options: Values<typeof OPTIONS>, warn: Warn): VrptwFile {
  const { capacity, vehicles = Infinity, speed } = options;
  const reader: StopReader = { mostNodes: MOST_VRPTW_NODES, honours: [...WINDOW_ROLES, "service", "priority"] };
  return readStops(source, options, reader, (stops) => {
    const { graph, depotIndex, table } = stops;
    // Visits that deliver nothing need no capacity.
    const hasLoads = capacity !== undefined || LOAD_ROLES.some((role) => table.isUsed(role));
    const loads = hasLoads ? readUniformLoads(stops, capacity) : { demands: graph.ids.map(() => 0), capacity: 0 };
    return { ...graph, depotIndex, ...loads, vehicles, ...readStopTimes(stops, speed, warn) };
  });
}

export function readVrptwFile(
  source: Source,
  format: (typeof FORMATS)[number] = "auto",
  given: Partial<UniformFleet> = {},
): VrptwFile {
  const isSolomon = format === "auto" ? SOLOMON_SIGN.test(source.text) : format === "solomon";
  if (!isSolomon) return readVrplibFile(source, given);
  const file = readSolomonFile(source);
  return { ...file, capacity: given.capacity ?? file.capacity, vehicles: given.vehicles ?? file.vehicles };
}

/** A list of times, in the order of `ids`, for each of the section's columns. */
function readTimes(document: TsplibDocument, section: string, ids: number[], columns: string[]): number[][] {
  const rows = readNodeRows(document, section, ids.length, columns.length);
  const known = new Set(ids);
  for (const [id, { values, line }] of rows) {
    if (!known.has(id)) document.fail(line, `${section}: ${id} is not one of the nodes`);
    for (const [column, time] of values.entries()) {
      const fault = timeFault(`the ${columns[column]} time of node ${id}`, time);
      if (fault) document.fail(line, fault);
    }
  }
  return columns.map((_, column) => ids.map((id) => rows.get(id)?.values[column] as number));
}

function readService(document: TsplibDocument, ids: number[], depotIndex: number): number[] {
  const key = document.entries.get("SERVICE_TIME");
  if (document.entries.has("SERVICE_TIME_SECTION")) {
    if (key) document.fail(key.line, "SERVICE_TIME and SERVICE_TIME_SECTION both give service times; remove one");
    return readTimes(document, "SERVICE_TIME_SECTION", ids, ["service"])[0];
  }
  const time = key ? document.number(key.name, `a number from 0 to ${LATEST_TIME}`, (time) => !timeFault("", time)) : 0;
  return ids.map((_, index) => (index === depotIndex ? 0 : time));
}

function readVrplibFile(source: Source, given: Partial<UniformFleet>): VrptwFile {
  const document = new TsplibDocument(source, { mostNodes: MOST_VRPTW_NODES });
  document.refuseOtherProblems("a VRPTW instance", PROBLEM_TYPES, KEYWORDS);
  const hasLoads = document.entries.has("CAPACITY") || document.entries.has("DEMAND_SECTION");
  const loads = hasLoads ? readLoads(document, given) : readWithoutLoads(document, given);
  const windows = readTimes(document, "TIME_WINDOW_SECTION", loads.ids, ["ready", "due"]);
  const { scale } = document;
  const [ready, due, service] = [...windows, readService(document, loads.ids, loads.depotIndex)].map((times) =>
    times.map((time) => scale * time),
  );
  return { ...loads, ready, due, service };
}
