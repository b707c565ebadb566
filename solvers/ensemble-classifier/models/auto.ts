// Weighs several models and chooses a threshold, by a cross-validation within the training rows.
import { Random } from "../../../common/search/random.ts";
import { mean, variance } from "../../../common/statistics/ranks.ts";
import type { Examples } from "../data/matrix.ts";
import { groupsByClass, splitAt, stratifiedFolds } from "../evaluation/folds.ts";
import { aurocOf, chancesOf } from "../evaluation/scores.ts";
import { meanOf, type Plan, predictGroup } from "./model.ts";
import { type Settings, trainMembers } from "./recipes.ts";

const CANDIDATES = ["logistic+sq", "logistic-tfidf+sq", "rf-dfe+bb+bs"];
// The inner cross-validation only ranks the candidates, so a rough one does.
const INNER_FOLDS = 5;
const INNER_ESTIMATORS = 60;
/** The width of the soft step by which a threshold is judged, in standard deviations of the probabilities. */
const SOFTNESS = 0.5;
/** Candidates are scored on the same rows, so their differences vary less than their scores do. */
const SELECTIVITY = 3;
/** However many the rows, a blend of models that are this close is likely to beat each. */
const LEAST_ERROR = 0.01;
/** A candidate with less, against the best one's 1, is not worth training. */
const LEAST_WEIGHT = 0.05;

/** Each row's probabilities from a model that has not seen it. */
function heldOutProbabilities(name: string, examples: Examples, folds: Int32Array, settings: Settings): Float64Array {
  const { layout, classCount, labels } = examples;
  const probabilities = new Float64Array(labels.length * classCount);
  for (const fold of new Set(folds)) {
    const { training, test, testRows } = splitAt(examples, folds, fold);
    const members = trainMembers(name, training, { ...settings, seed: `${settings.seed}/inner${fold}` });
    const own = predictGroup(members, layout, test.rows, classCount);
    for (const [place, row] of testRows.entries())
      probabilities.set(own.subarray(place * classCount, (place + 1) * classCount), row * classCount);
  }
  return probabilities;
}

/** The one with the best G-mean, smoothed so that a few rows cannot decide it. */
function bestThreshold(chances: number[], labels: Int32Array): number {
  const width = SOFTNESS * Math.sqrt(variance(chances)) || 1;
  const [negatives, positives] = [0, 1].map((label) => chances.filter((_, row) => labels[row] === label));
  const thresholds = Array.from({ length: 99 }, (_, percent) => (percent + 1) / 100);
  const scores = thresholds.map((threshold) => {
    const shareAbove = (some: number[]) => mean(some.map((chance) => 1 / (1 + Math.exp((threshold - chance) / width))));
    return shareAbove(positives) * (1 - shareAbove(negatives));
  });
  return thresholds[scores.indexOf(Math.max(...scores))];
}

function macroAuroc(probabilities: Float64Array, { labels, classCount }: Examples): number {
  const ofClass = (label: number) => aurocOf(chancesOf(probabilities, label, classCount), labels, label) as number;
  return mean([...Array(classCount).keys()].map(ofClass));
}

/** A candidate's weight falls with its distance from the best, in standard errors of an AUROC on so few rows. */
function weightsBy(scores: number[], rarest: number): number[] {
  const best = Math.max(...scores);
  const error = Math.max(LEAST_ERROR, Math.sqrt((best * (1 - best)) / rarest));
  const weights = scores.map((score) => Math.exp((SELECTIVITY * (score - best)) / error));
  const kept = weights.map((weight) => (weight < LEAST_WEIGHT ? 0 : weight));
  return kept.map((weight) => weight / kept.reduce((sum, other) => sum + other));
}

function chooseAutomatically(examples: Examples, settings: Settings): Plan {
  const rarest = Math.min(...groupsByClass(examples));
  if (rarest < INNER_FOLDS) return { names: CANDIDATES };
  const folds = stratifiedFolds(examples, INNER_FOLDS, new Random(`${settings.seed}/inner`));
  const inner = { ...settings, estimators: Math.min(settings.estimators, INNER_ESTIMATORS) };
  const heldOut = CANDIDATES.map((name) => heldOutProbabilities(name, examples, folds, inner));
  const weights = weightsBy(
    heldOut.map((probabilities) => macroAuroc(probabilities, examples)),
    rarest,
  );
  const isBinary = examples.classCount === 2;
  return {
    names: CANDIDATES.filter((_, candidate) => weights[candidate] > 0),
    weights: weights.filter((weight) => weight > 0),
    threshold: isBinary ? bestThreshold(chancesOf(meanOf(heldOut, weights), 1, 2), examples.labels) : undefined,
  };
}

export function planFor(name: string, examples: Examples, settings: Settings): Plan {
  return name === "auto" ? chooseAutomatically(examples, settings) : { names: [name] };
}
