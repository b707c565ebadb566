// Tables as spreadsheets save them: any of three delimiters, quoted cells, a title above the header, empty rows and columns.
import Papa from "papaparse";
import { InputError, quote } from "../../basics/errors.ts";
import { wordsOf } from "./lines.ts";
import type { Source } from "./source.ts";

export interface Table {
  name: string;
  header: string[];
  headerLine: number;
  /** As wide as the header, and not trimmed. */
  rows: string[][];
  /** The line on which each row starts. */
  lines: number[];
}

export const MOST_CELLS = 50_000_000;
const DELIMITERS = ["\t", ";", ","];
/** The delimiter and the header are sought among this many rows. */
const PREVIEWED_ROWS = 30;
const PREVIEWED_LENGTH = 2 ** 23;
/** What a spreadsheet would run as a formula. A sign or a signed number is none. */
const FORMULA = /^(?![+-]?\d*\.?\d*$)[=+\-@\t\r]/;

const isFilled = (cell: string | undefined) => cell !== undefined && cell.trim() !== "";

/** The one that splits the most rows alike. Decimal commas can do that too, so the comma wins no tie. */
function findDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: PREVIEWED_ROWS, fastMode: false });
    const widths = data.map(({ length }) => length).filter((width) => width > 1);
    return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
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

function readRows({ name, text: written }: Source): Pick<Table, "rows" | "lines"> {
  const text = written.replace(/^\ufeff/, "").replace(/\r+\n?/g, "\n");
  const rows: string[][] = [];
  const lines: number[] = [];
  let [line, position] = [1, 0];
  const delimiter = findDelimiter(text.slice(0, PREVIEWED_LENGTH));
  refuseTooManyCells(name, text, delimiter);
  Papa.parse<string[]>(text, {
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
export function readCells(source: Source): Pick<Table, "rows" | "lines"> {
  const { rows, lines } = readRows(source);
  const isDelimited = 2 * rows.filter(({ length }) => length > 1).length > rows.length;
  const cellsOf = (row: string[]) => (isDelimited ? row.map((cell) => cell.trim()) : wordsOf(row.join(",").trim()));
  return { rows: rows.map(cellsOf), lines };
}

const isFraction = (cell: string) => /^\s*-?\d*[.,]\d+\s*$/.test(cell);

/** The first row that names all the columns in use. It may leave out the ids, as R and pandas do, if numbers follow it. */
function findHeader(rows: string[][]): number {
  const filledCounts = rows.slice(0, PREVIEWED_ROWS).map((row) => row.filter(isFilled).length);
  const most = Math.max(2, ...filledCounts);
  const precedesData = (row: number) => rows[row + 1]?.some((cell) => /^\s*\d+\s*$/.test(cell) || isFraction(cell));
  return filledCounts.findIndex(
    (count, row) =>
      count === most || (count > 1 && count === most - 1 && (!isFilled(rows[row][0]) || precedesData(row))),
  );
}

export function readTable(source: Source): Table {
  const { name } = source;
  const all = readRows(source);
  if (all.rows.length === 0) throw new InputError(name, undefined, "the file is empty");
  const headerRow = findHeader(all.rows);
  if (headerRow < 0) throw new InputError(name, 1, "expected a table of columns parted by commas, semicolons or tabs");
  const header = all.rows[headerRow].map((cell) => cell.trim());
  const [rows, lines] = [all.rows.slice(headerRow + 1), all.lines.slice(headerRow + 1)];
  if (rows.length === 0) throw new InputError(name, all.lines[headerRow], "the table has a header but no rows");
  if (2 * header.filter(isFraction).length >= header.length)
    throw new InputError(name, all.lines[headerRow], "expected a header that names the columns, found numbers");
  if (rows.every((row) => row.length === header.length + 1 && isFilled(row.at(-1)))) header.unshift("");
  const width = header.findLastIndex(isFilled) + 1;
  for (const [index, row] of rows.entries()) {
    if (row.length >= width && !row.slice(width).some(isFilled)) continue;
    throw new InputError(
      name,
      lines[index],
      `this row has ${row.length} cells, but the header on line ${all.lines[headerRow]} has ${width}`,
    );
  }
  const seen = new Set<string>();
  for (const column of header.filter(isFilled)) {
    if (seen.has(column)) throw new InputError(name, all.lines[headerRow], `two columns are named ${quote(column)}`);
    seen.add(column);
  }
  const kept = [...header.keys()].filter(
    (column) => header[column] !== "" || rows.some((row) => isFilled(row[column])),
  );
  const headerLine = all.lines[headerRow];
  if (kept.length === header.length) return { name, header, headerLine, rows, lines };
  const narrowed = (row: string[]) => kept.map((column) => row[column]);
  return { name, header: narrowed(header), headerLine, rows: rows.map(narrowed), lines };
}

export function formatCsv(rows: (string | number)[][], guardsFormulas = true): string {
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: guardsFormulas && FORMULA })}\n`;
}
