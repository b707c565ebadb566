// Which columns of a table are the ids, the class and the features.
import { InputError, quote } from "../../../common/basics/errors.ts";
import { unknownName } from "../../../common/basics/values.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import { isMissing, keyOf, numberOf } from "./cells.ts";

export const ABSENT = -1;
const ID_NAMES = /^(id|entrez)$/i;
const FIRST_ID_NAMES = /^(|#|no\.?|id|.*[_ ]id|index|entrez|name|symbol|gene|drug|row)$/i;
/** The likeliest first. */
const CLASS_NAMES = [/^class$/, /^class$/i, /^label$/i];

/** By its name, in any case if no name is exactly that. */
export function columnNamed({ name: file, header }: Table, name: string): number {
  const column = header.includes(name)
    ? header.indexOf(name)
    : header.findIndex((own) => own.toLowerCase() === name.toLowerCase());
  if (column < 0) throw new InputError(file, undefined, unknownName("column", name, header).message);
  return column;
}

/** In a name, `*` stands for any text. */
export function columnsMatching(table: Table, names: string[]): number[] {
  return names.flatMap((name) => {
    if (!name.includes("*")) return columnNamed(table, name);
    const pattern = new RegExp(`^${name.replace(/[^\w\s*]/g, "\\$&").replace(/\*+/g, ".*")}$`, "i");
    const columns = [...table.header.keys()].filter((column) => pattern.test(table.header[column]));
    if (columns.length === 0) throw new InputError(table.name, undefined, `no column matches ${quote(name)}`);
    return columns;
  });
}

export function findClass(table: Table, name: string | undefined): number {
  if (name !== undefined) return columnNamed(table, name);
  const named = CLASS_NAMES.map((pattern) => table.header.findIndex((own) => pattern.test(own)));
  return named.find((column) => column >= 0) ?? table.header.length - 1;
}

/** One with a usual name, or else the first if it counts the rows, or if its values all differ and are no probabilities. */
export function findId(
  table: Table,
  name: string | undefined,
  scale: number,
  isTaken: (column: number) => boolean,
): number {
  if (name !== undefined) {
    if (!isTaken(columnNamed(table, name))) return columnNamed(table, name);
    throw new InputError(table.name, undefined, `--id ${quote(name)} names the class or a feature`);
  }
  const named = table.header.findIndex(
    (own, column) => (column === 0 ? FIRST_ID_NAMES : ID_NAMES).test(own) && !isTaken(column),
  );
  if (named >= 0) return named;
  const cells = table.rows.map(([cell]) => cell.trim());
  const countsRows = cells.length > 2 && cells.every((cell, row) => numberOf(cell) === numberOf(cells[0]) + row);
  const isNoProbability = (cell: string) => !isMissing(cell) && !(numberOf(cell) <= scale) && !/[|%]/.test(cell);
  return (countsRows || (new Set(cells).size === cells.length && cells.some(isNoProbability))) && !isTaken(0)
    ? 0
    : ABSENT;
}

function keysIn({ rows }: Table, column: number): string[] {
  return [...new Set(rows.map((row) => row[column].trim()))].filter((cell) => !isMissing(cell)).map(keyOf);
}

/** Tells of a column whether it has no values but the class's labels. */
export function holdsLabelsOf(table: Table, classColumn: number): (column: number) => boolean {
  const labels = new Set(keysIn(table, classColumn));
  return (column) => column in table.header && keysIn(table, column).every((key) => labels.has(key));
}

/** The columns that stand in a run with the class and hold only its labels. */
export function labelColumnsBeside(table: Table, classColumn: number, idColumn: number): number[] {
  if (CLASS_NAMES.some((pattern) => pattern.test(table.header[classColumn]))) return [];
  const holdsLabels = holdsLabelsOf(table, classColumn);
  const others: number[] = [];
  for (const step of [-1, 1]) {
    for (let column = classColumn + step; column !== idColumn && holdsLabels(column); column += step) {
      if (keysIn(table, column).some((key) => key !== "0")) others.push(column);
    }
  }
  return others.sort((first, second) => first - second);
}
