// Road distances between the stops of a table: a square table, or the JSON of OSRM's table service.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import { describeRange, isWithin, type Range } from "../../basics/values.ts";
import { flattened } from "../text/given-values.ts";
import type { Source } from "../text/source.ts";
import { readCells } from "../text/spreadsheet.ts";
import { WrittenNumbers } from "../text/written-numbers.ts";
import { LARGEST_WEIGHT } from "./tsplib-matrix.ts";

/** Both are row by row, with Infinity for no road. */
export interface Roads {
  matrix: Float64Array;
  /** In minutes. */
  durations?: Float64Array;
  unit?: "m";
}

export const WEIGHT: Range = { min: 0, max: LARGEST_WEIGHT };
const NO_ROAD = /^(null|none|n\/?a|nan|inf|infinity|∞)$/i;

export function withZeroDiagonal(matrix: Float64Array, size: number): Float64Array {
  for (let node = 0; node < size; node++) matrix[node * (size + 1)] = 0;
  return matrix;
}

function parseJson({ name, text }: Source): Record<string, unknown> {
  try {
    const parsed = JSON.parse(text.trim());
    return Array.isArray(parsed) ? { distances: parsed, isBare: true } : parsed;
  } catch (error) {
    const fault = (error as Error).message.replace(/\s+/g, " ").slice(0, 100);
    throw new InputError(name, undefined, `this is not whole JSON: ${fault}; is the file cut off?`);
  }
}

function readOsrm(source: Source, size: number): Roads {
  const fail = (cause: string): never => {
    throw new InputError(source.name, undefined, cause);
  };
  function square(key: string, rows: unknown): Float64Array {
    if (!Array.isArray(rows) || rows.length !== size)
      return fail(
        `"${key}" must have a row for each of the ${size} stops, the depot too, but has ${Array.isArray(rows) ? rows.length : 0}`,
      );
    for (const [from, row] of rows.entries()) {
      if (!Array.isArray(row) || row.length !== size)
        fail(`row ${from + 1} of "${key}" must have ${size} entries; ask for all sources and destinations`);
      const to = row.findIndex(
        (value: unknown) => value !== null && !(typeof value === "number" && isWithin(WEIGHT, value)),
      );
      if (to >= 0)
        fail(
          `row ${from + 1}, entry ${to + 1} of "${key}" must be null or ${describeRange(WEIGHT)}, not ${quote(String(row[to]))}`,
        );
    }
    return withZeroDiagonal(flattened(rows, size), size);
  }

  const { code = "Ok", message, distances, durations, isBare } = parseJson(source);
  if (code !== "Ok")
    fail(`OSRM answered ${quote(String(code))}${message ? `, ${quote(String(message))}` : ""}; mend the request`);
  if (distances === undefined)
    fail('there are no "distances"; ask OSRM\'s table service with annotations=distance,duration');
  const matrix = square("distances", distances);
  if (durations === undefined) return { matrix, unit: isBare ? undefined : "m" };
  const minutes = square("durations", durations).map((seconds) => seconds / 60);
  for (const [arc, time] of minutes.entries()) if (time === Infinity) matrix[arc] = Infinity;
  return { matrix, durations: minutes, unit: "m" };
}

/** The place in the matrix of each stop: by name if the matrix has the stops' names, and else in order. */
function placesOf(
  labels: string[] | undefined,
  namings: string[][],
  refuse: (cause: string) => never,
): number[] | undefined {
  if (!labels) return undefined;
  const placeOf = new Map(labels.map((label, place) => [label, place]));
  for (const names of namings) {
    if (names.every((name, place) => name === labels[place])) return undefined;
    const places = names.map((name) => placeOf.get(name) ?? -1);
    if (!places.includes(-1) && new Set(places).size === places.length) return places;
  }
  const [names = []] = namings;
  const isCounting = labels.every((label, place) => Number(label) === Number(labels[0]) + place);
  const moved = names.find((name, place) => placeOf.has(name) && labels[place] !== name);
  const missing = names.find((name) => !placeOf.has(name));
  if (moved === undefined || isCounting) return undefined;
  return refuse(
    `${quote(moved)} is not in the stops' order, and ${missing === undefined ? "a name is repeated" : `${quote(missing)} is missing`}; use the same names in both files`,
  );
}

function readSquareTable(source: Source, size: number, namings: string[][], warn: Warn): Roads {
  const fail = (line: number | undefined, cause: string): never => {
    throw new InputError(source.name, line, cause);
  };
  const all = readCells(source);
  const titles = Math.max(
    0,
    all.rows.findIndex((row) => row.filter((cell) => cell !== "").length >= Math.min(2, size - 1)),
  );
  const [rows, lines] = [all.rows.slice(titles), all.lines.slice(titles)];
  const indent = rows.reduce(
    (least, row) =>
      Math.min(
        least,
        row.findIndex((cell) => cell !== ""),
      ),
    Infinity,
  );
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell !== "") + 1 - indent), size);
  const [hasHeader, hasLabels] = [rows.length > size, width > size];
  const needs = `${size} stops, the depot included, need a square of ${size} rows and columns, with or without names`;
  if (rows.length < size || rows.length > size + 1 || width > size + 1)
    fail(
      lines.at(-1),
      `the matrix has ${rows.length} rows of ${(rows.at(-1)?.length ?? indent) - indent || 0} cells; ${needs}`,
    );
  const firstColumn = indent + Number(hasLabels);
  const body = rows.slice(Number(hasHeader));
  const header = hasHeader
    ? rows[0].slice(0, rows[0].findLastIndex((cell) => cell !== "") + 1).slice(-size)
    : undefined;
  // One stop too many would pass for names, but for its zeros.
  if (hasHeader && hasLabels && rows.every((row, place) => row[indent + place] === "0"))
    fail(lines[0], `the matrix has ${size + 1} rows and columns of distances; ${needs}`);
  if (
    hasHeader &&
    !hasLabels &&
    header?.every((cell) => /^[\d.]+$/.test(cell)) &&
    body.some((row, place) => Number(row[indent + place]) > 0)
  )
    fail(lines.at(-1), `the matrix has ${size + 1} rows of distances; ${needs}`);
  const labels = hasLabels ? body.map((row) => row[indent]) : undefined;
  const [rowPlaces, columnPlaces] = [labels ?? header, header ?? labels].map((given) =>
    placesOf(given, namings, (cause) => fail(lines[0], cause)),
  );
  if (rowPlaces ?? columnPlaces)
    warn(`${source.name}: its order is not that of the stops, so they are matched by name`);

  const numbers = new WrittenNumbers(() => body.flatMap((row) => row.slice(firstColumn)));
  const matrix = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    const row = rowPlaces?.[from] ?? from;
    for (let to = 0; to < size; to++) {
      const column = firstColumn + (columnPlaces?.[to] ?? to);
      const cell = from === to ? "0" : (body[row][column] ?? "");
      const refuse = (cause: string) => fail(lines[row + Number(hasHeader)], `column ${column + 1}: ${cause}`);
      if (cell === "") refuse("the distance is missing; write it, or null for no road");
      const value = /^\d+$/.test(cell) ? Number(cell) : NO_ROAD.test(cell) ? Infinity : numbers.read(cell);
      if (typeof value === "string") return refuse(value);
      if (value !== Infinity && !isWithin(WEIGHT, value))
        refuse(`expected ${describeRange(WEIGHT)}, found ${value}; write null for no road`);
      matrix[from * size + to] = value;
    }
  }
  return { matrix };
}

/** `namings` are the columns that name the stops. */
export function readRoads(source: Source, size: number, namings: string[][], warn: Warn): Roads {
  return /^\s*[[{]/.test(source.text) ? readOsrm(source, size) : readSquareTable(source, size, namings, warn);
}

/** A node that no chain of roads leads to from the depot, or back from. */
export function strandedNode(
  matrix: Float64Array,
  size: number,
  depot: number,
  direction: "to" | "from",
): number | undefined {
  const reached = [depot];
  let others = Array.from({ length: size }, (_, node) => node).filter((node) => node !== depot);
  for (const node of reached) {
    const isLinked = (other: number) =>
      matrix[direction === "to" ? node * size + other : other * size + node] < Infinity;
    reached.push(...others.filter(isLinked));
    others = others.filter((other) => !isLinked(other));
  }
  return others[0];
}
