import { InputError, quote } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import { isMissing, keyOf, numberOf, spellingsOf } from "./cells.ts";
import { encode } from "./encoding.ts";
import { chooseFeatures, type DataOptions, type Warn } from "./feature-choice.ts";
import { classTotals, type Examples, layoutOf, someRows } from "./matrix.ts";
import { ABSENT, findClass } from "./roles.ts";
import { listSome, warningsAboutLeaks, warningsAboutScale } from "./warnings.ts";

/** A table to learn from. */
export interface Dataset {
  name: string;
  examples: Examples;
  classes: string[];
  positive: number;
  classColumn: string;
  idColumn?: string;
  /** The columns that are not features. */
  otherColumns: string[];
  /** For each of the table's rows, whether it has a class and so is an example. */
  isLabelled: boolean[];
}

const MOST_CLASSES = 100;

function readLabels(table: Table, column: number) {
  const cells = table.rows.map((row) => row[column].trim());
  const known = cells.filter((cell) => !isMissing(cell) || (cell === "-" && cells.includes("+")));
  const classes = spellingsOf(known).sort(
    (first, second) => numberOf(first) - numberOf(second) || (keyOf(first) < keyOf(second) ? -1 : 1),
  );
  const most = Math.min(MOST_CLASSES, Math.max(2, known.length - 1));
  if (classes.length < 2 || classes.length > most) {
    const cause = `the class column ${quote(table.header[column])} has ${classes.length} different labels, not 2 to ${most}`;
    throw new InputError(table.name, undefined, `${cause}; --class names another`);
  }
  const keys = classes.map(keyOf);
  return { classes, labels: Int32Array.from(cells, (cell) => keys.indexOf(keyOf(cell))) };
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

export function readDataset(table: Table, options: DataOptions, warn: Warn): Dataset {
  const { name, header } = table;
  const classColumn = findClass(table, options.classColumn);
  const { classes, labels } = readLabels(table, classColumn);
  const { features, id } = chooseFeatures(table, classColumn, options, warn);
  const layout = layoutOf(features);
  const all = { layout, labels, classCount: classes.length, rows: encode(table, layout, options.scale).rows };
  const labelled = [...labels.keys()].filter((row) => labels[row] >= 0);
  if (labelled.length < labels.length) {
    warn(
      `${name}:${table.lines[labels.indexOf(-1)]}: rows without a class are left out: ${labels.length - labelled.length}`,
    );
  }
  const examples = someRows(all, labelled);
  for (const warning of [...warningsAboutScale(examples.rows, options.scale), ...warningsAboutLeaks(examples)])
    warn(`${name}: ${warning}`);
  const featureNames = new Set(features.map((feature) => feature.name));
  return {
    name,
    examples,
    classes,
    positive: findPositive(name, classes, examples, options.positive),
    classColumn: header[classColumn],
    idColumn: id === ABSENT ? undefined : header[id],
    otherColumns: header.filter((column) => !featureNames.has(column)),
    isLabelled: Array.from(labels, (label) => label >= 0),
  };
}
