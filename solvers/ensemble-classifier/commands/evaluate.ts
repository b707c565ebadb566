import { command } from "../../../common/cli/program.ts";
import type { Scores } from "../evaluation/scores.ts";
import { rocChart } from "./charts.ts";
import { crossValidate, describeData, FOLD_OPTIONS, percent } from "./cross-validation.ts";
import { effortOf, loadDataset, MODEL_OPTION, openOutput, REPORT_OPTION, SHARED_OPTIONS } from "./options.ts";
import { present } from "./result.ts";

const MEASURES = ["AUROC %", "G-mean %", "sensitivity %", "specificity %"];

function cellsOf({ auroc, gmean, sensitivity, specificity }: Scores<number | null>): string[] {
  return [auroc, gmean, sensitivity, specificity].map(percent);
}

export const evaluate = command({
  summary: "Measures by cross-validation how well a model predicts the class.",
  usage: ["ensemble-classifier evaluate DATA [--model M] [--folds 10 | --fold-file F] [--repeats R]"],
  example: "ensemble-classifier evaluate examples/genes-n150.csv --model rf-dfe+bb+bs --report roc.html",
  options: { ...MODEL_OPTION, ...FOLD_OPTIONS, ...SHARED_OPTIONS, ...REPORT_OPTION },
  async run(line) {
    const [path] = line.operands("DATA");
    const values = line.values();
    const { model, foldFile } = values;
    const report = openOutput("--report", values.report, [path, ...foldFile]);
    const dataset = loadDataset(path, values);
    const [{ curve, ...evaluation }] = await crossValidate(
      dataset,
      [model],
      { ...values, foldFile: foldFile.at(-1) },
      effortOf(values),
    );
    const choice = (text: string) => (model === "auto" ? [text] : []);
    const foldRows = evaluation.folds.map((fold) => {
      const name = values.repeats ? `${fold.repeat}.${fold.fold}` : String(fold.fold);
      return [name, String(fold.rows), ...cellsOf(fold), ...choice(fold.model)];
    });
    const sections = [
      { heading: `${model}, over all folds`, table: [MEASURES, cellsOf(evaluation)] },
      { heading: "Mean ROC curve", chart: rocChart([curve]) },
      { heading: "Each fold", table: [["fold", "rows", ...MEASURES, ...choice("chosen")], ...foldRows] },
    ];
    present(values, report, { title: dataset.name, details: describeData(dataset), sections, json: evaluation });
    return 0;
  },
});
