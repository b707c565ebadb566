import type { Warn } from "../../../common/basics/errors.ts";
import type { Input } from "../../../common/basics/options.ts";
import { command, warn } from "../../../common/cli/program.ts";
import { MODEL_FILE, readAs } from "../../../common/formats/diagnosis.ts";
import { readSource } from "../../../common/formats/text/source.ts";
import { formatCsv, type Table } from "../../../common/formats/text/spreadsheet.ts";
import type { DataOptions } from "../data/feature-choice.ts";
import { rowsFor } from "../data/matching.ts";
import { predict as predictRows } from "../models/model.ts";
import { readModel, type SavedModel } from "../models/model-file.ts";
import { ABSENT_OPTION, dataOptionsOf, hasHeaderBy, SHARED_OPTIONS, type SharedValues } from "./options.ts";
import { readTableFile } from "./table-file.ts";

export function loadModel(path: string): SavedModel {
  const source = readSource(path);
  return readAs(MODEL_FILE, source, () => readModel(source));
}

/** The table has a header if the one that the model was trained on had. */
export function loadFor<Content>(
  model: SavedModel,
  input: Input,
  values: SharedValues,
  onWarning: Warn,
  match: (model: SavedModel, table: Table, options: DataOptions, warn: Warn) => Content,
): Content {
  const options = { sheet: values.sheet, hasHeader: hasHeaderBy(values) ?? model.training?.hasHeader ?? true };
  return readTableFile(input, options, onWarning, (table, warn) => match(model, table, dataOptionsOf(values), warn));
}

export function classify(model: SavedModel, input: Input, values: SharedValues, onWarning: Warn) {
  const { classes } = model;
  const { cells, id, layout, rows } = loadFor(model, input, values, onWarning, rowsFor);
  const { probabilities, predicted } = predictRows(model, layout, rows, classes.length);
  const records = cells.table.rows.map((own, row) => ({
    id: own[id]?.trim() ?? String(row + 1),
    predicted: classes[predicted[row]],
    probabilities: [...probabilities.subarray(row * classes.length, (row + 1) * classes.length)],
  }));
  return { idName: cells.table.header[id] || "id", records };
}

export const predict = command({
  summary:
    "Prints each row's id, predicted class and probabilities as CSV. Columns are matched by name; options for training have no effect.",
  usage: ["ensemble-classifier predict MODEL DATA"],
  example: "ensemble-classifier predict genes.model examples/genes-n150.csv",
  options: {
    ...ABSENT_OPTION,
    ...SHARED_OPTIONS,
    scale: { ...SHARED_OPTIONS.scale, help: "the score that stands for certainty (default: as in training)" },
  },
  run(line) {
    const [modelPath, dataPath] = line.operands("MODEL", "DATA");
    const values = line.values();
    const model = loadModel(modelPath);
    const { classes } = model;
    const { idName, records } = classify(model, dataPath, values, warn);
    const header = [idName, "predicted", ...classes.map((label) => `p(${label})`)];
    const csvRows = records.map((record) => [record.id, record.predicted, ...record.probabilities.map(String)]);
    process.stdout.write(
      values.json ? `${JSON.stringify({ classes, rows: records })}\n` : formatCsv([header, ...csvRows]),
    );
    return 0;
  },
});
