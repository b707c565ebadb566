// Roads in a square table, or in one half of it.

import { InputError } from "../../basics/errors.ts";
import type { DistanceUnit } from "../routing/tsplib-graph.ts";
import { unitIn } from "../stops/headings.ts";
import { splitUnit, unitNamed } from "../stops/units.ts";
import type { Source } from "../text/source.ts";
import { readCells } from "../text/spreadsheet.ts";
import { WrittenNumbers } from "../text/written-numbers.ts";
import { NO_ROAD } from "./missing-roads.ts";
import type { RoadRequest, Roads } from "./request.ts";
import { type Layout, layoutOf } from "./square-layout.ts";

const SAMPLED_ROWS = 100;

/** Where one half of the table is all blank or 0, the other half holds for both directions. */
function mirrorHalf(matrix: Float64Array, { rowOf }: Layout): void {
  const size = rowOf.length;
  for (const side of [1, -1]) {
    const isInHalf = (arc: number) => Math.sign(rowOf[Math.floor(arc / size)] - rowOf[arc % size]) === side;
    if (matrix.some((distance, arc) => distance > 0 && isInHalf(arc))) continue;
    // Between two stops, a 0 for the way back may well be meant.
    for (let arc = 0; arc < matrix.length; arc++)
      if (isInHalf(arc) && (size > 2 || Number.isNaN(matrix[arc])))
        matrix[arc] = matrix[(arc % size) * size + Math.floor(arc / size)];
    return;
  }
}

export function readSquare(source: Source, request: RoadRequest): Roads {
  const { rows, lines } = readCells(source);
  const fail = (row: number, cause: string): never => {
    throw new InputError(source.name, lines[row], cause);
  };
  const layout = layoutOf(rows, request, fail);
  const { rowOf, columnOf, caption } = layout;
  const size = rowOf.length;
  if (caption.some((text) => /duration|time|minutes|seconds/i.test(text)))
    fail(0, "these are travel times, and distances are needed; give a list of pairs with both, or a service's reply");
  let unit = caption.map((text) => unitIn(text, ["distance"])).find(Boolean);
  const numbers = new WrittenNumbers(() => rowOf.map((row) => columnOf.map((column) => rows[row]?.[column] ?? "")));

  /** NaN for a blank. */
  function distanceAt(row: number, column: number): number {
    const cell = rows[row]?.[column] ?? "";
    if (/^\d+$/.test(cell)) return Number(cell);
    if (cell === "" || cell === "-") return Number.NaN;
    if (NO_ROAD.test(cell)) return Infinity;
    const [number, word] = splitUnit(cell);
    const own = word ? unitNamed(word, ["distance"]) : undefined;
    unit ??= own;
    const value = numbers.read(own ? number : cell);
    if (typeof value === "number" && value >= 0) return own && unit ? (value * own.size) / unit.size : value;
    const cause = typeof value === "number" ? `expected a distance, found ${value}` : value;
    return fail(row, `column ${column + 1}: ${cause}${cause.includes("; ") ? "" : "; write null for no road"}`);
  }

  const matrix = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++)
      matrix[from * size + to] = rowOf[from] === rowOf[to] ? 0 : distanceAt(rowOf[from], columnOf[to]);
  }
  const sampled = rowOf.slice(0, SAMPLED_ROWS);
  const doubtful = numbers.doubtfulPoint(sampled.flatMap((row) => columnOf.map((column) => rows[row]?.[column] ?? "")));
  if (doubtful) fail(sampled[Math.floor(doubtful.index / size)], doubtful.cause);
  mirrorHalf(matrix, layout);
  const blank = matrix.findIndex(Number.isNaN);
  if (blank >= 0)
    fail(
      rowOf[Math.floor(blank / size)],
      `column ${columnOf[blank % size] + 1}: the distance is missing; write it, or null for no road`,
    );
  return { matrix, unit: unit?.name as DistanceUnit | undefined };
}
