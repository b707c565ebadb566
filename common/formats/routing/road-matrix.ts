// Road distances between the stops of a table: a square table, or the JSON of OSRM's table service.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import { describeRange, isWithin, type Range } from "../../basics/values.ts";
import { flattened } from "../text/given-values.ts";
import type { Source } from "../text/source.ts";
import { readCells } from "../text/spreadsheet.ts";
import { WrittenNumbers } from "../text/written-numbers.ts";
import { layoutOf } from "./matrix-layout.ts";
import { LARGEST_WEIGHT } from "./tsplib-matrix.ts";

/** Both are row by row, with Infinity for no road. */
export interface Roads {
  matrix: Float64Array;
  /** In minutes. */
  durations?: Float64Array;
  unit?: "m";
}

export const WEIGHT: Range = { min: 0, max: LARGEST_WEIGHT };
const NO_ROAD = /^(null|none|inf|infinity|∞)$/i;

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

function readSquareTable(source: Source, size: number, namings: string[][], warn: Warn): Roads {
  const { rows, lines } = readCells(source);
  const fail = (row: number, cause: string): never => {
    throw new InputError(source.name, lines[row], cause);
  };
  const { rowOf, columnOf } = layoutOf(rows, size, namings, fail);
  if ([rowOf, columnOf].some((places) => places.some((place, stop) => place < places[stop - 1])))
    warn(`${source.name}: its order is not that of the stops, so they are matched by name`);
  const numbers = new WrittenNumbers(() => rowOf.map((row) => columnOf.map((column) => rows[row][column] ?? "")));
  const matrix = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    const row = rowOf[from];
    for (let to = 0; to < size; to++) {
      const column = columnOf[to];
      const cell = from === to ? "0" : (rows[row][column] ?? "");
      const refuse = (cause: string) => fail(row, `column ${column + 1}: ${cause}`);
      if (cell === "") refuse("the distance is missing; write it, or null for no road");
      const value = /^\d+$/.test(cell) ? Number(cell) : NO_ROAD.test(cell) ? Infinity : numbers.read(cell);
      if (typeof value === "string") return refuse(value.includes("; ") ? value : `${value}; write null for no road`);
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
