// Where the stops of a table are, and the slips that people make in saying so.

import { quote, type Warn } from "../../basics/errors.ts";
import type { Range } from "../../basics/values.ts";
import { metresApart } from "./degrees.ts";
import type { StopColumns } from "./stop-columns.ts";
import { LARGEST_COORDINATE, type TsplibGraph } from "./tsplib-graph.ts";

export const COORDINATE: Range = { min: -LARGEST_COORDINATE, max: LARGEST_COORDINATE };
/** Longitudes are also counted from 0 to 360. */
export const ANGLE: Range = { min: -360, max: 360 };

const COMPASS_POINT = /^([NSEW]?)(.*?)[°º]?\s?([NSEW]?)$/is;
/** A stop is astray if it is this far from the middle of the others, and this many times as far as most are. */
const ASTRAY = { metres: 200_000, factor: 20 };
const SAMPLED_STOPS = 1000;

function readAngle(columns: StopColumns, row: number, field: "latitude" | "longitude"): number {
  const text = columns.text(row, field);
  if (/^-?\d+\.\d+$/.test(text) && Math.abs(Number(text)) <= ANGLE.max) return Number(text);
  const [, before, digits, after] = COMPASS_POINT.exec(text) as string[];
  const point = (before + after).toUpperCase();
  if (/\d\s*[°º:]\s*\d/.test(digits))
    columns.fail(row, field, `${quote(text)} has minutes; write decimal degrees, such as 51.5074`);
  if (!/\d/.test(digits) || point.length > 1) return columns.number(row, field, ANGLE);
  if (!(field === "latitude" ? "NS" : "EW").includes(point))
    columns.fail(row, field, `${quote(text)} is no ${field}; are latitude and longitude swapped?`);
  const angle = columns.number(row, field, ANGLE, digits.trim());
  return point === "S" || point === "W" ? -Math.abs(angle) : angle;
}

const median = (values: number[]) => Float64Array.from(values).sort()[(values.length - 1) >> 1];

function checkStrays(columns: StopColumns, points: number[][], warn: Warn): void {
  if (points.length < 3) return;
  const sample = points.filter((_, row) => row % Math.ceil(points.length / SAMPLED_STOPS) === 0);
  const middle = [0, 1].map((axis) => median(sample.map((point) => point[axis])));
  const reach = Math.max(ASTRAY.metres, ASTRAY.factor * median(sample.map((point) => metresApart(point, middle))));
  const firstAtZero = points.findIndex(([latitude, longitude]) => latitude === 0 && longitude === 0);
  for (const [row, [latitude, longitude]] of points.entries()) {
    // Only a stop that swapping would bring nearer in degrees, or that has no place at all, is worth measuring.
    const isNearerSwapped = Math.abs(longitude - middle[0]) < Math.abs(latitude - middle[0]);
    const isAtZero = row === firstAtZero;
    const away = isNearerSwapped || isAtZero ? metresApart(points[row], middle) : 0;
    if (away <= reach) continue;
    const place = `${latitude}, ${longitude} is ${Math.round(away / 1000)} km from the other stops`;
    if (isAtZero) warn(`${columns.table.name}:${columns.table.lines[row]}: ${place}; was its address not found?`);
    if (ASTRAY.factor * metresApart([longitude, latitude], middle) < away)
      columns.fail(
        row,
        "latitude",
        `${place}, and ${longitude}, ${latitude} is among them; swap its latitude and longitude`,
      );
  }
}

function readDegrees(columns: StopColumns, warn: Warn): number[][] {
  columns.require("latitude", "add one beside the longitude");
  columns.require("longitude", "add one beside the latitude");
  const points = columns.rows.map((row) => {
    const [latitude, longitude] = [readAngle(columns, row, "latitude"), readAngle(columns, row, "longitude")];
    if (Math.abs(latitude) <= 90) return [latitude, longitude];
    const cure =
      Math.abs(longitude) <= 90 ? "are latitude and longitude swapped?" : "for a plane, name the columns x and y";
    return columns.fail(row, "latitude", `${latitude} is outside -90 to 90; ${cure}`);
  });
  checkStrays(columns, points, warn);
  return points;
}

/** A map program exports degrees as x and y. They show by lying close together, and far from 0. */
function seemDegrees(points: number[][]): boolean {
  const [first] = points;
  const isNear = ([x, y]: number[]) => Math.abs(x - first[0]) < 1 && Math.abs(y - first[1]) < 1;
  return (
    points.length > 2 &&
    points.every(isNear) &&
    Math.hypot(...first) > 10 &&
    first.every((value) => Math.abs(value) <= 180)
  );
}

function readPlane(columns: StopColumns, warn: Warn): number[][] {
  columns.require("x", "add one beside y");
  columns.require("y", "add one beside x");
  const points = columns.rows.map((row) => [
    columns.number(row, "x", COORDINATE),
    columns.number(row, "y", COORDINATE),
  ]);
  if (seemDegrees(points))
    warn(`${columns.table.name}: x and y are taken for a plane; if they are degrees, name them longitude and latitude`);
  return points;
}

export function readPlaces(columns: StopColumns, warn: Warn): TsplibGraph["positions"] {
  if (columns.has("latitude") || columns.has("longitude"))
    return { points: readDegrees(columns, warn), areDegrees: true };
  return columns.has("x") || columns.has("y") ? { points: readPlane(columns, warn), areDegrees: false } : undefined;
}
