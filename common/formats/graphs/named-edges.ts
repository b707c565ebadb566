// One edge a line, between vertices that have names.

import { parseDecimal } from "../../basics/decimals.ts";
import { InputError, type Warn } from "../../basics/errors.ts";
import { plainName } from "../text/named-columns.ts";
import type { Source } from "../text/source.ts";
import { readCells } from "../text/spreadsheet.ts";
import { MOST_COLUMNS, WEIGHTS_UNUSED } from "./edge-list.ts";
import { endColumns } from "./edge-table.ts";
import { type GraphFile, MOST_EDGES, MOST_VERTICES } from "./graph-file.ts";

/** KONECT's mark of a graph whose two columns number the vertices of two sides, each from 1. */
export const BIPARTITE_SIGN = /^\s*%\s*bip\b/i;

const isNumber = (cell = "") => !Number.isNaN(parseDecimal(cell.replace(",", ".")));

/** A first row is a header if it has a header's words for the ends, or a word above numbers. */
function hasHeader([first, second]: string[][]): boolean {
  if (!second) return false;
  const isWordedSo = endColumns(first.map(plainName)) !== undefined;
  // Vertices may well be called "node1" and "node2", and then others are called so too.
  const isLikeVertices = second
    .slice(0, 2)
    .some((cell) => cell.slice(0, -1).toLowerCase() === first[0].slice(0, -1).toLowerCase());
  return (isWordedSo && !isLikeVertices) || (!isNumber(first[2]) && isNumber(second[2]));
}

export function readNamedEdges(source: Source, say: Warn): GraphFile {
  const all = readCells({
    ...source,
    lines: [],
    text: source.text.replace(/^[ \t\ufeff]*[%#].*|[ \t]\{[^{\r\n]*\}[ \t]*$/gm, ""),
  });
  const skipped = Number(hasHeader(all.rows));
  const [rows, lines] = [all.rows.slice(skipped), all.lines.slice(skipped)];
  const fail = (row: number, cause: string): never => {
    throw new InputError(source.name, lines[row], cause);
  };
  if (rows.length === 0) fail(0, "the file is empty");
  if (rows.length > MOST_EDGES) fail(MOST_EDGES, `there are more edges than the limit of ${MOST_EDGES}`);
  const sides = BIPARTITE_SIGN.test(source.text) ? ["L", "R"] : ["", ""];
  const width = rows[0].length;
  const vertexOf = new Map<string, number>();
  const ends = new Int32Array(2 * rows.length);
  for (const [row, cells] of rows.entries()) {
    const isEdge = cells.length === width && cells[0] && cells[1] && (width <= MOST_COLUMNS || skipped > 0);
    if (!isEdge) fail(row, "expected an edge: two vertices, in as many columns as on the other lines");
    for (const end of [0, 1]) {
      const name = sides[end] + cells[end].normalize();
      if (!vertexOf.has(name)) vertexOf.set(name, vertexOf.size);
      ends[2 * row + end] = vertexOf.get(name) as number;
    }
    if (vertexOf.size > MOST_VERTICES) fail(row, `there are more vertices than the limit of ${MOST_VERTICES}`);
  }
  const kind = sides[0]
    ? "a bipartite graph, whose two id spaces are named L1, L2… and R1, R2…"
    : "a list of edges between named vertices";
  const notes = [skipped > 0 && "its first line is a header", rows[0].slice(2).some(Boolean) && WEIGHTS_UNUSED].filter(
    Boolean,
  );
  say([`read as ${kind}`, ...notes].join("; "));
  return { firstId: 1, names: [...vertexOf.keys()], weights: new Float64Array(vertexOf.size).fill(1), ends };
}
