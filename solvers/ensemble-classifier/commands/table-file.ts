// A table from any of the files that may hold one: delimited text, ARFF or a workbook.
import { InputError, quote, type Warn } from "../../../common/basics/errors.ts";
import type { Input } from "../../../common/basics/options.ts";
import { unknownName } from "../../../common/basics/values.ts";
import { readAs, TABLE_FILE } from "../../../common/formats/diagnosis.ts";
import { isArff, readArff } from "../../../common/formats/text/arff.ts";
import { decodeSource, isXlsx, type Source, sourceOf } from "../../../common/formats/text/source.ts";
import { formatCsv, readTable, type Table } from "../../../common/formats/text/spreadsheet.ts";
import { askAndWait } from "../../../common/threads/worker-pool.ts";
import type { Sheet, Workbook } from "./workbook-worker.ts";
import workerSource from "./workbook-worker.ts?bundled";

interface FileOptions {
  hasHeader?: boolean;
  sheet?: string;
}

const sizeOf = ({ rows }: Sheet) => rows.length * rows[0].length;

/** A sheet as the CSV file that it would be saved as. */
function sheetOf(name: string, content: Uint8Array, wanted: string | undefined, warn: Warn): Source {
  const refusal = (cause: string) => new InputError(name, undefined, cause);
  const workbook = askAndWait<Workbook>(workerSource, content);
  if (!workbook) throw refusal("the workbook is damaged or cannot be read; save its sheet as CSV");
  const sheets = workbook.sheets
    .filter(({ rows }) => rows.length > 0)
    .sort((first, second) => sizeOf(second) - sizeOf(first));
  if (sheets.length === 0) throw refusal("the workbook is empty");
  const sheet = sheets.find((own) => wanted === undefined || own.name.toLowerCase() === wanted.toLowerCase());
  const names = sheets.map((own) => own.name);
  if (!sheet) throw refusal(unknownName("sheet", String(wanted), names).message);
  if (wanted === undefined && sheets.length > 1)
    warn(`${name}: read ${quote(sheet.name)}, the largest of ${sheets.length} sheets; --sheet names another`);
  if (workbook.mergesRows)
    warn(`${name}: a cell that is merged over several rows counts for the first alone; unmerge and fill it`);
  return decodeSource(name, Buffer.from(formatCsv(sheet.rows, false)));
}

/** Warnings come only once all is read, so that a refusal is one line. */
export function readTableFile<Content>(
  input: Input,
  { hasHeader, sheet }: FileOptions,
  onWarning: Warn,
  interpret: (table: Table, warn: Warn) => Content,
): Content {
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const source = sourceOf(input, (name, bytes) => {
    return isXlsx(name, bytes) ? sheetOf(name, bytes, sheet, warn) : decodeSource(name, bytes);
  });
  const content = readAs(TABLE_FILE, source, () => {
    const table = isArff(source)
      ? readArff(source)
      : readTable(source, { hasHeader, cure: "give --no-header, or --header if it is one" });
    return interpret(table, warn);
  });
  for (const warning of warnings) onWarning(warning);
  return content;
}
