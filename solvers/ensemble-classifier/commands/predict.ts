import { InputError } from "../../../common/basics/errors.ts";
import { command, warn } from "../../../common/cli/program.ts";
import { MODEL_FILE, readAs, TABLE_FILE } from "../../../common/formats/diagnosis.ts";
import { readSource, type Source } from "../../../common/formats/text/source.ts";
import { formatCsv, readTable, type Table } from "../../../common/formats/text/spreadsheet.ts";
import { encode } from "../data/encoding.ts";
import type { Warn } from "../data/feature-choice.ts";
import { layoutOf } from "../data/matrix.ts";
import { findId } from "../data/roles.ts";
import { listSome, warningsAboutScale } from "../data/warnings.ts";
import { predict as predictRows } from "../models/model.ts";
import { readModel, type SavedModel } from "../models/model-file.ts";
import { SHARED_OPTIONS, type SharedValues } from "./options.ts";

/** Says which columns do not match the model's, and returns the column of ids. */
function matchColumns(table: Table, model: SavedModel, idOption: string | undefined, onWarning: Warn): number {
  const { name, header } = table;
  const [present, features] = [new Set(header), new Set(model.features.map((feature) => feature.name))];
  const missing = [...features].filter((feature) => !present.has(feature));
  if (missing.length === features.size)
    throw new InputError(name, undefined, `it has none of the model's features: ${listSome(missing)}`);
  if (missing.length > 0)
    onWarning(
      `${name}: ${missing.length} of the model's ${features.size} features are absent, and count as missing: ${listSome(missing)}`,
    );
  const savedId = model.idColumn !== undefined && present.has(model.idColumn) ? model.idColumn : undefined;
  const id = findId(table, idOption ?? savedId, model.scale, (column) => features.has(header[column]));
  const unknown = header.filter(
    (own, column) => column !== id && !features.has(own) && !model.otherColumns.includes(own),
  );
  if (unknown.length > 0) onWarning(`${name}: columns that the model does not know are left out: ${listSome(unknown)}`);
  return id;
}

export function classify(model: SavedModel, source: Source, values: SharedValues, onWarning: Warn) {
  const table = readAs(TABLE_FILE, source, () => readTable(source));
  const { classes } = model;
  const id = matchColumns(table, model, values.id, onWarning);
  const layout = layoutOf(model.features);
  const scale = values.scale ?? model.scale;
  const { rows, unknownValues } = encode(table, layout, scale);
  for (const warning of warningsAboutScale(rows, scale)) onWarning(`${table.name}: ${warning}`);
  if (unknownValues.length > 0)
    onWarning(`${table.name}: values that the model does not know count as missing: ${listSome(unknownValues)}`);
  const { probabilities, predicted } = predictRows(model, layout, rows, classes.length);
  const records = table.rows.map((cells, row) => ({
    id: cells[id]?.trim() ?? String(row + 1),
    predicted: classes[predicted[row]],
    probabilities: [...probabilities.subarray(row * classes.length, (row + 1) * classes.length)],
  }));
  return { idName: table.header[id] || "id", records };
}

export const predict = command({
  summary:
    "Prints each row's id, predicted class and probabilities as CSV. Columns are matched by name; options for training have no effect.",
  usage: ["ensemble-classifier predict MODEL DATA"],
  example: "ensemble-classifier predict genes.model examples/genes-n150.csv",
  options: {
    ...SHARED_OPTIONS,
    scale: { ...SHARED_OPTIONS.scale, help: "the score that stands for certainty (default: as in training)" },
  },
  run(line) {
    const [modelPath, dataPath] = line.operands("MODEL", "DATA");
    const values = line.values();
    const modelSource = readSource(modelPath);
    const model = readAs(MODEL_FILE, modelSource, () => readModel(modelSource));
    const { classes } = model;
    const { idName, records } = classify(model, readSource(dataPath), values, warn);
    const header = [idName, "predicted", ...classes.map((label) => `p(${label})`)];
    const csvRows = records.map((record) => [record.id, record.predicted, ...record.probabilities.map(String)]);
    process.stdout.write(
      values.json ? `${JSON.stringify({ classes, rows: records })}\n` : formatCsv([header, ...csvRows]),
    );
    return 0;
  },
});
