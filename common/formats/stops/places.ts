// Where the stops of a table are, and the slips that people make in saying so.

import { quote } from "../../basics/errors.ts";
import { median } from "../../basics/median.ts";
import { ANGLE, metresApart } from "../routing/degrees.ts";
import { COORDINATE, type TsplibGraph } from "../routing/tsplib-graph.ts";
import type { StopTable } from "./stop-table.ts";

const COMPASS_POINT = /^([NSEW]?)(.*?)[°º]?\s?([NSEW]?)$/is;
/** A stop is astray if it is so many metres from the middle of the others, and so many times as far as most are. */
const ASTRAY = { metres: 30_000, factor: 10 };
/** Without a slip that would explain it, it must be this far. */
const LOST = { metres: 2_000_000, factor: 100 };
const SAMPLED_STOPS = 1000;
const INSIST = "or give --trust-places";

/** Each with the place that was meant, and its cure. */
const SLIPS: [(place: number[]) => number[], string][] = [
  [([latitude, longitude]) => [longitude, latitude], "swap its latitude and longitude"],
  [([latitude, longitude]) => [latitude, -longitude], "correct the sign of its longitude"],
  [([latitude, longitude]) => [-latitude, longitude], "correct the sign of its latitude"],
  [([latitude, longitude]) => [-latitude, -longitude], "correct its signs"],
];

function readAngle(table: StopTable, row: number, axis: "latitude" | "longitude"): number {
  const role = table.has(axis) ? axis : "coordinates";
  const text = role === axis ? table.text(row, axis) : halvesOf(table, row)[Number(axis === "longitude")];
  if (/^-?\d+\.\d+$/.test(text) && Math.abs(Number(text)) <= ANGLE.max) return Number(text);
  const [, before, digits, after] = COMPASS_POINT.exec(text) as string[];
  const point = (before + after).toUpperCase();
  if (/\d\s*[°º:]\s*\d/.test(digits))
    table.fail(row, role, `${quote(text)} has minutes; write decimal degrees, such as 51.5074`);
  if (!/\d/.test(digits) || point.length > 1) return table.number(row, role, ANGLE, text);
  if (!(axis === "latitude" ? "NS" : "EW").includes(point))
    table.fail(row, role, `${quote(text)} is no ${axis}; are latitude and longitude swapped?`);
  const angle = table.number(row, role, ANGLE, digits.trim());
  return point === "S" || point === "W" ? -Math.abs(angle) : angle;
}

function halvesOf(table: StopTable, row: number): string[] {
  const text = table.text(row, "coordinates");
  const halves = text.replace(/^\(|\)$/g, "").split(/[,;]/);
  if (halves.length !== 2) table.fail(row, "coordinates", `expected latitude, longitude, found ${quote(text)}`);
  return halves.map((half) => half.trim());
}

function refuseStrays(table: StopTable, points: number[][], called: (row: number) => string): void {
  const found = points.filter(([latitude, longitude]) => latitude !== 0 || longitude !== 0);
  if (points.length < 3 || found.length === 0) return;
  const sample = found.filter((_, row) => row % Math.ceil(found.length / SAMPLED_STOPS) === 0);
  const medians = [0, 1].map((axis) => median(sample.map((point) => point[axis])));
  const usual = median(sample.map((point) => metresApart(point, medians)));
  const reach = ({ metres, factor }: typeof ASTRAY) => Math.max(metres, factor * usual);
  // No two places are further apart than their differences in degrees make along the equator.
  const nearDegrees = reach(ASTRAY) / 112_000;
  for (const [row, point] of points.entries()) {
    if (Math.abs(point[0] - medians[0]) + Math.abs(point[1] - medians[1]) < nearDegrees) continue;
    const away = metresApart(point, medians);
    if (away <= reach(ASTRAY)) continue;
    const isAmong = (meant: number[]) => metresApart(meant, medians) < Math.min(reach(ASTRAY), away / ASTRAY.factor);
    const slip = SLIPS.find(([mend]) => isAmong(mend(point)));
    const isLost =
      away > reach(LOST) || (point.includes(0) && away > ASTRAY.factor * ASTRAY.metres && !medians.includes(0));
    if (!slip && !isLost) continue;
    const place = `${called(row)} at ${point.join(", ")} is ${Math.round(away / 1000)} km from the other stops`;
    const cure = slip
      ? `, and ${slip[0](point).join(", ")} is among them; ${slip[1]}`
      : "; if its address was not found, correct it";
    table.fail(row, table.has("latitude") ? "latitude" : "coordinates", `${place}${cure}, ${INSIST}`);
  }
}

function readDegrees(table: StopTable): number[][] {
  if (table.has("latitude") || table.has("longitude")) {
    table.require("latitude", "add one beside the longitude");
    table.require("longitude", "add one beside the latitude");
  }
  return table.rows.map((row) => {
    const [latitude, longitude] = [readAngle(table, row, "latitude"), readAngle(table, row, "longitude")];
    if (Math.abs(latitude) <= 90) return [latitude, longitude];
    const cure =
      Math.abs(longitude) <= 90 ? "are latitude and longitude swapped?" : "for a plane, name the columns x and y";
    return table.fail(
      row,
      table.has("latitude") ? "latitude" : "coordinates",
      `${latitude} is outside -90 to 90; ${cure}`,
    );
  });
}

/** A map program exports degrees as x and y. They show by their decimals, and by lying close together and far from 0. */
function seemDegrees(points: number[][]): boolean {
  const [first] = points;
  const reach = Math.hypot(...first) / 6;
  const fits = ([x, y]: number[]) =>
    Math.hypot(x - first[0], y - first[1]) < reach && Math.max(Math.abs(x), Math.abs(y)) <= 180;
  const fine = points.filter((point) => point.some((value) => Number(value.toFixed(1)) !== value));
  return points.length > 1 && reach > 1 && 2 * fine.length >= points.length && points.every(fits);
}

function readPlane(table: StopTable): number[][] {
  table.require("x", "add one beside y");
  table.require("y", "add one beside x");
  return table.rows.map((row) => [table.number(row, "x", COORDINATE), table.number(row, "y", COORDINATE)]);
}

/** `called` names a row's stop in a message. */
export function readPlaces(
  table: StopTable,
  options: { trustPlaces: boolean; distanceUnit?: string; matrix?: unknown },
  called: (row: number) => string,
): TsplibGraph["positions"] {
  const hasPlane = table.has("x") || table.has("y");
  if (table.has("latitude") || table.has("longitude") || (table.has("coordinates") && !hasPlane)) {
    const points = readDegrees(table);
    if (!options.trustPlaces) refuseStrays(table, points, called);
    return { points, areDegrees: true };
  }
  if (!hasPlane) return undefined;
  const points = readPlane(table);
  const isSure = options.trustPlaces || options.distanceUnit || options.matrix !== undefined || table.unitOf("x");
  if (!isSure && seemDegrees(points))
    table.failAtHeader(
      `x and y seem to be degrees; give --column longitude=${table.heading("x")} --column latitude=${table.heading("y")}, ` +
        "or --trust-places if they are a plane",
    );
  return { points, areDegrees: false };
}
