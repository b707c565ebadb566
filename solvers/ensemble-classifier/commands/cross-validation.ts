import { InputError, UserError } from "../../../common/basics/errors.ts";
import { option } from "../../../common/basics/options.ts";
import { warn } from "../../../common/cli/program.ts";
import { readSource } from "../../../common/formats/text/source.ts";
import { Random } from "../../../common/search/random.ts";
import { mean } from "../../../common/statistics/ranks.ts";
import type { Dataset } from "../data/dataset.ts";
import { classTotals } from "../data/matrix.ts";
import { aurocByChance, rowsPerCase } from "../evaluation/chance.ts";
import { readFolds, requireRowsForFolds, rowsByGroup, stratifiedFolds } from "../evaluation/folds.ts";
import {
  accuracyOf,
  aurocOf,
  chancesOf,
  confusionOf,
  rocAt,
  type Scores,
  scoreAll,
  scoredClasses,
  scoreFold,
} from "../evaluation/scores.ts";
import { describePlan, type Plan } from "../models/model.ts";
import type { FoldResult } from "../tasks.ts";
import { type Curve, ROC_RATES } from "./charts.ts";
import type { Effort } from "./options.ts";
import { testFolds } from "./threads.ts";

/** The exact test of Wilcoxon's takes time with the cube of this. */
const MOST_RUNS = 1000;

export const FOLD_OPTIONS = {
  folds: option.number("N", { integer: true, min: 2, max: MOST_RUNS }, "stratified folds (default 10)"),
  foldFile: option.repeated("FILE", "the folds, as one number for each row of the data"),
  repeats: option.number(
    "R",
    { integer: true, min: 1, max: MOST_RUNS },
    "times to repeat it all, with other random numbers (default 1)",
  ),
};

interface FoldPlan {
  folds?: number;
  repeats?: number;
  foldFile?: string;
}

export interface Evaluation extends Scores {
  model: string;
  rows: number;
  accuracy: number;
  /** That of always predicting the commonest class. */
  majorityAccuracy: number;
  /** Summed over the repeats. */
  confusion: { labels: string[]; counts: number[][] };
  chanceAuroc: number;
  isWithinChance: boolean;
  folds: (Scores<number | null> & { repeat: number; fold: number; rows: number; accuracy: number; model: string })[];
  /** These two are not for the JSON. */
  curve: Curve;
  plans: Plan[];
}

function planFolds(dataset: Dataset, { folds: asked, repeats = 1, foldFile }: FoldPlan, seed: string) {
  const count = asked ?? 10;
  if (foldFile !== undefined && asked !== undefined) throw new UserError("give --folds or --fold-file, not both");
  const given = foldFile === undefined ? undefined : readFolds(readSource(foldFile), dataset);
  if (!given) requireRowsForFolds(dataset, count);
  else if (rowsByGroup(dataset.examples).some((rows) => rows.some((row) => given[row] !== given[rows[0]])))
    warn(`${foldFile}: these folds part rows that are copies or share an id, so the scores may flatter`);
  const total = repeats * (given ? new Set(given).size : count);
  if (total > MOST_RUNS) throw new UserError(`${total} folds in all are above the limit of ${MOST_RUNS}`);
  return Array.from({ length: repeats }, (_, index) => {
    const folds = given ?? stratifiedFolds(dataset.examples, count, new Random(`${seed}/folds${index}`));
    return [...new Set(folds.toSorted())].map((fold) => ({ repeat: index + 1, fold, folds }));
  }).flat();
}

/** The mean of the curves of all folds and scored classes. */
function meanCurve(results: FoldResult[], { classes, positive }: Dataset): number[] {
  const curves = results.flatMap(({ probabilities, labels }) => {
    return scoredClasses(classes.length, positive).flatMap((label) => {
      const chances = chancesOf(probabilities, label, classes.length);
      return aurocOf(chances, labels, label) === null ? [] : [rocAt(ROC_RATES, chances, labels, label)];
    });
  });
  return ROC_RATES.map((_, place) => mean(curves.map((curve) => curve[place])));
}

/** All models get the same folds. */
export async function crossValidate(
  dataset: Dataset,
  models: string[],
  plan: FoldPlan,
  effort: Effort,
): Promise<Evaluation[]> {
  const { classes, positive, examples } = dataset;
  const { settings } = effort;
  const { foldFile } = plan;
  const runs = planFolds(dataset, plan, settings.seed);
  const tasks = models.flatMap((name) => {
    return runs.map(({ repeat, fold, folds }) => ({
      name,
      fold,
      folds,
      settings: { ...settings, seed: `${settings.seed}/${repeat}/${fold}` },
    }));
  });
  const allResults = await testFolds(examples, tasks, effort);
  const lacking = allResults.slice(0, runs.length).filter(({ labels }) => new Set(labels).size < classes.length).length;
  if (lacking > 0)
    warn(
      `${foldFile ?? dataset.name}: ${lacking} of the ${runs.length} folds lack a class, and are left out of the scores that need it`,
    );
  const firstFolds = runs.flatMap(({ repeat }, run) => (repeat === 1 ? [allResults[run].labels] : []));
  const chanceAuroc = aurocByChance(firstFolds, classes.length, rowsPerCase(examples));
  const rows = examples.labels.length;
  return models.map((model, index) => {
    const results = allResults.slice(index * runs.length, (index + 1) * runs.length);
    const folds = results.map((result, run) => {
      const { repeat, fold } = runs[run];
      return {
        repeat,
        fold,
        rows: result.labels.length,
        ...scoreFold(result, classes.length, positive),
        accuracy: accuracyOf(confusionOf([result], classes.length)),
        model: describePlan(result.plan, classes),
      };
    });
    const scores = scoreAll(folds);
    if (scores.auroc === null)
      throw new InputError(
        foldFile ?? dataset.name,
        undefined,
        "no fold has rows of two classes, so there is no AUROC",
      );
    const counts = confusionOf(results, classes.length);
    return {
      ...(scores as Scores),
      model,
      rows,
      accuracy: accuracyOf(counts),
      majorityAccuracy: Math.max(...classTotals(examples)) / rows,
      confusion: { labels: classes, counts },
      chanceAuroc,
      isWithinChance: scores.auroc <= chanceAuroc,
      folds,
      plans: results.map((result) => result.plan),
      curve: { name: model, auroc: scores.auroc, sensitivities: meanCurve(results, dataset) },
    };
  });
}
