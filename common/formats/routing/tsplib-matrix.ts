import { quote } from "../../basics/errors.ts";
import type { Range } from "../../basics/values.ts";
import type { TsplibDocument } from "./tsplib-document.ts";

/** The columns that a layout lists for one row, from the first up to but not including the second. */
type Span = (row: number, size: number) => [number, number];

const upper: Span = (row, size) => [row + 1, size];
const lower: Span = (row) => [0, row];
const upperWithDiagonal: Span = (row, size) => [row, size];
const lowerWithDiagonal: Span = (row) => [0, row + 1];

// A triangle by columns is the opposite triangle by rows, since such matrices are symmetric.
const LAYOUTS = new Map<string, Span>([
  ["FULL_MATRIX", (_, size) => [0, size]],
  ["UPPER_ROW", upper],
  ["LOWER_ROW", lower],
  ["UPPER_DIAG_ROW", upperWithDiagonal],
  ["LOWER_DIAG_ROW", lowerWithDiagonal],
  ["UPPER_COL", lower],
  ["LOWER_COL", upper],
  ["UPPER_DIAG_COL", lowerWithDiagonal],
  ["LOWER_DIAG_COL", upperWithDiagonal],
]);

/** Keeps the sum over any solution an exact integer. */
export const LARGEST_WEIGHT = 1e11;
export const WEIGHT: Range = { min: 0, max: LARGEST_WEIGHT };

/** The full matrix, row by row. The diagonal is 0, whatever filler the file has there. */
export function readMatrix(document: TsplibDocument, size: number): Float64Array {
  const format = document.require("EDGE_WEIGHT_FORMAT");
  const layout = document.word(format.name) ?? "";
  const spanOf =
    LAYOUTS.get(layout) ??
    document.fail(format.line, `EDGE_WEIGHT_FORMAT ${quote(layout)} is none of ${[...LAYOUTS.keys()].join(", ")}`);
  const section = document.require("EDGE_WEIGHT_SECTION");
  const spans = Array.from({ length: size }, (_, row) => spanOf(row, size));
  const expected = spans.reduce((sum, [first, end]) => sum + end - first, 0);
  const needs = `${layout} with DIMENSION ${size} needs`;

  const matrix = new Float64Array(size * size);
  const isMirrored = layout !== "FULL_MATRIX";
  const { scale } = document;
  let count = 0;
  let row = 0;
  let column = spans[0][0];
  document.forEachRow(section, (weights, line) => {
    for (const written of weights) {
      const weight = scale === 1 ? written : Math.round(scale * written);
      if (++count > expected)
        document.fail(line, `${section.name} has more than the ${expected} numbers that ${needs}`);
      while (column >= spans[row][1]) column = spans[++row][0];
      if (row !== column) {
        if (weight < 0 || weight > LARGEST_WEIGHT) {
          document.fail(line, `distance ${weight} is outside the range 0 to ${LARGEST_WEIGHT}`);
        }
        matrix[row * size + column] = weight;
        if (isMirrored) matrix[column * size + row] = weight;
      }
      column++;
    }
  });
  if (count < expected) {
    document.fail(section.lastLine, `${section.name} ends after ${count} numbers, but ${needs} ${expected}`);
  }
  return matrix;
}
