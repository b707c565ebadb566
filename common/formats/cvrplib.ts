import type { Source } from "./source.ts";
import { TsplibDocument } from "./tsplib-document.ts";
import { GRAPH_KEYWORDS, readGraph, readNodeRows, type TsplibGraph } from "./tsplib-graph.ts";

/** A CVRP as its file states it. Nodes are in file order, and an absent limit is Infinity. */
export interface CvrpFile extends TsplibGraph {
  depotIndex: number;
  demands: number[];
  capacity: number;
  /** The most that a route's length and its service times may add up to. */
  durationLimit: number;
  serviceTime: number;
  vehicles: number;
}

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
/** Keeps every load an exact integer. */
const LARGEST_DEMAND = 1e10;

function readDepotIndex(document: TsplibDocument, ids: number[]): number {
  const section = document.require("DEPOT_SECTION");
  let depotIndex: number | undefined;
  document.forEachRow(section, (numbers, line) => {
    for (const id of numbers.filter((number) => number !== -1)) {
      if (depotIndex !== undefined) document.fail(line, `several depots are not supported: ${section.name} adds ${id}`);
      depotIndex = ids.indexOf(id);
      if (depotIndex < 0) document.fail(line, `the depot, ${id}, is not one of the nodes`);
    }
  });
  return depotIndex ?? document.fail(section.lastLine, `${section.name} names no depot`);
}

/** A file without a DEPOT_SECTION has its depot first, unless that node has a demand. */
function readDemands(document: TsplibDocument, graph: TsplibGraph): Pick<CvrpFile, "ids" | "demands" | "depotIndex"> {
  const rows = readNodeRows(document, "DEMAND_SECTION", graph.ids.length, 1);
  // A matrix does not name its nodes, so only the demands can show that ids start at 0.
  const ids = graph.matrix && rows.has(0) ? graph.ids.map((id) => id - 1) : graph.ids;
  const known = new Set(ids);
  for (const [id, { values, line }] of rows) {
    if (!known.has(id)) document.fail(line, `DEMAND_SECTION: ${id} is not one of the nodes`);
    if (values[0] < 0 || values[0] > LARGEST_DEMAND) {
      document.fail(line, `the demand of node ${id}, ${values[0]}, is outside the range 0 to ${LARGEST_DEMAND}`);
    }
  }
  const demands = ids.map((id) => rows.get(id)?.values[0] ?? 0);
  const depotIndex = !document.entries.has("DEPOT_SECTION") && demands[0] === 0 ? 0 : readDepotIndex(document, ids);
  if (demands[depotIndex] !== 0) {
    const id = ids[depotIndex];
    document.fail(rows.get(id)?.line, `the depot, node ${id}, has demand ${demands[depotIndex]}, which must be 0`);
  }
  return { ids, demands, depotIndex };
}

export function readCvrpFile(source: Source): CvrpFile {
  const document = new TsplibDocument(source);
  document.refuseOtherProblems("a CVRP instance", PROBLEM_TYPES, KEYWORDS);
  const graph = readGraph(document);
  const amount = (name: string) => document.number(name, "a number of at least 0", (value) => value >= 0);
  const count = (name: string) =>
    document.number(name, "a positive integer", (value) => Number.isInteger(value) && value > 0);
  const has = (name: string) => document.entries.has(name);
  return {
    ...graph,
    ...readDemands(document, graph),
    capacity: amount("CAPACITY"),
    // Some collections write DISTANCE 0 for no limit.
    durationLimit: (has("DISTANCE") && amount("DISTANCE")) || Infinity,
    serviceTime: has("SERVICE_TIME") ? amount("SERVICE_TIME") : 0,
    vehicles: has("VEHICLES") ? count("VEHICLES") : Infinity,
  };
}
