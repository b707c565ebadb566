// Tables as spreadsheets save them: any of three delimiters, quoted cells, a title above the header, empty rows and columns.

import { InputError } from "../../basics/errors.ts";
import { wordsOf } from "./lines.ts";
import { papaParse } from "./papa-parse.ts";
import type { Source } from "./source.ts";
import { findHeader, isFilled, looksLikeData, PREVIEWED_ROWS } from "./table-header.ts";
import { MOST_CELLS } from "./workbook.ts";

export interface Table {
  name: string;
  header: string[];
  headerLine: number;
  /** As wide as the header, and not trimmed. */
  rows: string[][];
  /** The line on which each row starts. */
  lines: number[];
  /** Where the file declares them, as ARFF does. Only an empty cell is then missing. */
  types?: ("numeric" | "nominal" | "string")[];
}

type Rows = Pick<Table, "rows" | "lines">;

export interface HeaderOptions {
  hasHeader?: boolean;
  cure?: string;
}

const DELIMITERS = ["\t", ";", ","];
const PREVIEWED_LENGTH = 2 ** 23;
/** A header whose names are quoted, and parted by blanks. */
const QUOTED_NAMES = /^(\s*#.*[\r\n])*\s*"[^"\r\n]*" +"/;
/** What a spreadsheet would run as a formula. A sign or a signed number is none. */
const FORMULA = /^(?![+-]?\d*(\.\d*)?$)[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",\r\n\ufeff]|^ | $/;
const NEEDS_CARE = /[",\r\n\ufeff]|^[ =+\-@\t]| $/;

/** The one that splits the largest share of rows alike. Decimal commas can do that too, so the comma wins no tie. */
function findDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = papaParse().parse<string[]>(text, {
      delimiter,
      newline: "\n",
      preview: PREVIEWED_ROWS,
      fastMode: false,
    });
    const widths = data.map(({ length }) => length).filter((width) => width > 1);
    return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length / data.length));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Counts before parsing, which takes many times the memory of the text. */
function refuseTooManyCells(name: string, text: string, delimiter: string): void {
  let [line, cells, isQuoted] = [1, 0, false];
  for (let position = 0; position < text.length && text.length > MOST_CELLS; position++) {
    const character = text[position];
    if (character === '"') isQuoted = !isQuoted;
    if (!isQuoted && (character === delimiter || character === "\n") && ++cells > MOST_CELLS) {
      throw new InputError(name, line, `the table has more cells than the limit of ${MOST_CELLS}`);
    }
    if (character === "\n") line++;
  }
}

function readRows({ name, text: written }: Source): Rows {
  const text = written.replace(/\r+\n?/g, "\n");
  const rows: string[][] = [];
  const lines: number[] = [];
  let [line, position] = [1, 0];
  const delimiter = findDelimiter(text.slice(0, PREVIEWED_LENGTH));
  refuseTooManyCells(name, text, delimiter);
  papaParse().parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.length > 0)
        throw new InputError(name, line, "a quoted cell is not closed, or has text after its closing quote");
      const isRemark = data.length === 1 && data[0].startsWith("#");
      if (data.some(isFilled) && !isRemark) {
        rows.push(data);
        lines.push(line);
      }
      for (; position < meta.cursor; line++) position = text.indexOf("\n", position) + 1 || text.length;
    },
  });
  return { rows, lines };
}

/** The trimmed cells of a file that need have no header. Where no delimiter parts them, blanks do. */
export function readCells(source: Source): Rows {
  const { rows, lines } = readRows(source);
  const isDelimited = 2 * rows.filter(({ length }) => length > 1).length > rows.length;
  const cellsOf = (row: string[]) => (isDelimited ? row.map((cell) => cell.trim()) : wordsOf(row.join(",").trim()));
  return { rows: rows.map(cellsOf), lines };
}

/** As R writes a table by default. */
function partedByBlanks({ name, lines: all }: Source): Rows {
  const lines = [...all.keys()].filter((index) => /^[^#]/.test(all[index])).map((index) => index + 1);
  const unquoted = (cell: string) => cell.replace(/^"(.*)"$/, "$1").replaceAll('\\"', '"');
  const rows = lines.map((line) => (all[line - 1].match(/"(?:[^"\\]|\\.)*"?|\S+/g) ?? []).map(unquoted));
  if (rows.length > 2 && rows[0].length > 1 && rows.slice(2).every(({ length }) => length === rows[1].length))
    return { rows, lines };
  throw new InputError(name, 1, "expected a table of columns parted by commas, semicolons or tabs");
}

/** Names the columns by their numbers, below any title. */
function withNumberedHeader({ rows, lines }: Rows): Rows {
  const first = Math.max(
    0,
    rows.findIndex((row) => row.filter(isFilled).length > 1),
  );
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(isFilled) + 1), 0);
  const header = Array.from({ length: width }, (_, column) => String(column + 1));
  return { rows: [header, ...rows.slice(first)], lines: [lines[first], ...lines.slice(first)] };
}

/** A heading that comes again gets its count, as in "colour (2)". */
export function distinctHeadings(header: string[]): string[] {
  const counts = new Map<string, number>();
  return header.map((heading) => {
    const count = (counts.get(heading.normalize()) ?? 0) + 1;
    counts.set(heading.normalize(), count);
    return count > 1 && heading !== "" ? `${heading} (${count})` : heading;
  });
}

/** Unless the caller knows whether there is a header, a first row that looks like data is refused, with the `cure`. */
export function readTable(source: Source, { hasHeader, cure = "add one" }: HeaderOptions = {}): Table {
  const { name } = source;
  let all = QUOTED_NAMES.test(source.text) ? partedByBlanks(source) : readRows(source);
  if (all.rows.length === 0) throw new InputError(name, undefined, "the file is empty");
  const isOneColumn = hasHeader !== undefined && !/\s/.test(all.rows[all.rows.length - 1][0].trim());
  if (findHeader(all.rows) < 0 && !isOneColumn) all = partedByBlanks(source);
  if (hasHeader === false) all = withNumberedHeader(all);
  const headerRow = Math.max(0, findHeader(all.rows));
  const [header, headerLine] = [all.rows[headerRow].map((cell) => cell.trim()), all.lines[headerRow]];
  // Files that were joined, and printed pages, repeat the header.
  const isData = (_: unknown, row: number) =>
    row > headerRow &&
    (hasHeader === false || header.some((heading, column) => all.rows[row][column]?.trim() !== heading));
  const [rows, lines] = [all.rows.filter(isData), all.lines.filter(isData)];
  if (rows.length === 0) throw new InputError(name, headerLine, "the table has a header but no rows");
  const namedWidth = header.findLastIndex(isFilled) + 1;
  // A stray cell in a few rows is no sign that all are named.
  const areRowsNamed =
    rows.every((row) => row.length === header.length + 1) &&
    2 * rows.filter((row) => isFilled(row[namedWidth])).length > rows.length;
  if (areRowsNamed) header.unshift("");
  if (hasHeader === undefined && looksLikeData(header, rows))
    throw new InputError(name, headerLine, `expected a header that names the columns, found a row of data; ${cure}`);
  const width = header.findLastIndex(isFilled) + 1;
  for (const [index, row] of rows.entries()) {
    if (row.length >= width && !row.slice(width).some(isFilled)) continue;
    const standard = hasHeader === false ? "another" : `the header on line ${headerLine}`;
    throw new InputError(name, lines[index], `this row has ${row.length} cells, but ${standard} has ${width}`);
  }
  const kept = [...header.keys()].filter(
    (column) => header[column] !== "" || rows.some((row) => isFilled(row[column])),
  );
  if (kept.length === header.length) return { name, header: distinctHeadings(header), headerLine, rows, lines };
  const narrowed = (row: string[]) => kept.map((column) => row[column]);
  return { name, header: distinctHeadings(narrowed(header)), headerLine, rows: rows.map(narrowed), lines };
}

/** Written here because the library's writer takes seconds for a plan of 100,000 stops, which a time limit cannot spare. */
export function formatCsv(rows: (string | number)[][], guardsFormulas = true): string {
  function cellOf(value: string | number): string | number {
    if (typeof value === "number" || !NEEDS_CARE.test(value)) return value;
    const isFormula = guardsFormulas && FORMULA.test(value);
    return isFormula || NEEDS_QUOTES.test(value) ? `"${isFormula ? "'" : ""}${value.replaceAll('"', '""')}"` : value;
  }
  return `${rows.map((row) => row.map(cellOf).join()).join("\n")}\n`;
}
