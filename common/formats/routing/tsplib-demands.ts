import type { Range } from "../../basics/values.ts";
import type { TsplibDocument } from "./tsplib-document.ts";
import { readGraph, readNodeRows, type TsplibGraph } from "./tsplib-graph.ts";

/** The depot's place in the file, and each node's demand. */
export interface Depot {
  depotIndex: number;
  demands: number[];
}

/** Keeps every load an exact integer. */
export const LARGEST_DEMAND = 1e10;
export const DEMAND: Range = { min: 0, max: LARGEST_DEMAND };

/** Each node's number in solutions: the depot is 0, and the others count from 1. */
export function customerNumbers(size: number, depotIndex: number): number[] {
  return Array.from({ length: size }, (_, row) => (row === depotIndex ? 0 : row < depotIndex ? row + 1 : row));
}

export function readDepotIndex(document: TsplibDocument, ids: number[]): number {
  const section = document.require("DEPOT_SECTION");
  let depotIndex: number | undefined;
  document.forEachRow(section, (numbers, line) => {
    for (const id of numbers.filter((number) => number !== -1)) {
      if (depotIndex !== undefined)
        document.fail(line, `${section.name} adds a second depot, ${id}; vrp-mr-sisr is for several depots`);
      depotIndex = ids.indexOf(id);
      if (depotIndex < 0) document.fail(line, `the depot, ${id}, is not one of the nodes`);
    }
  });
  return depotIndex ?? document.fail(section.lastLine, `${section.name} names no depot`);
}

/** A file without a DEPOT_SECTION has its depot first, unless that node has a demand. */
export function readDemands(document: TsplibDocument, graph: TsplibGraph): Depot & { ids: number[] } {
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
  const named = !document.entries.has("DEPOT_SECTION") && demands[0] === 0 ? 0 : readDepotIndex(document, ids);
  // Some files number their nodes from 0, and still call the first one 1 in their DEPOT_SECTION.
  const depotIndex = named === 1 && ids[0] === 0 && demands[0] === 0 && demands[1] !== 0 ? 0 : named;
  if (demands[depotIndex] !== 0) {
    const id = ids[depotIndex];
    document.fail(rows.get(id)?.line, `the depot, node ${id}, has demand ${demands[depotIndex]}, which must be 0`);
  }
  return { ids, demands, depotIndex };
}

/** A fleet of one kind of vehicle. */
export interface UniformFleet {
  capacity: number;
  vehicles: number;
}

/** The nodes, their demands and their fleet. What is `given` replaces the file's. */
export function readLoads(document: TsplibDocument, given: Partial<UniformFleet>) {
  const graph = readGraph(document);
  return {
    ...graph,
    ...readDemands(document, graph),
    capacity: given.capacity ?? document.amount("CAPACITY"),
    vehicles: given.vehicles ?? readVehicles(document),
  };
}

/** For visits that deliver nothing. */
export function readWithoutLoads(document: TsplibDocument, given: Partial<UniformFleet>) {
  const graph = readGraph(document);
  const depotIndex = document.entries.has("DEPOT_SECTION") ? readDepotIndex(document, graph.ids) : 0;
  return {
    ...graph,
    depotIndex,
    demands: graph.ids.map(() => 0),
    capacity: 0,
    vehicles: given.vehicles ?? readVehicles(document),
  };
}

function readVehicles(document: TsplibDocument): number {
  return document.entries.has("VEHICLES") ? document.count("VEHICLES") : Infinity;
}
