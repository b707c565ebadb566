// Places on Earth, as [latitude, longitude] in decimal degrees.

import type { Range } from "../../basics/values.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";

/** The mean radius, in metres. */
export const EARTH_RADIUS = 6_371_008.8;
/** Longitudes are also counted from 0 to 360. */
export const ANGLE: Range = { min: -360, max: 360 };
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Where an instance says that its nodes are on Earth. */
export function degreesOf({ weightType, points, positions }: TsplibGraph): number[][] | undefined {
  if (weightType === "GREAT_CIRCLE") return points;
  const decimal = (angle: number) => Math.trunc(angle) + (5 * (angle - Math.trunc(angle))) / 3;
  if (weightType === "GEO") return points.map((point) => point.map(decimal));
  return positions?.areDegrees ? positions.points : undefined;
}

/** The point on a sphere of radius 1, with the third axis to the north. */
export function onUnitSphere([latitude, longitude]: number[]): number[] {
  const [north, east] = [latitude * RADIANS_PER_DEGREE, longitude * RADIANS_PER_DEGREE];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/** Near enough for judging a table. Solvers and validators have their own. */
export function metresApart(one: number[], other: number[]): number {
  const [from, to] = [onUnitSphere(one), onUnitSphere(other)];
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.hypot(...from.map((value, axis) => value - to[axis])) / 2));
}

/**
 * Metres east and north of the places' middle, on an azimuthal equidistant map. It has no seam at the date line, and is
 * as true at a pole as anywhere.
 */
export function onLocalMap(degrees: number[][]): number[][] {
  const vectors = degrees.map(onUnitSphere);
  const [sumX, sumY, sumZ] = [0, 1, 2].map((axis) => vectors.reduce((sum, vector) => sum + vector[axis], 0));
  const [latitude, longitude] = [Math.atan2(sumZ, Math.hypot(sumX, sumY)), Math.atan2(sumY, sumX)];
  const [sinNorth, cosNorth, sinEast, cosEast] = [latitude, longitude].flatMap((angle) => [
    Math.sin(angle),
    Math.cos(angle),
  ]);
  return vectors.map(([x, y, z]) => {
    const outward = x * cosEast + y * sinEast;
    const east = y * cosEast - x * sinEast;
    const north = z * cosNorth - outward * sinNorth;
    const sine = Math.sqrt(east * east + north * north);
    const scale = (EARTH_RADIUS * Math.atan2(sine, z * sinNorth + outward * cosNorth)) / (sine || 1);
    return [scale * east, scale * north];
  });
}
