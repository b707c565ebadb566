import { EARTH_RADIUS, onLocalMap, onUnitSphere } from "../formats/routing/degrees.ts";
import {
  isPlanar,
  isRoundable,
  type Rounding,
  type TsplibGraph,
  type WeightType,
} from "../formats/routing/tsplib-graph.ts";
import { type Plane, PlaneIndex } from "./plane-index.ts";

export type Distance = (from: number, to: number) => number;

export interface Metric {
  size: number;
  distance: Distance;
  /** Routes may be turned round. */
  isSymmetric: boolean;
  /** Each arc is as long as its reverse, though time windows give routes a direction. */
  hasTwoWayArcs?: boolean;
  isIntegral: boolean;
  /** Present where nearness in a plane means a short distance. */
  plane?: Plane;
  /** Present where `distance` reads a table, row by row. */
  matrix?: Float64Array;
  /** Present where some arcs have no road. Those have this length, which is more than any routes without them have. */
  noRoad?: number;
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

/** Gives the arcs with no road a length that searches can count with, and returns it if there are any. */
export function closeMissingRoads(matrix: Float64Array, size: number, isLatency = false): number | undefined {
  if (!matrix.includes(Infinity)) return undefined;
  const longest = matrix.reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 1);
  // A latency counts an arc once for each later stop. Its sums must stay exact all the same.
  const arcs = isLatency ? Math.min(size * size, Math.floor(Number.MAX_SAFE_INTEGER / (size * size * longest))) : 0;
  const noRoad = Math.max(4 * size, arcs) * Math.ceil(longest);
  for (let arc = 0; arc < matrix.length; arc++) matrix[arc] = Math.min(matrix[arc], noRoad);
  return noRoad;
}

/** Whether there is a road for each arc of the walk from node 0 through these, and back. */
export function followsRoads({ distance, noRoad }: Metric, stops: readonly number[], returns = true): boolean {
  if (noRoad === undefined) return true;
  return (returns ? [...stops, 0] : stops).every((stop, place) => distance(stops[place - 1] ?? 0, stop) < noRoad);
}

/** How many arcs with no road a route of this length has, or a detour adds. */
export function missingRoads({ noRoad }: Pick<Metric, "noRoad">, length: number): number {
  return noRoad === undefined ? 0 : Math.round(length / noRoad);
}

/** The metric of routes that have a direction, whatever their arcs are. */
export function directed(metric: Metric): Metric {
  return { ...metric, isSymmetric: false, hasTwoWayArcs: metric.isSymmetric };
}

/** The metric of open routes, in which the way back to node 0 has no length. */
export function withoutReturns(metric: Metric): Metric {
  const { size, distance, matrix } = metric;
  if (!matrix) return { ...metric, isSymmetric: false, distance: (from, to) => (to === 0 ? 0 : distance(from, to)) };
  for (let from = 0; from < size; from++) matrix[from * size] = 0;
  return { ...metric, isSymmetric: false };
}

function matrixMetric(matrix: Float64Array, size: number, isLatency: boolean): Metric {
  const noRoad = closeMissingRoads(matrix, size, isLatency);
  let isSymmetric = true;
  let isIntegral = true;
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      isSymmetric &&= matrix[from * size + to] === matrix[to * size + from];
      isIntegral &&= Number.isInteger(matrix[from * size + to]);
    }
  }
  return { size, isSymmetric, isIntegral, matrix, noRoad, distance: lookUp(matrix, size) };
}

export function lookUp(matrix: Float64Array, size: number): Distance {
  return (from, to) => matrix[(Math.imul(from, size) + to) | 0];
}

function tabulate(size: number, distance: Distance): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) matrix[from * size + to] = distance(from, to);
  }
  return matrix;
}

/** A file's matrix, where node `k` is the one at place `order[k]`. */
export function reordered(matrix: Float64Array, order: number[]): Float64Array {
  return tabulate(order.length, (from, to) => matrix[order[from] * order.length + order[to]]);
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
  if (type === "EXACT_2D") return (from, to) => Math.sqrt(square(from, to));
  if (type === "CEIL_2D") return (from, to) => Math.ceil(Math.sqrt(square(from, to)));
  if (type === "FLOOR_2D") return (from, to) => Math.floor(Math.sqrt(square(from, to)));
  if (type === "ATT") return (from, to) => Math.ceil(Math.sqrt(square(from, to) / 10));
  if (type === "MAN_2D") return (from, to) => round(Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]));
  if (type === "MAX_2D") return (from, to) => round(Math.max(Math.abs(x[from] - x[to]), Math.abs(y[from] - y[to])));
  return (from, to) => round(Math.sqrt(square(from, to)));
}

// biome-ignore lint/suspicious/noApproximativeNumericConstant: TSPLIB defines GEO with this value.
const TSPLIB_PI = 3.141592;
const TSPLIB_RADIUS = 6378.388;

function geographicDistance(points: number[][]): Distance {
  const radians = (angle: number) => (TSPLIB_PI * (Math.trunc(angle) + (5 * (angle - Math.trunc(angle))) / 3)) / 180;
  const latitude = points.map((point) => radians(point[0]));
  const longitude = points.map((point) => radians(point[1]));
  return (from, to) => {
    const apart = Math.cos(longitude[from] - longitude[to]);
    const near = (1 + apart) * Math.cos(latitude[from] - latitude[to]);
    const far = (1 - apart) * Math.cos(latitude[from] + latitude[to]);
    return from === to ? 0 : Math.floor(TSPLIB_RADIUS * Math.acos(Math.min(1, (near - far) / 2)) + 1);
  };
}

/** From the chord between two points. For the far side of the Earth that is imprecise, and the chord to the antipode is not. */
function greatCircleDistance(degrees: number[][]): Distance {
  const vectors = new Float64Array(3 * degrees.length);
  for (const [node, point] of degrees.entries()) vectors.set(onUnitSphere(point), 3 * node);
  function halfChord(from: number, to: number, sign: number): number {
    const x = vectors[3 * from] + sign * vectors[3 * to];
    const y = vectors[3 * from + 1] + sign * vectors[3 * to + 1];
    const z = vectors[3 * from + 2] + sign * vectors[3 * to + 2];
    return Math.sqrt(x * x + y * y + z * z) / 2;
  }
  return (from, to) => {
    const sine = halfChord(from, to, -1);
    const halfAngle = sine < Math.SQRT1_2 ? Math.asin(sine) : Math.acos(halfChord(from, to, 1));
    return Math.floor(2 * EARTH_RADIUS * halfAngle + 0.5);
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

/** From the start, always on to the nearest node that is left. */
function nearestFirst(matrix: Float64Array, size: number, start: number): number[] {
  const order = Array.from({ length: size }, (_, step) => (start + step) % size);
  for (let place = 1; place < size; place++) {
    const row = order[place - 1] * size;
    let nearest = place;
    for (let other = place + 1; other < size; other++)
      if (matrix[row + order[other]] < matrix[row + order[nearest]]) nearest = other;
    [order[place], order[nearest]] = [order[nearest], order[place]];
  }
  return order;
}

/** A file's nodes with the depot first and the others along a curve or a tour, so that close numbers are close places. */
export function depotFirstOrder({ weightType, points, ids, matrix }: TsplibGraph, depotIndex: number): number[] {
  if (matrix) return nearestFirst(matrix, ids.length, depotIndex);
  const order = new PlaneIndex(planeOf(weightType === "GREAT_CIRCLE" ? onLocalMap(points) : points)).curveOrder();
  return [depotIndex, ...order.filter((index) => index !== depotIndex)];
}

/** The distances of a file, where node `k` of the metric is the one at place `order[k]` in the file. */
export function tsplibMetric(graph: TsplibGraph, rounding: Rounding, order: number[], isLatency = false): Metric {
  const { weightType, matrix } = graph;
  const size = order.length;
  if (matrix) return matrixMetric(reordered(matrix, order), size, isLatency);

  const points = order.map((index) => graph.points[index]);
  const round = ROUNDINGS[rounding];
  const metric = {
    size,
    isSymmetric: true,
    isIntegral: isRoundable(weightType) ? rounding === "nearest" : weightType !== "EXACT_2D",
  };
  if (weightType === "GREAT_CIRCLE")
    return { ...metric, plane: planeOf(onLocalMap(points)), distance: greatCircleDistance(points) };
  if (weightType === "GEO") return { ...metric, distance: geographicDistance(points) };
  if (!isPlanar(weightType)) return { ...metric, distance: spatialDistance(weightType, points, round) };
  const plane = planeOf(points);
  return { ...metric, plane, distance: planarDistance(weightType, plane, round) };
}
