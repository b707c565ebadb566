import { option } from "../../basics/options.ts";
import { describeProblem } from "../problem.ts";
import type { Source } from "../text/source.ts";
import { cvrp } from "./cvrp.ts";
import { ROUTE_SOLUTIONS } from "./route-lines.ts";
import { readSolomonFile, SOLOMON_SIGN } from "./solomon.ts";
import { readLoads } from "./tsplib-demands.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, readNodeRows } from "./tsplib-graph.ts";
import { LATEST_TIME, MOST_VRPTW_NODES, timeFault, type VrptwFile } from "./vrptw-file.ts";

const FORMATS = ["auto", "solomon", "vrplib"] as const;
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

export const vrptw = describeProblem({
  name: "vrptw",
  noun: "a VRPTW instance",
  signs: [/^[ \t]*(type\s*:\s*a?c?vrptw|time_window_section)/im, SOLOMON_SIGN],
  extends: cvrp,
  solver: "vrptw-mr-sisr",
  example: "examples/parcels-n81.txt",
  options: {
    rounding: option.choice(
      ["truncate", "nearest", "none"],
      "cut each distance from coordinates to one decimal, round it, or neither (default truncate)",
    ),
    objective: option.choice(
      ["distance", "vehicles"],
      "least distance, or fewest routes and then least distance (default distance)",
    ),
    format: option.choice(FORMATS, "the instance's format (default auto, by its content)"),
  },
  readInstance: (source, { format }) => readVrptwFile(source, format),
  ...ROUTE_SOLUTIONS,
});

export function readVrptwFile(source: Source, format: (typeof FORMATS)[number] = "auto"): VrptwFile {
  const isSolomon = format === "auto" ? SOLOMON_SIGN.test(source.text) : format === "solomon";
  return isSolomon ? readSolomonFile(source) : readVrplibFile(source);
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

function readVrplibFile(source: Source): VrptwFile {
  const document = new TsplibDocument(source, { mostNodes: MOST_VRPTW_NODES });
  document.refuseOtherProblems("a VRPTW instance", PROBLEM_TYPES, KEYWORDS);
  const loads = readLoads(document);
  const [ready, due] = readTimes(document, "TIME_WINDOW_SECTION", loads.ids, ["ready", "due"]);
  return { ...loads, ready, due, service: readService(document, loads.ids, loads.depotIndex) };
}
