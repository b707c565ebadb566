import { UserError } from "../../../common/basics/errors.ts";
import { option } from "../../../common/basics/options.ts";
import { command } from "../../../common/cli/program.ts";
import type { Dataset } from "../data/dataset.ts";
import { describePlan } from "../models/model.ts";
import { formatModel, type SavedModel } from "../models/model-file.ts";
import { describeData } from "./cross-validation.ts";
import { type Effort, effortOf, loadDataset, MODEL_OPTION, openOutput, SHARED_OPTIONS } from "./options.ts";
import { trainModel } from "./threads.ts";

export async function trainOn(
  dataset: Dataset,
  { model: name, scale = 1 }: { model: string; scale?: number },
  effort: Effort,
): Promise<SavedModel> {
  const { examples, classes, idColumn, otherColumns } = dataset;

  return {
    classes,
    scale,
    idColumn,
    otherColumns,
    features: examples.layout.features,
    ...(await trainModel(name, examples, effort)),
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
    const output = openOutput("--output", values.output, [path]);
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
    process.stdout.write(
      values.json
        ? `${JSON.stringify(summary)}\n`
        : `${dataset.name}: ${describeData(dataset)}\ntrained ${summary.model}\n`,
    );
    return 0;
  },
});
