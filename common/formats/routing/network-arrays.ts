// The nodes of a routing problem as a caller of the library gives them, and the checks on them.

import type { Range } from "../../basics/values.ts";
import {
  ANY_NUMBER,
  checkList,
  checkNames,
  checkNumber,
  checkNumbers,
  checkObject,
  checkRows,
  flattened,
  refuseGiven,
} from "../text/given-values.ts";
import { ANGLE } from "./degrees.ts";
import { customerNumbers, DEMAND, type Depot, type UniformFleet } from "./tsplib-demands.ts";
import {
  COORDINATE,
  dimensionsOf,
  distancesAt,
  isPlanar,
  MOST_OTHER_NODES,
  type Rounding,
  type TsplibGraph,
} from "./tsplib-graph.ts";
import { WEIGHT } from "./tsplib-matrix.ts";

type Rows<Entry = number> = readonly (readonly Entry[])[];

/** One of the first three says how far apart the nodes are. */
export interface NetworkArrays {
  /** [x, y] for each node. Their distances are not rounded, unless the option `rounding` is given. */
  coordinates?: Rows;
  /** [latitude, longitude] for each node. Their distances are great circles in whole metres. */
  degrees?: Rows;
  /** A row for each node, with null for no road. */
  distances?: Rows<number | null>;
  names?: readonly string[];
  /** Its index; 0 by default. */
  depot?: number;
}

export interface LoadArrays extends NetworkArrays {
  /** For each node, and 0 for the depot. */
  demands: readonly number[];
}

const NETWORK_FIELDS = ["coordinates", "degrees", "distances", "names", "depot"];

const upTo = (most: number): Range => ({ min: 1, max: most });
export const indexAmong = (size: number): Range => ({ min: 0, max: size - 1, integer: true });

export function squareOf(name: string, rows: Rows<number | null>, size: number): Float64Array {
  checkRows(name, rows, size, size, WEIGHT, null);
  const matrix = flattened(rows, size);
  for (let node = 0; node < size; node++) matrix[node * (size + 1)] = 0;
  return matrix;
}

function checkLatitudes(name: string, points: Rows): void {
  const node = points.findIndex(([latitude]) => Math.abs(latitude) > 90);
  if (node >= 0)
    refuseGiven(`${name}[${node}] has the latitude ${points[node][0]}, outside -90 to 90; latitude comes first`);
}

function distancesOf({ coordinates, degrees, distances }: NetworkArrays, mostNodes: number, rounding?: Rounding) {
  if ([coordinates, degrees, distances].filter((given) => given !== undefined).length !== 1)
    refuseGiven("give one of coordinates, degrees and distances");
  if (distances !== undefined) {
    checkList("distances", distances, upTo(MOST_OTHER_NODES));
    return { weightType: "EXPLICIT" as const, points: [], matrix: squareOf("distances", distances, distances.length) };
  }
  const areDegrees = degrees !== undefined;
  const given = (areDegrees ? degrees : coordinates) as Rows;
  checkRows(areDegrees ? "degrees" : "coordinates", given, upTo(mostNodes), 2, areDegrees ? ANGLE : COORDINATE);
  if (areDegrees) checkLatitudes("degrees", given);
  return distancesAt({ points: given.map((point) => [...point]), areDegrees }, rounding);
}

/** `fields` are the problem's own. */
export function createNetwork(arrays: NetworkArrays, fields: string[], mostNodes: number, rounding?: Rounding) {
  checkObject("the instance", arrays, [...NETWORK_FIELDS, ...fields]);
  const distances = distancesOf(arrays, mostNodes, rounding);
  const size = arrays.distances?.length ?? distances.points.length;
  const { depot: depotIndex = 0, names } = arrays;
  checkNumber("depot", depotIndex, indexAmong(size));
  checkNames(names, size);
  return { ids: customerNumbers(size, depotIndex), ...distances, names: names && [...names], depotIndex };
}

export function createLoads(arrays: LoadArrays, fields: string[], mostNodes: number, rounding?: Rounding) {
  const network = createNetwork(arrays, ["demands", ...fields], mostNodes, rounding);
  checkNumbers("demands", arrays.demands, network.ids.length, DEMAND);
  return { ...network, demands: [...arrays.demands] };
}

export function checkNetwork(graph: TsplibGraph, mostNodes: number): void {
  checkObject("data", graph);
  const { ids, weightType, points, matrix } = graph;
  const dimensions = dimensionsOf(weightType) ?? refuseGiven(`${weightType} is no weightType`);
  const hasMap = isPlanar(weightType) || weightType === "GREAT_CIRCLE";
  checkNumbers("ids", ids, upTo(hasMap ? mostNodes : MOST_OTHER_NODES), ANY_NUMBER);
  const size = ids.length;
  checkNames(graph.names, size);
  if (weightType === "EXPLICIT") checkNumbers("matrix", matrix, size * size, WEIGHT, Infinity);
  else if (matrix !== undefined) refuseGiven(`a matrix contradicts the weightType ${weightType}`);
  else checkRows("points", points, size, dimensions, COORDINATE);
  if (weightType === "GREAT_CIRCLE") checkLatitudes("points", points);
}

export function checkLoads(data: TsplibGraph & Depot, mostNodes: number): void {
  checkNetwork(data, mostNodes);
  const { ids, depotIndex, demands } = data;
  checkNumber("depotIndex", depotIndex, indexAmong(ids.length));
  checkNumbers("demands", demands, ids.length, DEMAND);
  if (demands[depotIndex] !== 0)
    refuseGiven(`demands[${depotIndex}] is the depot's, and must be 0, not ${demands[depotIndex]}`);
}

export function checkUniformFleet({ capacity, vehicles }: UniformFleet): void {
  checkNumber("capacity", capacity, { min: 0, max: Number.MAX_VALUE });
  checkNumber("vehicles", vehicles, { min: 1, max: Infinity, integer: true });
}
