import type { Rounding, TsplibGraph } from "../common/formats/routing/tsplib-graph.ts";

function geographicRadians(degreesAndMinutes: number): number {
  const degrees = Math.trunc(degreesAndMinutes);
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: TSPLIB defines GEO with this value.
  return (3.141592 * (degrees + (5 * (degreesAndMinutes - degrees)) / 3)) / 180;
}

function geographicDistance(from: number[], to: number[]): number {
  const [fromLatitude, fromLongitude] = from.map(geographicRadians);
  const [toLatitude, toLongitude] = to.map(geographicRadians);
  const q1 = Math.cos(fromLongitude - toLongitude);
  const q2 = Math.cos(fromLatitude - toLatitude);
  const q3 = Math.cos(fromLatitude + toLatitude);
  return Math.trunc(6378.388 * Math.acos(Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3))) + 1);
}

const EARTH_METRES = 6_371_008.8;

/** Vincenty's formula for a sphere, which is precise at any distance. */
function greatCircleMetres(from: number[], to: number[]): number {
  const [fromLatitude, toLatitude, apart] = [from[0], to[0], to[1] - from[1]].map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const east = Math.cos(toLatitude) * Math.sin(apart);
  const north =
    Math.cos(fromLatitude) * Math.sin(toLatitude) - Math.sin(fromLatitude) * Math.cos(toLatitude) * Math.cos(apart);
  const up =
    Math.sin(fromLatitude) * Math.sin(toLatitude) + Math.cos(fromLatitude) * Math.cos(toLatitude) * Math.cos(apart);
  return Math.round(EARTH_METRES * Math.atan2(Math.hypot(east, north), up));
}

function crystallographicDistance([phi, chi, theta]: number[], speeds: number[]): number {
  const turn = Math.min(phi, Math.abs(phi - 360));
  return Math.round(100 * Math.max(turn / speeds[0], chi / speeds[1], theta / speeds[2]));
}

const ROUNDINGS: Record<Rounding, (length: number) => number> = {
  nearest: Math.round,
  truncate: (length) => Math.floor(10 * length) / 10,
  none: (length) => length,
};

/** The distance between two nodes, by their places in the file, as TSPLIB specifies it. Infinity is no road. */
export function tsplibDistance(graph: TsplibGraph, rounding: Rounding, from: number, to: number): number {
  if (graph.matrix) return graph.matrix[from * graph.ids.length + to];
  const round = ROUNDINGS[rounding];
  const offsets = graph.points[from].map((coordinate, axis) => Math.abs(coordinate - graph.points[to][axis]));
  const squares = offsets.reduce((sum, offset) => sum + offset * offset, 0);
  switch (graph.weightType) {
    case "EXACT_2D":
      return Math.sqrt(squares);
    case "GREAT_CIRCLE":
      return greatCircleMetres(graph.points[from], graph.points[to]);
    case "CEIL_2D":
      return Math.ceil(Math.sqrt(squares));
    case "FLOOR_2D":
      return Math.floor(Math.sqrt(squares));
    case "ATT":
      return Math.ceil(Math.sqrt(squares / 10));
    case "MAN_2D":
    case "MAN_3D":
      return round(offsets.reduce((sum, offset) => sum + offset));
    case "MAX_2D":
    case "MAX_3D":
      return round(Math.max(...offsets));
    case "GEO":
      return geographicDistance(graph.points[from], graph.points[to]);
    case "XRAY1":
      return crystallographicDistance(offsets, [1, 1, 1]);
    case "XRAY2":
      return crystallographicDistance(offsets, [1.25, 1.5, 1.15]);
    default:
      return round(Math.sqrt(squares));
  }
}
