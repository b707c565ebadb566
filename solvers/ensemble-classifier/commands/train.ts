import { UserError } from "../../../common/basics/errors.ts";
import { option } from "../../../common/basics/options.ts";
import { command } from "../../../common/cli/program.ts";
import { MODEL_FILE } from "../../../common/formats/diagnosis.ts";
import type { Dataset } from "../data/dataset.ts";
import { planFor } from "../models/auto.ts";
import { describePlan } from "../models/model.ts";
import { fingerprintOf, formatModel, type SavedModel } from "../models/model-file.ts";
import { describeData } from "./descriptions.ts";
import {
  type Effort,
  effortOf,
  loadDataset,
  MODEL_OPTION,
  openOutput,
  SHARED_OPTIONS,
  type SharedValues,
} from "./options.ts";
import { present } from "./result.ts";
import { trainModel } from "./threads.ts";

export async function trainOn(
  dataset: Dataset,
  { model: name, scale = 1, missing, positive, noHeader }: SharedValues & { model: string },
  effort: Effort,
): Promise<SavedModel> {
  const { examples, classes, classColumn, idColumn, otherColumns } = dataset;
  return {
    classes,
    scale,
    missing,
    idColumn,
    otherColumns,
    features: examples.layout.features,
    training: { classColumn, positive, hasHeader: !noHeader, fingerprint: fingerprintOf(examples) },
    ...(await trainModel(planFor(name, examples, effort.settings), examples, effort)),
  };
}

export const train = command({
  summary: "Trains a model on all rows, and saves it for predict.",
  usage: ["ensemble-classifier train DATA [--model M] -o MODEL"],
  example: "ensemble-classifier train examples/genes-n150.csv -o genes.model",
  options: { ...MODEL_OPTION, output: { short: "o", ...option.text("MODEL", "the file to write") }, ...SHARED_OPTIONS },
  async run(line) {
    const [path] = line.operands("DATA");
    const values = line.values();
    const output = openOutput("--output", values.output, [path], MODEL_FILE);
    if (!output) throw new UserError("missing -o MODEL; see --help");
    const dataset = loadDataset(path, values);
    const { examples, classes } = dataset;
    const model = await trainOn(dataset, values, effortOf(values));
    output.write(formatModel(model));
    const summary = {
      model: describePlan(model, classes),
      rows: examples.labels.length,
      features: examples.layout.features.length,
      classes,
    };
    const details = [describeData(dataset), `trained ${summary.model}`];
    present(values, undefined, { title: dataset.name, details, sections: [], json: summary });
    return 0;
  },
});
