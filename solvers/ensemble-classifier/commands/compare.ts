import { UserError } from "../../../common/basics/errors.ts";
import { option } from "../../../common/basics/options.ts";
import { command } from "../../../common/cli/program.ts";
import { averageRanks } from "../../../common/statistics/ranks.ts";
import { wilcoxon } from "../../../common/statistics/significance.ts";
import { modelNamed } from "../models/recipes.ts";
import { rocChart } from "./charts.ts";
import { crossValidate, type Evaluation, FOLD_OPTIONS } from "./cross-validation.ts";
import { describeData, describePositive, percent } from "./descriptions.ts";
import { effortOf, loadDataset, openOutput, REPORT_OPTION, SHARED_OPTIONS } from "./options.ts";
import { present, type Section } from "./result.ts";

const MEASURES = [
  ["auroc", "AUROC"],
  ["gmean", "G-mean"],
] as const;

type Scored = Record<"auroc" | "gmean", number | null>;

/** Tests each two models on their paired scores. */
function testPairs(data: string, models: string[], scoresOf: (model: number) => Scored[]) {
  return models.flatMap((second, later) => {
    return models.slice(0, later).map((first, earlier) => {
      const [auroc, gmean] = MEASURES.map(([measure]) => {
        const others = scoresOf(later);
        return wilcoxon(scoresOf(earlier).map((scores, pair) => (scores[measure] ?? 0) - (others[pair][measure] ?? 0)));
      });
      return { data, first, second, auroc, gmean };
    });
  });
}

export const compare = command({
  summary: "Cross-validates several models on the same folds of each table, ranks them, and tests their differences.",
  usage: ["ensemble-classifier compare DATA... --models M1,M2,... [--folds 10 | --fold-file F, one for each DATA]"],
  example: "ensemble-classifier compare examples/genes-n150.csv --models enb-ev+brs,auto",
  options: {
    models: option.list("M1,M2", "the models, as evaluate --help lists them"),
    ...FOLD_OPTIONS,
    ...SHARED_OPTIONS,
    ...REPORT_OPTION,
  },
  async run(line) {
    const paths = line.allOperands;
    const values = line.values();
    const models = [...new Set(values.models.map(modelNamed))];
    const foldFiles = values.foldFile;
    if (paths.length === 0) throw new UserError("missing DATA; see --help");
    if (models.length === 0) throw new UserError("missing --models; see --help");
    if (foldFiles.length > 0 && foldFiles.length !== paths.length) {
      throw new UserError(
        `give one --fold-file for each DATA, in their order: there are ${foldFiles.length} for ${paths.length}`,
      );
    }
    const report = openOutput("--report", values.report, [...paths, ...foldFiles]);
    const datasets = paths.map((path) => loadDataset(path, values));
    const results: Evaluation[][] = [];
    for (const [index, dataset] of datasets.entries())
      results.push(await crossValidate(dataset, models, { ...values, foldFile: foldFiles[index] }, effortOf(values)));

    const [auroc, gmean] = MEASURES.map(([measure]) =>
      averageRanks(results.map((row) => row.map((scores) => scores[measure]))),
    );
    const ranks = { auroc, gmean };
    const tests = [
      ...datasets.flatMap(({ name }, index) => testPairs(name, models, (model) => results[index][model].folds)),
      ...(datasets.length > 1 ? testPairs("all tables", models, (model) => results.map((row) => row[model])) : []),
    ];
    const sections: Section[] = MEASURES.map(([measure, title]) => {
      const rows = models.map((name, model) => [
        name,
        ...results.map((row) => percent(row[model][measure])),
        ranks[measure][model].toFixed(2),
      ]);
      return {
        heading: `${title} %`,
        table: [["model", ...datasets.map(({ name }) => name), "average rank"], ...rows],
      };
    });
    sections.push(
      ...datasets.map((dataset, index) => ({
        heading: dataset.name,
        chart: rocChart(results[index].map(({ curve }) => curve)),
        notes: [
          describeData(dataset),
          ...describePositive(dataset),
          ...results[index].flatMap(({ model, isWithinChance }) =>
            isWithinChance ? `${model} is within chance.` : [],
          ),
        ],
      })),
    );
    const testRows = tests.map((test) => [
      test.data,
      test.first,
      test.second,
      test.auroc.toFixed(4),
      test.gmean.toFixed(4),
    ]);
    const heading = "Wilcoxon signed-rank tests: two-sided p-values, not corrected for their number";
    if (tests.length > 0)
      sections.push({ heading, table: [["data", "model", "against", "AUROC", "G-mean"], ...testRows] });
    const json = {
      results: results.flatMap((row, index) =>
        row.map(({ curve: _curve, plans: _plans, ...evaluation }) => ({ data: datasets[index].name, ...evaluation })),
      ),
      ranks: models.map((model, index) => ({ model, auroc: auroc[index], gmean: gmean[index] })),
      tests,
    };
    present(values, report, { title: "Comparison of models", sections, json });
    return 0;
  },
});
