// A table as a trained model sees it: columns are matched to its features by name.
import { InputError, quote, type Warn } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import type { SavedModel } from "../models/model-file.ts";
import { Cells } from "./cells.ts";
import { type Dataset, datasetFrom } from "./dataset.ts";
import { encode } from "./encoding.ts";
import { type DataOptions, groupColumn } from "./feature-choice.ts";
import { labelsIn, NO_LABEL } from "./labels.ts";
import { layoutOf } from "./matrix.ts";
import { ABSENT, findClass, findId } from "./roles.ts";
import { listSome, warningsAboutLiberties, warningsAboutScale } from "./warnings.ts";

/** Says which columns do not match the model's, and returns the column of ids. */
function matchColumns(cells: Cells, model: SavedModel, options: DataOptions, warn: Warn): number {
  const { name } = cells.table;
  const header = cells.table.header.map((heading) => heading.normalize());
  const [present, features] = [new Set(header), new Set(model.features.map((own) => own.name.normalize()))];
  const absent = [...features].filter((feature) => !present.has(feature)).map(quote);
  if (absent.length === features.size)
    throw new InputError(name, undefined, `it has none of the model's features: ${listSome(absent)}`);
  if (absent.length > 0 && !options.allowAbsent) {
    const cause = `${absent.length} of the model's ${features.size} features have no column: ${listSome(absent)}`;
    const cure = "add or rename them, or give --allow-absent to count them as missing";
    throw new InputError(name, cells.table.headerLine, `${cause}; ${cure}`);
  }
  const savedId = model.idColumn !== undefined && present.has(model.idColumn.normalize()) ? model.idColumn : undefined;
  const idOptions = { idColumn: options.idColumn ?? savedId, scale: cells.scale };
  const id = findId(cells, idOptions, (column) => features.has(header[column]));
  const others = new Set(model.otherColumns.map((own) => own.normalize()));
  const unknown = header.filter((own, column) => column !== id && !features.has(own) && !others.has(own));
  if (unknown.length > 0)
    warn(`${name}: columns that the model does not know are left out: ${listSome(unknown.map(quote))}`);
  return id;
}

function warnOfSkippedRows({ name, lines, headerLine, rows }: Table, warn: Warn): void {
  const gap = lines.findIndex(
    (line, row) => line > (lines[row - 1] ?? headerLine) + 1 && !rows[row - 1]?.join().includes("\n"),
  );
  if (gap >= 0) warn(`${name}:${lines[gap] - 1}: empty rows are skipped, and the others are numbered without them`);
}

export function rowsFor(model: SavedModel, table: Table, options: DataOptions, warn: Warn) {
  const cells = new Cells(table, {
    ...options,
    scale: options.scale ?? model.scale,
    missing: options.missing ?? model.missing,
  });
  const id = matchColumns(cells, model, options, warn);
  if (id === ABSENT) warnOfSkippedRows(table, warn);
  const layout = layoutOf(model.features);
  const { rows, liberties } = encode(cells, layout);
  for (const warning of [...warningsAboutScale({ rows, layout }, cells.scale), ...warningsAboutLiberties(liberties)])
    warn(`${table.name}: ${warning}`);
  return { cells, id, layout, rows };
}

/** The rows with their classes. */
export function datasetFor(model: SavedModel, table: Table, options: DataOptions, warn: Warn): Dataset {
  const { classes, training } = model;
  const { cells, ...reading } = rowsFor(model, table, options, warn);
  const trainedClass = training && table.header.includes(training.classColumn) ? training.classColumn : undefined;
  const classColumn = findClass(table, options.classColumn ?? trainedClass);
  if (model.features.some(({ name }) => name === table.header[classColumn]))
    throw new InputError(table.name, undefined, "it has no column of classes, which explain needs; --class names one");
  const labels = labelsIn(cells, classColumn, classes, warn);
  if (labels.every((label) => label === NO_LABEL)) throw new InputError(table.name, undefined, "no row has a class");
  const identifiers = [reading.id, groupColumn(table, options.group)].filter((column) => column !== ABSENT);
  const positive = options.positive ?? training?.positive;
  return datasetFrom(cells, { ...reading, labels, classes, classColumn, identifiers }, { ...options, positive });
}
