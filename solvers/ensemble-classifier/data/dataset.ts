import { quote, type Warn } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import { Cells } from "./cells.ts";
import { encode } from "./encoding.ts";
import { chooseFeatures, type DataOptions, GROUP_NONE } from "./feature-choice.ts";
import { groupsOf } from "./groups.ts";
import { refuseScores } from "./kinds.ts";
import { classesIn, findPositive, labelsIn, NO_LABEL } from "./labels.ts";
import { type Examples, type Feature, layoutOf, someRows } from "./matrix.ts";
import { ABSENT, columnsMatching, findClass } from "./roles.ts";
import {
  ifAny,
  warningsAboutLeaks,
  warningsAboutLiberties,
  warningsAboutLookAlikes,
  warningsAboutScale,
} from "./warnings.ts";

/** A table to learn from. */
export interface Dataset {
  name: string;
  examples: Examples;
  classes: string[];
  positive: number;
  /** Where the positive class is a guess. */
  positiveReason?: string;
  classColumn: string;
  idColumn?: string;
  /** The columns that are not features. */
  otherColumns: string[];
  /** For each of the table's rows, whether it has a class and so is an example. */
  isLabelled: boolean[];
}

/** What was read from a table, for all its rows. */
type Reading = Omit<Examples, "classCount"> & {
  classes: string[];
  classColumn: number;
  id: number;
  identifiers: number[];
};

export function datasetFrom(cells: Cells, reading: Reading, { positive, group }: DataOptions): Dataset {
  const { name, header } = cells.table;
  const { layout, rows, labels, classes, classColumn, id, identifiers } = reading;
  const groups = group === GROUP_NONE ? undefined : groupsOf(cells, identifiers, reading);
  const all = { layout, rows, labels, classCount: classes.length, groups };
  const labelled = [...labels.keys()].filter((row) => labels[row] !== NO_LABEL);
  const examples = labelled.length < labels.length ? someRows(all, labelled) : all;
  const featureNames = new Set(layout.features.map((feature) => feature.name));
  return {
    name,
    examples,
    classes,
    ...findPositive(name, classes, examples, positive),
    classColumn: header[classColumn],
    idColumn: id === ABSENT ? undefined : header[id],
    otherColumns: header.filter((column) => !featureNames.has(column)),
    isLabelled: Array.from(labels, (label) => label !== NO_LABEL),
  };
}

function emptyFeatures({ header, rows }: Table, features: Feature[]): string[] {
  const names = new Set(features.map(({ name }) => name));
  return header.filter((name, column) => names.has(name) && rows.every((row) => row[column] === "")).map(quote);
}

export function readDataset(table: Table, options: DataOptions, warn: Warn): Dataset {
  const { name, header } = table;
  const cells = new Cells(table, options);
  const classColumn = findClass(table, options.classColumn);
  const classes = classesIn(cells, classColumn, options.ignoreCase);
  const labels = labelsIn(cells, classColumn, classes, warn);
  const { features, ...ids } = chooseFeatures(cells, classColumn, options, warn);
  const layout = layoutOf(features);
  const { rows, liberties } = encode(cells, layout);
  const dataset = datasetFrom(cells, { layout, rows, labels, classes, classColumn, ...ids }, options);
  const numeric = new Set(columnsMatching(table, options.numeric ?? []).map((column) => header[column]));
  refuseScores(name, dataset.examples, (feature) => numeric.has(feature));
  const warnings = [
    ...warningsAboutLookAlikes([{ name: header[classColumn], values: classes }, ...features]),
    ...warningsAboutLiberties(liberties),
    ...ifAny(
      emptyFeatures(table, features),
      (list) => `no values, or only formulas that were never computed, in ${list}`,
    ),
    ...ifAny(
      cells.guessesMissing ? liberties.missingWords : [],
      (list) => `taken as missing: ${list}; --missing '' keeps them as categories`,
    ),
    ...warningsAboutScale(dataset.examples, cells.scale),
    ...warningsAboutLeaks(dataset.examples),
  ];
  for (const warning of warnings) warn(`${name}: ${warning}`);
  return dataset;
}
