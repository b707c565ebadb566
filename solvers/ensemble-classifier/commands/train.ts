import { UserError } from "../../../common/cli/errors.ts";
import type { Command } from "../../../common/cli/program.ts";
import { POSITIVE } from "../../../common/cli/values.ts";
import { describePlan } from "../models/model.ts";
import { formatModel } from "../models/model-file.ts";
import { modelNamed } from "../models/recipes.ts";
import { describeData } from "./cross-validation.ts";
import { loadDataset, MODEL_OPTION, openOutput, readEffort, SHARED_OPTIONS } from "./options.ts";
import { trainModel } from "./threads.ts";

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
    const { examples, classes, idColumn, otherColumns } = dataset;
    const model = await trainModel(name, examples, effort);
    const scale = line.number("scale", POSITIVE) ?? 1;
    output.write(formatModel({ classes, scale, idColumn, otherColumns, features: examples.layout.features, ...model }));
    const summary = {
      model: describePlan(model, classes),
      rows: examples.labels.length,
      features: examples.layout.features.length,
      classes,
    };
    process.stdout.write(
      line.has("json") ? `${JSON.stringify(summary)}\n` : `${describeData(dataset)}\ntrained ${summary.model}\n`,
    );
    return 0;
  },
};
