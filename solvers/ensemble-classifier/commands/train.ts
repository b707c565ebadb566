import type { CommandLine } from "../../../common/cli/command-line.ts";
import { UserError } from "../../../common/cli/errors.ts";
import type { Command } from "../../../common/cli/program.ts";
import { POSITIVE } from "../../../common/cli/values.ts";
import type { Dataset } from "../data/dataset.ts";
import { describePlan } from "../models/model.ts";
import { formatModel, type SavedModel } from "../models/model-file.ts";
import { modelNamed } from "../models/recipes.ts";
import { describeData } from "./cross-validation.ts";
import { type Effort, loadDataset, MODEL_OPTION, openOutput, readEffort, SHARED_OPTIONS } from "./options.ts";
import { trainModel } from "./threads.ts";

export async function trainOn(dataset: Dataset, name: string, line: CommandLine, effort: Effort): Promise<SavedModel> {
  const { examples, classes, idColumn, otherColumns } = dataset;
  const scale = line.number("scale", POSITIVE) ?? 1;
  return {
    classes,
    scale,
    idColumn,
    otherColumns,
    features: examples.layout.features,
    ...(await trainModel(name, examples, effort)),
  };
}

export const train: Command = {
  summary: "Trains a model on all rows, and saves it for predict.",
  usage: ["ensemble-classifier train DATA [--model M] -o MODEL"],
  example: "ensemble-classifier train examples/genes-n150.csv -o genes.model",
  options: { ...MODEL_OPTION, output: { short: "o", value: "MODEL", help: "the file to write" }, ...SHARED_OPTIONS },
  async run(line) {
    const [path] = line.operands("DATA");
    const name = modelNamed(line.text("model") ?? "auto");
    const effort = readEffort(line);
    const output = openOutput(line, "output");
    if (!output) throw new UserError("missing -o MODEL; see --help");
    const dataset = loadDataset(path, line);
    const { examples, classes } = dataset;
    const model = await trainOn(dataset, name, line, effort);
    output.write(formatModel(model));
    const summary = {
      model: describePlan(model, classes),
      rows: examples.labels.length,
      features: examples.layout.features.length,
      classes,
    };
    process.stdout.write(
      line.has("json")
        ? `${JSON.stringify(summary)}\n`
        : `${dataset.name}: ${describeData(dataset)}\ntrained ${summary.model}\n`,
    );
    return 0;
  },
};
