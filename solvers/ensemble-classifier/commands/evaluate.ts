import { command } from "../../../common/cli/program.ts";
import { variance } from "../../../common/statistics/ranks.ts";
import { rocChart } from "./charts.ts";
import { crossValidate, type Evaluation, FOLD_OPTIONS } from "./cross-validation.ts";
import { describeChoices, describeData, describePositive, percent } from "./descriptions.ts";
import { effortOf, loadDataset, MODEL_OPTION, openOutput, REPORT_OPTION, SHARED_OPTIONS } from "./options.ts";
import { present, type Section } from "./result.ts";

const MEASURES = ["auroc", "gmean", "sensitivity", "specificity", "accuracy"] as const;
const HEADINGS = ["AUROC %", "G-mean %", "sensitivity %", "specificity %", "accuracy %"];

function cellsOf(scores: Record<(typeof MEASURES)[number], number | null>): string[] {
  return MEASURES.map((measure) => percent(scores[measure]));
}

function verdictsOn({ accuracy, majorityAccuracy, chanceAuroc, isWithinChance }: Evaluation): string[] {
  const relation = accuracy > majorityAccuracy ? "against" : "no better than the";
  const bar = `labels unrelated to the features give an AUROC of up to ${percent(chanceAuroc)}% in 19 such tables of 20.`;
  return [
    `Accuracy is ${percent(accuracy)}%, ${relation} ${percent(majorityAccuracy)}% for always predicting the majority class.`,
    isWithinChance ? `This result is within chance: ${bar}` : `This is better than guessing: ${bar}`,
  ];
}

function spreadSection({ folds }: Evaluation): Section {
  const columns = MEASURES.map((measure) => folds.flatMap((fold) => fold[measure] ?? []));
  const row = (name: string, of: (scores: number[]) => number) => {
    return [name, ...columns.map((scores) => percent(scores.length > 1 ? of(scores) : null))];
  };
  const table = [
    ["", ...HEADINGS],
    row("std. dev.", (scores) => Math.sqrt((variance(scores) * scores.length) / (scores.length - 1))),
    row("least", (scores) => Math.min(...scores)),
    row("greatest", (scores) => Math.max(...scores)),
  ];
  return { heading: `Spread over the ${folds.length} folds`, table };
}

function confusionSection({ confusion: { labels, counts } }: Evaluation, repeats: number): Section {
  const rows = counts.map((own, label) => [labels[label], ...own.map(String)]);
  const heading = `Confusion matrix${repeats > 1 ? `, summed over ${repeats} repeats` : ""}`;
  return { heading, table: [["true \\ predicted", ...labels], ...rows] };
}

export const evaluate = command({
  summary: "Measures by cross-validation how well a model predicts the class.",
  usage: ["ensemble-classifier evaluate DATA [--model M] [--folds 10 | --fold-file F] [--repeats R]"],
  example: "ensemble-classifier evaluate examples/genes-n150.csv --report roc.html",
  options: { ...MODEL_OPTION, ...FOLD_OPTIONS, ...SHARED_OPTIONS, ...REPORT_OPTION },
  async run(line) {
    const [path] = line.operands("DATA");
    const values = line.values();
    const { model, foldFile, repeats } = values;
    const report = openOutput("--report", values.report, [path, ...foldFile]);
    const dataset = loadDataset(path, values);
    const foldPlan = { ...values, foldFile: foldFile.at(-1) };
    const [evaluation] = await crossValidate(dataset, [model], foldPlan, effortOf(values));
    const { curve, plans, ...json } = evaluation;
    const foldRows = evaluation.folds.map((fold) => {
      return [repeats ? `${fold.repeat}.${fold.fold}` : String(fold.fold), String(fold.rows), ...cellsOf(fold)];
    });
    const notes = [...verdictsOn(evaluation), ...(model === "auto" ? [describeChoices(plans, dataset.classes)] : [])];
    const sections = [
      { heading: `${model}, over all folds`, table: [HEADINGS, cellsOf(evaluation)], notes },
      spreadSection(evaluation),
      confusionSection(evaluation, repeats ?? 1),
      { heading: "Mean ROC curve", chart: rocChart([curve]) },
      { heading: "Each fold", table: [["fold", "rows", ...HEADINGS], ...foldRows] },
    ];
    const details = [describeData(dataset), ...describePositive(dataset)];
    present(values, report, { title: dataset.name, details, sections, json });
    return 0;
  },
});
