import { isPlanar, type Rounding, type TsplibGraph, type WeightType } from "../formats/routing/tsplib-graph.ts";
import { type Plane, PlaneIndex } from "./plane-index.ts";

export type Distance = (from: number, to: number) => number;

export interface Metric {
  size: number;
  distance: Distance;
  isSymmetric: boolean;
  isIntegral: boolean;
  /** Present where nearness in a plane means a short distance. */
  plane?: Plane;
  /** Present where `distance` reads a table, row by row. */
  matrix?: Float64Array;
  /** Present where the nodes are some of another metric's: its distances, and the number that each has there. */
  origin?: { distance: Distance; nodes: Int32Array };
}

/** Above this many nodes, a table misses the cache so often that a square root is cheaper. */
const LARGEST_TABULATED = 1200;

const ROUNDINGS: Record<Rounding, (length: number) => number> = {
  // Math.round has a branch that no processor can predict.
  nearest: (length) => Math.floor(length + 0.5),
  truncate: (length) => Math.floor(10 * length) / 10,
  none: (length) => length,
};

function matrixMetric(matrix: Float64Array, size: number): Metric {
  let isSymmetric = true;
  let isIntegral = true;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      isSymmetric &&= matrix[from * size + to] === matrix[to * size + from];
      isIntegral &&= Number.isInteger(matrix[from * size + to]);
    }
  }
  return { size, isSymmetric, isIntegral, matrix, distance: lookUp(matrix, size) };
}

function lookUp(matrix: Float64Array, size: number): Distance {
  return (from, to) => matrix[(Math.imul(from, size) + to) | 0];
}

function tabulate(size: number, distance: Distance): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) matrix[from * size + to] = distance(from, to);
  }
  return matrix;
}

/** The quickest way to get the metric's distances in a long search. */
export function fastDistance({ size, distance, matrix }: Metric): Distance {
  return matrix || size > LARGEST_TABULATED ? distance : lookUp(tabulate(size, distance), size);
}

function planarDistance(type: WeightType, { x, y }: Plane, round: (length: number) => number): Distance {
  const square: Distance = (from, to) => {
    const across = x[from] - x[to];
    const along = y[from] - y[to];
    return across * across + along * along;
  };
  if (type === "CEIL_2D") return (from, to) => Math.ceil(Math.sqrt(square(from, to)));
  if (type === "ATT") return (from, to) => Math.ceil(Math.sqrt(square(from, to) / 10));
  if (type === "MAN_2D") return (from, to) => round(Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]));
  if (type === "MAX_2D") return (from, to) => round(Math.max(Math.abs(x[from] - x[to]), Math.abs(y[from] - y[to])));
  return (from, to) => round(Math.sqrt(square(from, to)));
}

// biome-ignore lint/suspicious/noApproximativeNumericConstant: TSPLIB defines GEO with this value.
const TSPLIB_PI = 3.141592;
const EARTH_RADIUS = 6378.388;

function geographicDistance(points: number[][]): Distance {
  const radians = (angle: number) => (TSPLIB_PI * (Math.trunc(angle) + (5 * (angle - Math.trunc(angle))) / 3)) / 180;
  const latitude = points.map((point) => radians(point[0]));
  const longitude = points.map((point) => radians(point[1]));
  return (from, to) => {
    const apart = Math.cos(longitude[from] - longitude[to]);
    const near = (1 + apart) * Math.cos(latitude[from] - latitude[to]);
    const far = (1 - apart) * Math.cos(latitude[from] + latitude[to]);
    return from === to ? 0 : Math.floor(EARTH_RADIUS * Math.acos(Math.min(1, (near - far) / 2)) + 1);
  };
}

function spatialDistance(type: WeightType, points: number[][], round: (length: number) => number): Distance {
  const [xSpeed, ySpeed, zSpeed] = type === "XRAY2" ? [1.25, 1.5, 1.15] : [1, 1, 1];
  return (from, to) => {
    const dx = Math.abs(points[from][0] - points[to][0]);
    const dy = Math.abs(points[from][1] - points[to][1]);
    const dz = Math.abs(points[from][2] - points[to][2]);
    if (type === "EUC_3D") return round(Math.sqrt(dx * dx + dy * dy + dz * dz));
    if (type === "MAN_3D") return round(dx + dy + dz);
    if (type === "MAX_3D") return round(Math.max(dx, dy, dz));
    return Math.round(100 * Math.max(Math.min(dx, Math.abs(dx - 360)) / xSpeed, dy / ySpeed, dz / zSpeed));
  };
}

function planeOf(points: number[][]): Plane {
  const axis = (index: number) => new Float64Array(points.length).map((_, node) => points[node][index]);
  return { x: axis(0), y: axis(1) };
}

/** A file's nodes with the depot first and the others along a curve, which keeps neighbours close in memory. */
export function depotFirstOrder({ weightType, points, ids }: TsplibGraph, depotIndex: number): number[] {
  const order = isPlanar(weightType) ? new PlaneIndex(planeOf(points)).curveOrder() : [...ids.keys()];
  return [depotIndex, ...order.filter((index) => index !== depotIndex)];
}

/** The distances of a file, where node `k` of the metric is the one at place `order[k]` in the file. */
export function tsplibMetric(graph: TsplibGraph, rounding: Rounding, order: number[]): Metric {
  const { weightType, matrix } = graph;
  const size = order.length;
  if (matrix)
    return matrixMetric(
      tabulate(size, (from, to) => matrix[order[from] * size + order[to]]),
      size,
    );

  const points = order.map((index) => graph.points[index]);
  const round = ROUNDINGS[rounding];
  const metric = { size, isSymmetric: true, isIntegral: rounding === "nearest" || !/^(EUC|MAN|MAX)_/.test(weightType) };
  if (weightType === "GEO") return { ...metric, distance: geographicDistance(points) };
  if (!isPlanar(weightType)) return { ...metric, distance: spatialDistance(weightType, points, round) };
  const plane = planeOf(points);
  return { ...metric, plane, distance: planarDistance(weightType, plane, round) };
}
