// A table from any of the files that may hold one: delimited text, ARFF or a workbook.
import { InputError, quote, type Warn } from "../../../common/basics/errors.ts";
import type { Input } from "../../../common/basics/options.ts";
import { unknownName } from "../../../common/basics/values.ts";
import { readAs, TABLE_FILE } from "../../../common/formats/diagnosis.ts";
import { isArff, readArff } from "../../../common/formats/text/arff.ts";
import { type Source, sourceOf } from "../../../common/formats/text/source.ts";
import { readTable, type Table } from "../../../common/formats/text/spreadsheet.ts";

interface FileOptions {
  hasHeader?: boolean;
  sheet?: string;
}

function sheetOf(source: Source, wanted: string | undefined, warn: Warn): Source {
  const { name, workbook } = source;
  if (!workbook) return source;
  const names = [...workbook.sheets.keys()];
  const sheet = names.find((own) => wanted === undefined || own.toLowerCase() === wanted.toLowerCase());
  if (sheet === undefined) throw new InputError(name, undefined, unknownName("sheet", String(wanted), names).message);
  if (wanted === undefined && names.length > 1)
    warn(`${name}: read ${quote(sheet)}, the largest of ${names.length} sheets; --sheet names another`);
  if (workbook.mergesRows)
    warn(`${name}: a cell that is merged over several rows counts for the first alone; unmerge and fill it`);
  return workbook.sheets.get(sheet) as Source;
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
  const source = sheetOf(sourceOf(input), sheet, warn);
  const content = readAs(TABLE_FILE, source, () => {
    const table = isArff(source)
      ? readArff(source)
      : readTable(source, { hasHeader, cure: "give --no-header, or --header if it is one" });
    return interpret(table, warn);
  });
  for (const warning of warnings) onWarning(warning);
  return content;
}
