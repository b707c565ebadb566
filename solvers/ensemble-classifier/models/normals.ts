// A measurement in naive Bayes: a normal distribution in each class. A missing value is evidence of nothing.
import { mean, variance } from "../../../common/statistics/ranks.ts";
import { type Examples, type Sparse, valuesOfLines } from "../data/matrix.ts";

export interface Normals {
  feature: number;
  means: number[];
  variances: number[];
}

/** Undefined for a measurement that does not vary. */
export function fitNormals(
  { layout, classCount }: Examples,
  byClass: Sparse,
  feature: number,
  weights: Float64Array,
): Normals | undefined {
  const firstLine = layout.firstColumn[feature] * classCount;
  const all = valuesOfLines(byClass, firstLine, classCount);
  if (all.every((value) => value === all[0])) return undefined;
  const [overallMean, overallVariance] = [mean(all), variance(all)];
  const normals: Normals = { feature, means: [], variances: [] };
  for (let line = firstLine; line < firstLine + classCount; line++) {
    let [count, sum, squares] = [0, 0, 0];
    for (let entry = byClass.first[line]; entry < byClass.first[line + 1]; entry++) {
      const weight = weights[byClass.index[entry]];
      const offset = byClass.value[entry] - overallMean;
      count += weight;
      sum += weight * offset;
      squares += weight * offset * offset;
    }
    count ||= 1;
    normals.means.push(overallMean + sum / count);
    // A class with few values, or with equal ones, must not seem certain of them.
    normals.variances.push(Math.max(0, squares / count - (sum / count) ** 2) + overallVariance / (count * count));
  }
  return normals.variances.every((own) => own > 0) ? normals : undefined;
}

/** Less a constant, and bounded so that a wild value leaves the classes comparable. */
export function logDensity({ means, variances }: Normals, label: number, value: number): number {
  const offset = value - means[label];
  return -(Math.log(variances[label]) + Math.min(1e12, (offset * offset) / variances[label])) / 2;
}

/** Hellinger's distance between two classes: from 0 to 1, as a difference between chances is. */
export function distanceBetween({ means, variances }: Normals, first: number, second: number): number {
  const pooled = variances[first] + variances[second];
  const widthOverlap = Math.sqrt((2 * Math.sqrt(variances[first]) * Math.sqrt(variances[second])) / pooled);
  return Math.sqrt(Math.max(0, 1 - widthOverlap * Math.exp(-((means[first] - means[second]) ** 2) / (4 * pooled))));
}
