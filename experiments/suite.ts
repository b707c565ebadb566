import { parseDecimal } from "../common/basics/decimals.ts";
import { InputError, quote, type Warn } from "../common/basics/errors.ts";
import { unknownName } from "../common/basics/values.ts";
import { LINE_END } from "../common/formats/text/lines.ts";
import type { Source } from "../common/formats/text/source.ts";

export interface SuiteRow {
  problem: string;
  /** As it is written. */
  instance: string;
  seconds: number;
  bestKnownCost?: number;
  bestKnownRoutes?: number;
  /** They say what the instance means, so they go to the solver and the validator alike. */
  options: string[];
  line: number;
}

const REQUIRED_COLUMNS = ["problem", "instance", "seconds"];
const COLUMNS = [...REQUIRED_COLUMNS, "routes", "bks", "options"];

const HEADER_DELIMITER = /\b(?:problem|instance|seconds)"? *([\t;,])/i;

/** Spreadsheets put quotes around some cells. */
function cellsOf(line: string, delimiter: string): string[] {
  const cell = new RegExp(`(?<=^|${delimiter}) *(?:"((?:[^"]|"")*)" *(?=${delimiter}|$)|([^${delimiter}]*))`, "g");
  return Array.from(line.matchAll(cell), ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim());
}

export function readSuite({ name, lines, text }: Source, warn: Warn): SuiteRow[] {
  const [, delimiter = "\t"] = HEADER_DELIMITER.exec(lines.filter((row) => !row.startsWith("#")).join("\n")) ?? [];
  const table = lines
    .map((row, index) => ({ cells: cellsOf(row, delimiter), line: index + 1 }))
    .filter(({ cells }) => cells.some((cell) => cell !== "") && !cells[0].startsWith("#"));
  const headerIndex = table.findIndex(({ cells }) =>
    cells.some((cell) => REQUIRED_COLUMNS.includes(cell.toLowerCase())),
  );
  const columns = table[headerIndex]?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const missing = REQUIRED_COLUMNS.find((column) => !columns.includes(column));
  if (missing) {
    const cause = `no column ${quote(missing)}: a suite is tab-separated, with the header problem instance seconds bks options`;
    throw new InputError(name, table[Math.max(0, headerIndex)]?.line, cause);
  }
  if (headerIndex === table.length - 1)
    throw new InputError(name, table[headerIndex].line, "no rows follow the header");
  for (const column of columns.filter((own) => own !== "" && !COLUMNS.includes(own)))
    warn(`${name}:${table[headerIndex].line}: ignoring the ${unknownName("column", column, COLUMNS).message}`);

  // Lines come trimmed, but where the first column may be empty, a leading tab ends a cell.
  const keepsTabs = delimiter === "\t" && !REQUIRED_COLUMNS.includes(columns[0]);
  const leadingTabs = text.split(LINE_END).map((row) => row.search(/[^\t]|$/));
  const indent = leadingTabs[table[headerIndex].line - 1];

  return table.slice(headerIndex + 1).map(({ cells, line }) => {
    const emptyCells = keepsTabs ? Math.max(0, leadingTabs[line - 1] - indent) : 0;
    const cell = (column: string) => cells[columns.indexOf(column) - emptyCells] ?? "";
    const positive = (column: string) => {
      const value = parseDecimal(delimiter === ";" ? cell(column).replace(",", ".") : cell(column));
      if (value > 0) return value;
      throw new InputError(name, line, `${column} must be a number above 0, not ${quote(cell(column))}`);
    };
    return {
      problem: cell("problem").toLowerCase(),
      instance: cell("instance"),
      seconds: positive("seconds"),
      bestKnownCost: cell("bks") === "" ? undefined : positive("bks"),
      bestKnownRoutes: cell("routes") === "" ? undefined : positive("routes"),
      options: cell("options").match(/\S+/g) ?? [],
      line,
    };
  });
}
