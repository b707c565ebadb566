import { InputError, quote } from "../../../common/cli/errors.ts";
import type { Table } from "../../../common/formats/spreadsheet.ts";
import { isMissing, numberOf } from "./cells.ts";
import { encode, featureIn } from "./encoding.ts";
import { classTotals, type Examples, layoutOf, someRows } from "./matrix.ts";
import { ABSENT, columnsMatching, findClass, findId, otherLabelColumns } from "./roles.ts";

export interface DataOptions {
  classColumn?: string;
  idColumn?: string;
  positive?: string;
  /** Without it, other labels beside the class are guessed. */
  ignored?: string[];
  categorical: string[];
  scale: number;
}

/** A table to learn from. */
export interface Dataset {
  name: string;
  examples: Examples;
  classes: string[];
  positive: number;
  idColumn?: string;
  /** The columns that are not features. */
  otherColumns: string[];
  /** For each of the table's rows, whether it has a class and so is an example. */
  isLabelled: boolean[];
}

const MOST_CLASSES = 100;

/** A few names, and how many more there are. */
export function listSome(names: string[]): string {
  return names.slice(0, 3).map(quote).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}

/** Labels that differ only in case, or in how a number is written, are one. */
function keyOf(label: string): string {
  return Number.isNaN(numberOf(label)) ? label.toLowerCase() : String(numberOf(label));
}

function readLabels(table: Table, column: number) {
  const cells = table.rows.map((row) => row[column].trim());
  const spellings = new Map(
    cells
      .filter((cell) => !isMissing(cell))
      .map((cell) => [keyOf(cell), cell])
      .reverse() as [string, string][],
  );
  const keys = [...spellings.keys()].sort(
    (first, second) => numberOf(first) - numberOf(second) || (first < second ? -1 : 1),
  );
  if (keys.length < 2 || keys.length > MOST_CLASSES) {
    const cause = `the class column ${quote(table.header[column])} has ${keys.length} different labels, not 2 to ${MOST_CLASSES}`;
    throw new InputError(table.name, undefined, `${cause}; --class names another`);
  }
  return {
    classes: keys.map((key) => spellings.get(key) as string),
    labels: Int32Array.from(cells, (cell) => keys.indexOf(keyOf(cell))),
  };
}

function findPositive(name: string, classes: string[], examples: Examples, wanted: string | undefined): number {
  const keys = classes.map(keyOf);
  if (wanted !== undefined && !keys.includes(keyOf(wanted))) {
    throw new InputError(name, undefined, `--positive ${quote(wanted)} is none of the labels ${listSome(classes)}`);
  }
  const usual = keys.findIndex((key) => (wanted === undefined ? /^(1|yes|true)$/.test(key) : key === keyOf(wanted)));
  const totals = classTotals(examples);
  return usual >= 0 ? usual : totals.indexOf(Math.min(...totals));
}

export function readDataset(table: Table, options: DataOptions, warn: (message: string) => void): Dataset {
  const { name, header } = table;
  const classColumn = findClass(table, options.classColumn);
  const { classes, labels } = readLabels(table, classColumn);
  const categorical = new Set(columnsMatching(table, options.categorical));
  const id = findId(
    table,
    options.idColumn,
    options.scale,
    (column) => column === classColumn || categorical.has(column),
  );
  const ignored = options.ignored ? columnsMatching(table, options.ignored) : otherLabelColumns(table, classColumn, id);
  if (!options.ignored && ignored.length > 0) {
    warn(
      `${name}: left out as other labels: ${listSome(ignored.map((column) => header[column]))}; --ignore none keeps them`,
    );
  }
  const others = new Set([classColumn, id, ...ignored].filter((column) => column !== ABSENT));
  const featureColumns = [...header.keys()].filter((column) => !others.has(column));
  if (featureColumns.length === 0) throw new InputError(name, undefined, "the table has no features");
  const unnamed = featureColumns.find((column) => header[column] === "");
  if (unnamed !== undefined) throw new InputError(name, undefined, `column ${unnamed + 1} has values but no name`);
  const layout = layoutOf(
    featureColumns.map((column) => featureIn(table, column, options.scale, categorical.has(column))),
  );
  const all = { layout, labels, classCount: classes.length, rows: encode(table, layout, options.scale).rows };
  const labelled = [...labels.keys()].filter((row) => labels[row] >= 0);
  if (labelled.length < labels.length) {
    warn(
      `${name}:${table.lines[labels.indexOf(-1)]}: rows without a class are left out: ${labels.length - labelled.length}`,
    );
  }
  const examples = someRows(all, labelled);
  return {
    name,
    examples,
    classes,
    positive: findPositive(name, classes, examples, options.positive),
    idColumn: header[id],
    otherColumns: [...others].map((column) => header[column]),
    isLabelled: Array.from(labels, (label) => label >= 0),
  };
}
