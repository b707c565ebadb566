import { mean, ranksOf } from "../../../common/statistics/ranks.ts";

/** As fractions of 1. In a fold that lacks a class, a score that needs it is null. */
export interface Scores<Value = number> {
  auroc: Value;
  gmean: Value;
  sensitivity: Value;
  specificity: Value;
}

export interface Predictions {
  labels: Int32Array;
  predicted: Int32Array;
  probabilities: Float64Array;
}

export function chancesOf(probabilities: Float64Array, label: number, classCount: number): number[] {
  return Array.from({ length: probabilities.length / classCount }, (_, row) => probabilities[row * classCount + label]);
}

/** The chance that a row of the class gets a higher probability than another row. Ties count half. */
export function aurocOf(chances: number[], labels: Int32Array, label: number): number | null {
  const ownRanks = ranksOf(chances).filter((_, row) => labels[row] === label);
  const others = labels.length - ownRanks.length;
  return ownRanks.length > 0 && others > 0 ? (mean(ownRanks) - (ownRanks.length + 1) / 2) / others : null;
}

function meanOfKnown(values: (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? mean(known) : null;
}

/** Means over folds or classes; the G-mean is that of the mean sensitivity and specificity. */
export function scoreAll(parts: Omit<Scores<number | null>, "gmean">[]): Scores<number | null> {
  const [auroc, sensitivity, specificity] = (["auroc", "sensitivity", "specificity"] as const).map((measure) => {
    return meanOfKnown(parts.map((part) => part[measure]));
  });
  const gmean = sensitivity === null || specificity === null ? null : Math.sqrt(sensitivity * specificity);
  return { auroc, gmean, sensitivity, specificity };
}

/** The classes that are scored against the rest: the positive one of two, or all of more. */
export function scoredClasses(classCount: number, positive: number): number[] {
  return classCount === 2 ? [positive] : [...Array(classCount).keys()];
}

export function scoreFold(
  { labels, predicted, probabilities }: Predictions,
  classCount: number,
  positive: number,
): Scores<number | null> {
  const rows = [...labels.keys()];
  return scoreAll(
    scoredClasses(classCount, positive).map((label) => {
      const recall = (isOwn: boolean) => {
        return meanOfKnown(
          rows
            .filter((row) => (labels[row] === label) === isOwn)
            .map((row) => Number((predicted[row] === label) === isOwn)),
        );
      };
      return {
        auroc: aurocOf(chancesOf(probabilities, label, classCount), labels, label),
        sensitivity: recall(true),
        specificity: recall(false),
      };
    }),
  );
}

/** For each true class, how many of its rows were predicted to be of each class. */
export function confusionOf(parts: Predictions[], classCount: number): number[][] {
  const counts = Array.from({ length: classCount }, () => new Array<number>(classCount).fill(0));
  for (const { labels, predicted } of parts)
    for (const [row, label] of labels.entries()) counts[label][predicted[row]]++;
  return counts;
}

export function accuracyOf(confusion: number[][]): number {
  const right = confusion.reduce((sum, counts, label) => sum + counts[label], 0);
  return right / confusion.flat().reduce((sum, count) => sum + count);
}

/** The sensitivity at each of some false-positive rates, with tied rows on a slope. */
export function rocAt(rates: number[], chances: number[], labels: Int32Array, label: number): number[] {
  const positives = labels.filter((own) => own === label).length;
  const order = [...labels.keys()].sort((first, second) => chances[second] - chances[first]);
  const corners = [{ rate: 0, sensitivity: 0 }];
  for (let place = 0, hits = 0; place < order.length; place++) {
    hits += Number(labels[order[place]] === label);
    if (chances[order[place]] === chances[order[place + 1]]) continue;
    corners.push({ rate: (place + 1 - hits) / (labels.length - positives), sensitivity: hits / positives });
  }
  return rates.map((rate) => {
    const place = corners.findLastIndex((corner) => corner.rate <= rate);
    const [from, to] = [corners[place], corners[place + 1]];
    return to
      ? from.sensitivity + ((to.sensitivity - from.sensitivity) * (rate - from.rate)) / (to.rate - from.rate)
      : 1;
  });
}
