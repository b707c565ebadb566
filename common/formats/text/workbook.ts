// Excel's workbooks. Their library is asynchronous and readers are not, so it runs on a worker.

import { InputError } from "../../basics/errors.ts";
import { askAndWait } from "../../basics/workers.ts";
import type { Sheet, WorkbookParts } from "./workbook-worker.ts";
import workerSource from "./workbook-worker.ts?bundled";

export const MOST_CELLS = 50_000_000;
/** The library fills the whole rectangle up to the last cell. A large one with so few cells in use has a stray one. */
const SPARSE = { cells: 1_000_000, share: 0.001 };
const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/;
/** Formatting may reach a sheet's last row and column. */
const EMPTY_ELEMENT = /<(?:\w+:)?(?:c|row|dimension) [^<>]*\/>/g;
const EMPTY_ROW = /<(?:\w+:)?row [^<>]*><\/(?:\w+:)?row>/g;
const CELL = /<(?:\w+:)?c (?:[^<>]{0,200} )?r="([A-Z]+)(\d+)"/g;
const MERGED_ROWS = /mergeCell ref="([A-Z]+)(\d+):\1(?!\2")\d+"/;

function refuseStrayCells(name: string, sheet: string): void {
  let [cells, lastRow, lastColumn] = [0, 0, ""];
  for (const [, column, row] of sheet.matchAll(CELL)) {
    cells++;
    lastRow = Math.max(lastRow, Number(row));
    if (column.length > lastColumn.length || (column.length === lastColumn.length && column > lastColumn))
      lastColumn = column;
  }
  const size = lastRow * [...lastColumn].reduce((number, letter) => 26 * number + Number.parseInt(letter, 36) - 9, 0);
  if (size <= Math.min(MOST_CELLS, Math.max(SPARSE.cells, cells / SPARSE.share))) return;
  const cause = size > MOST_CELLS ? `above the limit of ${MOST_CELLS}` : `of which only ${cells} are in use`;
  throw new InputError(
    name,
    undefined,
    `a sheet reaches to ${lastColumn}${lastRow}, which makes ${size} cells, ${cause}; delete the stray cells`,
  );
}

/** The sheets that have cells, the largest first, and whether any cell of one column spans several rows. */
export function readWorkbook(name: string, parts: Map<string, () => Buffer>): { sheets: Sheet[]; mergesRows: boolean } {
  const files: WorkbookParts["files"] = {};
  let mergesRows = false;
  for (const [path, unpack] of parts) {
    if (/\.(xml|rels)$/.test(path)) files[path] = unpack();
    if (!WORKSHEET.test(path)) continue;
    const sheet = String(files[path]).replace(EMPTY_ELEMENT, "").replace(EMPTY_ROW, "");
    refuseStrayCells(name, sheet);
    mergesRows ||= MERGED_ROWS.test(sheet);
    files[path] = Buffer.from(sheet);
  }
  const epoch = /date1904="(1|true)"/.test(String(files["xl/workbook.xml"]))
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, 30);
  const read = askAndWait<Sheet[]>(workerSource, { files, epoch });
  if (!read) throw new InputError(name, undefined, "the workbook is damaged or cannot be read; save its sheet as CSV");
  const sizeOf = ({ rows }: Sheet) => rows.length * rows[0].length;
  const sheets = read.filter(({ rows }) => rows.length > 0).sort((first, second) => sizeOf(second) - sizeOf(first));
  if (sheets.length === 0) throw new InputError(name, undefined, "the workbook is empty");
  return { sheets, mergesRows };
}
