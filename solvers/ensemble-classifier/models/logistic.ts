// Logistic regression with balanced classes and a ridge penalty, each class against the rest.
import { classTotals, type Examples, type Layout, lineCount, type Sparse } from "../data/matrix.ts";
import { learnScaling, type Scaling, scaled, type Weighting } from "./scaling.ts";

export interface Logistic extends Scaling {
  kind: "logistic";
  /** For each class, or for the second of two: a coefficient a column, and last the intercept. */
  coefficients: number[][];
}

// The tolerance ends a fit; the counts only bound a badly conditioned one.
const MOST_NEWTON_STEPS = 30;
const MOST_CONJUGATE_STEPS = 60;
const TOLERANCE = 1e-4;
/** Whatever the trust in probabilities, a standardised measurement gets this. */
const MEASUREMENT_TRUST = 3;

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

function addScaled(target: Float64Array, factor: number, added: Float64Array): Float64Array {
  for (let index = 0; index < target.length; index++) target[index] += factor * added[index];
  return target;
}

function sigmoid(margin: number): number {
  return 1 / (1 + Math.exp(-margin));
}

function marginsOf({ first, index, value }: Sparse, coefficients: ArrayLike<number>): Float64Array {
  const margins = new Float64Array(first.length - 1);
  for (let row = 0; row < margins.length; row++) {
    let margin = coefficients[coefficients.length - 1];
    for (let entry = first[row]; entry < first[row + 1]; entry++) margin += value[entry] * coefficients[index[entry]];
    margins[row] = margin;
  }
  return margins;
}

/** The rows summed with these factors, plus the ridge's pull on `penalised`, which spares the intercept. */
function gradientOf({ first, index, value }: Sparse, factors: Float64Array, penalised: Float64Array): Float64Array {
  const sums = penalised.slice();
  sums[sums.length - 1] = factors.reduce((sum, factor) => sum + factor);
  for (let row = 0; row < factors.length; row++) {
    for (let entry = first[row]; entry < first[row + 1]; entry++) sums[index[entry]] += factors[row] * value[entry];
  }
  return sums;
}

/** Solves `times(x) = wanted` roughly, by conjugate gradients. */
function solve(times: (vector: Float64Array) => Float64Array, wanted: Float64Array): Float64Array {
  const solution = new Float64Array(wanted.length);
  const residual = wanted.slice();
  let direction: Float64Array = wanted.slice();
  let error = dot(residual, residual);
  for (let step = 0, enough = error / 100; step < MOST_CONJUGATE_STEPS && error > enough; step++) {
    const product = times(direction);
    const length = error / dot(direction, product);
    addScaled(solution, length, direction);
    addScaled(residual, -length, product);
    const earlierError = error;
    error = dot(residual, residual);
    direction = addScaled(residual.slice(), error / earlierError, direction);
  }
  return solution;
}

/** Newton's method. A row's sign says on which side it is, and its size how much it weighs against the penalty. */
function minimiseLoss(rows: Sparse, signedWeights: Float64Array, columnCount: number): number[] {
  const lossOf = (coefficients: Float64Array) => {
    const slopes = coefficients.subarray(0, columnCount);
    return marginsOf(rows, coefficients).reduce((loss, margin, row) => {
      return loss - Math.abs(signedWeights[row]) * Math.log(sigmoid(Math.sign(signedWeights[row]) * margin));
    }, dot(slopes, slopes) / 2);
  };
  let coefficients: Float64Array = new Float64Array(columnCount + 1);
  let loss = lossOf(coefficients);
  for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
    const chances = marginsOf(rows, coefficients).map(sigmoid);
    const errors = chances.map(
      (chance, row) => Math.abs(signedWeights[row]) * (chance - Number(signedWeights[row] > 0)),
    );
    const curvatures = chances.map(
      (chance, row) => Math.abs(signedWeights[row]) * Math.max(1e-9, chance * (1 - chance)),
    );
    const hessianTimes = (vector: Float64Array) => {
      return gradientOf(
        rows,
        marginsOf(rows, vector).map((margin, row) => margin * curvatures[row]),
        vector,
      );
    };
    const direction = solve(hessianTimes, gradientOf(rows, errors, coefficients));
    const before = loss;
    for (let length = 1; length > TOLERANCE && loss === before; length /= 2) {
      const tried = addScaled(coefficients.slice(), -length, direction);
      const triedLoss = lossOf(tried);
      if (triedLoss < loss) [coefficients, loss] = [tried, triedLoss];
    }
    if (before - loss <= TOLERANCE * loss) break;
  }
  return [...coefficients];
}

/** `trust` is how much the data weigh against the penalty: scikit-learn's C. */
export function trainLogistic(examples: Examples, trust: number, weighting: Weighting): Logistic {
  const { labels, classCount, layout } = examples;
  const scaling = learnScaling(examples, weighting, Math.sqrt(MEASUREMENT_TRUST / trust));
  const rows = scaled(examples.rows, scaling);
  const totals = classTotals(examples);
  const coefficients = [...totals.keys()].slice(classCount === 2 ? 1 : 0).map((own) => {
    const sideOf = (label: number) => (label === own ? totals[own] : totals[own] - labels.length);
    return minimiseLoss(
      rows,
      Float64Array.from(labels, (label) => (trust * labels.length) / (2 * sideOf(label))),
      layout.featureOf.length,
    );
  });
  return { kind: "logistic", ...scaling, coefficients };
}

/** Each row's probability of each class. */
export function predictLogistic(model: Logistic, rows: Sparse, layout?: Layout): Float64Array {
  const scaledRows = scaled(rows, model, layout);
  const chances = model.coefficients.map((own) => marginsOf(scaledRows, own).map(sigmoid));
  if (chances.length === 1) chances.unshift(chances[0].map((chance) => 1 - chance));
  const totals = chances.reduce<Float64Array>(
    (sums, own) => addScaled(sums, 1, own),
    new Float64Array(lineCount(rows)),
  );
  return Float64Array.from({ length: totals.length * chances.length }, (_, place) => {
    const row = Math.floor(place / chances.length);
    return totals[row] > 0 ? chances[place % chances.length][row] / totals[row] : 1 / chances.length;
  });
}
