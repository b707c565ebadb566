// The thesis's biases: a row or a feature counts for more the more of its values are known, and the more certain they are.
import { type Examples, lineCount } from "../data/matrix.ts";

export type Entropy = "normalized" | "natural";

/** For one with no known value, which must still be possible to draw. */
const LEAST_BIAS = 0.0001;

function surprise(probability: number): number {
  return probability > 0 ? -probability * Math.log(probability) : 0;
}

export function biasesOf(
  { rows, layout }: Examples,
  kind: Entropy,
): { ofRows: Float64Array; ofFeatures: Float64Array } {
  const { features, featureOf } = layout;
  const ofRows = new Float64Array(lineCount(rows));
  const ofFeatures = new Float64Array(features.length);
  for (let row = 0; row < ofRows.length; row++) {
    for (let entry = rows.first[row], end = rows.first[row + 1]; entry < end; ) {
      const feature = featureOf[rows.index[entry]];
      const { values, isMeasurement } = features[feature];
      let entropy = values ? 0 : surprise(1 - rows.value[entry]);
      for (; entry < end && featureOf[rows.index[entry]] === feature; entry++) entropy += surprise(rows.value[entry]);
      if (isMeasurement) entropy = 0;
      const certainty = Math.max(
        0,
        1 - entropy / (kind === "natural" ? 1 : Math.log(Math.max(2, values?.length ?? 2))),
      );
      ofRows[row] += certainty / ofFeatures.length;
      ofFeatures[feature] += certainty / ofRows.length;
    }
  }
  const drawable = (bias: number) => (bias > 0 ? bias : LEAST_BIAS);
  return { ofRows: ofRows.map(drawable), ofFeatures: ofFeatures.map(drawable) };
}
