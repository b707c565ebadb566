// Which columns of a table are the ids, the class and the features.
import { InputError, quote } from "../../../common/cli/errors.ts";
import { unknownName } from "../../../common/cli/values.ts";
import type { Table } from "../../../common/formats/spreadsheet.ts";
import { isMissing, numberOf } from "./cells.ts";

export const ABSENT = -1;
const ID_NAMES = /^(|id|entrez|name|gene|drug|row)$/i;
const CLASS_NAMES = /^(class|label)$/i;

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
  const named = table.header.findIndex((own) => CLASS_NAMES.test(own));
  return named >= 0 ? named : table.header.length - 1;
}

/** One with a usual name, or else the first if its values are all different and not all probabilities. */
export function findId(
  table: Table,
  name: string | undefined,
  scale: number,
  isTaken: (column: number) => boolean,
): number {
  if (name !== undefined) return columnNamed(table, name);
  const named = table.header.findIndex(
    (own, column) => (column === 0 ? ID_NAMES : /^(id|entrez)$/i).test(own) && !isTaken(column),
  );
  if (named >= 0) return named;
  const cells = table.rows.map(([cell]) => cell.trim());
  const areIds =
    new Set(cells).size === cells.length && cells.some((cell) => !(numberOf(cell) <= scale) && !/[|%]/.test(cell));
  return areIds && !isTaken(0) ? 0 : ABSENT;
}

/** The columns that stand in a run with the class and hold only its labels, unless that would leave no features. */
export function otherLabelColumns({ header, rows }: Table, classColumn: number, idColumn: number): number[] {
  if (CLASS_NAMES.test(header[classColumn])) return [];
  const labels = new Set(rows.map((row) => row[classColumn].trim()));
  const holdsLabels = (column: number) => {
    const cells =
      column in header && column !== idColumn
        ? rows.map((row) => row[column].trim()).filter((cell) => !isMissing(cell))
        : [];
    return cells.every((cell) => labels.has(cell)) && cells.some((cell) => cell !== "0");
  };
  const others: number[] = [];
  for (const step of [-1, 1]) {
    for (let column = classColumn + step; holdsLabels(column); column += step) others.push(column);
  }
  return others.length + (idColumn === ABSENT ? 1 : 2) < header.length
    ? others.sort((first, second) => first - second)
    : [];
}
