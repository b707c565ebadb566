// Naive Bayes on numeric values (Gaussian) and on expected values, with scikit-learn's smoothing.
import { classTotals, type Examples, type Layout, lineCount, type Sparse } from "../data/matrix.ts";
import { fitNormals, logDensity, type Normals } from "./normals.ts";

/** Its tables have an entry for each class of each column of each of its features, in that order. */
interface Bayes {
  features: number[];
  priors: number[];
  /** A column's mean, or the chance that it is the expected value. */
  means: number[];
  /** Its measurements, which are not among the `features`. */
  normals?: Normals[];
}

export type GaussianBayes = Bayes & { kind: "gaussian"; variances: number[] };
export type ExpectedBayes = Bayes & { kind: "expected" };

/** The share of the largest variance that is added to each. */
const VARIANCE_SMOOTHING = 1e-9;

function trainExpectedBayes(
  examples: Examples,
  byClass: Sparse,
  features: number[],
  weights: Float64Array,
): ExpectedBayes {
  const { labels, classCount, layout } = examples;
  const { first, index, isExpected } = byClass;
  const totals = classTotals(examples, weights);
  const means: number[] = [];
  for (const feature of features) {
    // Laplace's smoothing counts one more state than there are columns: no, or missing.
    const states = layout.firstColumn[feature + 1] - layout.firstColumn[feature] + 1;
    for (let column = layout.firstColumn[feature]; column < layout.firstColumn[feature + 1]; column++) {
      for (let label = 0, line = column * classCount; label < classCount; label++, line++) {
        let count = 0;
        for (let entry = first[line], end = first[line + 1]; entry < end; entry++)
          count += isExpected[entry] * weights[index[entry]];
        means.push((count + 1) / (totals[label] + states));
      }
    }
  }
  return { kind: "expected", features, priors: totals.map((total) => total / labels.length), means };
}

function trainGaussianBayes(
  examples: Examples,
  byClass: Sparse,
  features: number[],
  weights: Float64Array,
): GaussianBayes {
  const { labels, classCount, layout } = examples;
  const { first, index, value } = byClass;
  const totals = classTotals(examples, weights);
  const means: number[] = [];
  const variances: number[] = [];
  let largestVariance = 0;
  for (const feature of features) {
    for (let column = layout.firstColumn[feature]; column < layout.firstColumn[feature + 1]; column++) {
      let plainSum = 0;
      let plainSquares = 0;
      for (let label = 0, line = column * classCount; label < classCount; label++, line++) {
        let sum = 0;
        let squares = 0;
        for (let entry = first[line], end = first[line + 1]; entry < end; entry++) {
          const weighted = weights[index[entry]] * value[entry];
          sum += weighted;
          squares += weighted * value[entry];
          plainSum += value[entry];
          plainSquares += value[entry] * value[entry];
        }
        const mean = sum / (totals[label] || 1);
        means.push(mean);
        variances.push(Math.max(0, squares / (totals[label] || 1) - mean * mean));
      }
      largestVariance = Math.max(
        largestVariance,
        (plainSquares - (plainSum * plainSum) / labels.length) / labels.length,
      );
    }
  }
  const smoothing = VARIANCE_SMOOTHING * (largestVariance > 1e-12 ? largestVariance : 1);
  for (let slot = 0; slot < variances.length; slot++) variances[slot] += smoothing;
  return { kind: "gaussian", features, priors: totals.map((total) => total / labels.length), means, variances };
}

export function trainBayes(
  kind: "gaussian" | "expected",
  examples: Examples,
  byClass: Sparse,
  features: number[],
  weights: Float64Array,
): GaussianBayes | ExpectedBayes {
  const isMeasurement = (feature: number) => examples.layout.features[feature].isMeasurement;
  const uncertain = features.filter((feature) => !isMeasurement(feature));
  const model = (kind === "gaussian" ? trainGaussianBayes : trainExpectedBayes)(examples, byClass, uncertain, weights);
  const normals = features.filter(isMeasurement).flatMap((own) => fitNormals(examples, byClass, own, weights) ?? []);
  return normals.length > 0 ? { ...model, normals } : model;
}

/** The chance that none of a feature's columns is the expected value. They start at `slot` in the tables. */
export function chanceOfNone({ means, priors }: ExpectedBayes, slot: number, width: number): number {
  let chance = 1;
  for (let offset = 0; offset < width; offset++) chance -= means[slot + offset * priors.length];
  return chance;
}

/** Adds to `scores` what the rows' entries change, and returns the log-likelihood of a row without any. */
function addEvidence(
  model: GaussianBayes | ExpectedBayes,
  layout: Layout,
  columns: Sparse,
  label: number,
  scores: Float64Array,
): number {
  const { means, priors } = model;
  const classCount = priors.length;
  let ofEmptyRow = Math.log(priors[label]);
  let slot = label;
  for (const feature of model.features) {
    const first = layout.firstColumn[feature];
    const end = layout.firstColumn[feature + 1];
    const none = model.kind === "expected" ? chanceOfNone(model, slot, end - first) : 1;
    if (none < 1) ofEmptyRow += Math.log(none);
    for (let column = first; column < end; column++, slot += classCount) {
      const mean = means[slot];
      const variance = model.kind === "gaussian" ? model.variances[slot] : 0;
      if (variance > 0) ofEmptyRow -= (Math.log(2 * Math.PI * variance) + (mean * mean) / variance) / 2;
      for (let entry = columns.first[column]; entry < columns.first[column + 1]; entry++) {
        const value = columns.value[entry];
        const place = columns.index[entry] * classCount + label;
        if (variance > 0) scores[place] -= (value * (value - 2 * mean)) / (2 * variance);
        else if (columns.isExpected[entry]) scores[place] += Math.log(mean / none);
      }
    }
  }
  for (const normals of model.normals ?? []) {
    const column = layout.firstColumn[normals.feature];
    for (let entry = columns.first[column]; entry < columns.first[column + 1]; entry++)
      scores[columns.index[entry] * classCount + label] += logDensity(normals, label, columns.value[entry]);
  }
  return ofEmptyRow;
}

/** Each row's probability of each class. */
export function predictBayes(
  model: GaussianBayes | ExpectedBayes,
  layout: Layout,
  rows: Sparse,
  columns: Sparse,
): Float64Array {
  const classCount = model.priors.length;
  const scores = new Float64Array(lineCount(rows) * classCount);
  for (let label = 0; label < classCount; label++) {
    const ofEmptyRow = addEvidence(model, layout, columns, label, scores);
    for (let place = label; place < scores.length; place += classCount) scores[place] += ofEmptyRow;
  }
  // Many probabilities round to 1 and so tie. This order of operations makes the same ones tie as in the thesis.
  for (let first = 0, end = classCount; first < scores.length; first = end, end += classCount) {
    let greatest = -Infinity;
    for (let place = first; place < end; place++) greatest = Math.max(greatest, scores[place]);
    let sum = 0;
    for (let place = first; place < end; place++) sum += Math.exp(scores[place] - greatest);
    const logSum = Math.log(sum) + greatest;
    for (let place = first; place < end; place++) scores[place] = Math.exp(scores[place] - logSum);
  }
  return scores;
}
