// A spreadsheet of edges, whose header says which columns are the ends.

import { InputError } from "../../basics/errors.ts";
import { plainName, possibleHeaders } from "../text/named-columns.ts";
import type { Source } from "../text/source.ts";
import { formatCsv, readCells } from "../text/spreadsheet.ts";

const END_HEADINGS = [
  /^((source|from|src)(node|vertex|id)*|(node|vertex|id|gene|protein)[1a])$/,
  /^((target|to|dst|destination)(node|vertex|id)*|(node|vertex|id|gene|protein)[2b])$/,
];

export function endColumns(names: string[]): number[] | undefined {
  const columns = END_HEADINGS.map((heading) => names.findIndex((name) => heading.test(name)));
  return columns.includes(-1) ? undefined : columns;
}

/** Where such a table is more than a plain list, the list of its edges, each on the line that it had. */
export function asEdgeList(source: Source): Source | undefined {
  const headers = possibleHeaders(source.text).filter((names) => names.length > 0);
  const place = headers.findIndex(endColumns);
  if (place < 0 || (place === 0 && headers[0].length <= 3 && endColumns(headers[0])?.every((column) => column < 2)))
    return undefined;
  const { rows, lines } = readCells(source);
  const header = rows.findIndex((row) => endColumns(row.map(plainName)));
  const columns = endColumns(rows[header]?.map(plainName) ?? []);
  if (!columns) return undefined;
  const list: string[][] = Array.from({ length: lines.at(-1) ?? 0 }, () => []);
  for (const [row, line] of [...lines.entries()].slice(header)) {
    list[line - 1] = columns.map((column) => rows[row][column] ?? "");
    if (list[line - 1].includes(""))
      throw new InputError(source.name, line, "this edge lacks an end; add it, or remove the row");
  }
  return { name: source.name, text: formatCsv(list, false), lines: [] };
}
