// What a model that knows nothing would score.
import { mean } from "../../../common/statistics/ranks.ts";
import { classTotals, type Examples } from "../data/matrix.ts";
import { rowsByGroup } from "./folds.ts";

/** One table in twenty exceeds this many standard deviations by chance. */
const CRITICAL_DEVIATIONS = 1.645;
/** Two rows in different folds each help to predict the other, which doubles the variance of independent tests. */
const VARIANCE_INFLATION = 2;

/**
 * The mean AUROC that labels unrelated to the features reach in one table of twenty, by Mann and Whitney's variance.
 * `folds` are the labels in each fold of one repeat: more repeats of the same rows add no evidence. Nor do a
 * group's further rows of one class, so `rowsPerCase` says how many count as one.
 */
export function aurocByChance(folds: Int32Array[], classCount: number, rowsPerCase = 1): number {
  const totals = folds.map((labels) => classTotals({ labels, classCount }));
  const deviations = Array.from({ length: classCount }, (_, label) => {
    const variances = folds.flatMap(({ length }, fold) => {
      const pairs = totals[fold][label] * (length - totals[fold][label]);
      return pairs > 0 ? (length + 1) / (12 * pairs) : [];
    });
    return variances.length > 0
      ? Math.sqrt((VARIANCE_INFLATION * rowsPerCase * mean(variances)) / variances.length)
      : [];
  });
  return Math.min(1, 0.5 + CRITICAL_DEVIATIONS * mean(deviations.flat()));
}

/** Kish's design effect: for the mean row, the size of its class within its group. */
export function rowsPerCase(examples: Examples): number {
  const sizes = rowsByGroup(examples).flatMap((rows) =>
    classTotals({ ...examples, labels: Int32Array.from(rows, (row) => examples.labels[row]) }),
  );
  return sizes.reduce((sum, size) => sum + size * size, 0) / examples.labels.length;
}
