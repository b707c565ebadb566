// Puts a row's values on a common scale, by what the training rows alone show.
import { mean, variance } from "../../../common/statistics/ranks.ts";
import { columnsOf, type Examples, type Layout, lineCount, type Sparse, valuesOfLines } from "../data/matrix.ts";

export interface Scaling {
  /** Probabilities are squared first, so that many doubtful ones do not outweigh a few sure ones. */
  squares?: boolean;
  /** If present, the probabilities are weighted by it and a row's are then scaled to length 1, as in TF-IDF. */
  rarity?: number[];
  /** For each column that is a measurement's. A missing value then stands at the centre. */
  standards?: ({ centre: number; factor: number } | null)[];
}

export interface Weighting {
  squares: boolean;
  usesRarity: boolean;
}

const ROUNDING = 1e-9;

/** Measurements get `spread` as their standard deviation. */
export function learnScaling(examples: Examples, { squares, usesRarity }: Weighting, spread: number): Scaling {
  const { layout, labels } = examples;
  const columns = columnsOf(examples);
  const values = Array.from(layout.isMeasured, (_, column) => valuesOfLines(columns, column));
  const rarityOf = ({ length }: Float64Array) => 1 + Math.log((labels.length + 1) / (length + 1));
  const standardOf = (own: Float64Array, column: number) => {
    if (!layout.isMeasured[column]) return null;
    const deviation = own.some((value) => value !== own[0]) ? Math.sqrt(variance(own)) : 0;
    return deviation > 0 ? { centre: mean(own), factor: spread / deviation } : { centre: 0, factor: 0 };
  };
  return {
    squares: squares || undefined,
    rarity: usesRarity ? values.map(rarityOf) : undefined,
    standards: layout.isMeasured.includes(1) ? values.map(standardOf) : undefined,
  };
}

/** For each category that training rows hardly ever lack, the squared length that it gives a row on average. */
function usualSquares({ features, firstColumn }: Layout, rarity: number[]): number[] {
  return features.map(({ values }, feature) => {
    const weights = values ? rarity.slice(firstColumn[feature], firstColumn[feature + 1]) : [];
    const shares = weights.map((weight) => Math.exp(1 - weight));
    const total = shares.reduce((sum, share) => sum + share, 0);
    return total < 1 ? 0 : weights.reduce((sum, weight, at) => sum + shares[at] * weight * weight, 0) / total;
  });
}

/** With a `layout`, a row that lacks a usual category is scaled as if it had one. Its other values would otherwise swell. */
export function scaled(rows: Sparse, { squares, rarity, standards }: Scaling, layout?: Layout): Sparse {
  if (!squares && !rarity && !standards) return rows;
  const { first, index } = rows;
  const value = rows.value.slice();
  const usual = layout && rarity ? usualSquares(layout, rarity) : [];
  const allUsual = usual.reduce((sum, square) => sum + square, 0);
  for (let row = 0; row < lineCount(rows); row++) {
    let [squaredLength, lacking, feature] = [0, allUsual, -1];
    for (let entry = first[row]; entry < first[row + 1]; entry++) {
      if (layout && allUsual > 0 && layout.featureOf[index[entry]] !== feature) {
        feature = layout.featureOf[index[entry]];
        lacking -= usual[feature];
      }
      const standard = standards?.[index[entry]];
      if (standard) value[entry] = (value[entry] - standard.centre) * standard.factor;
      else {
        value[entry] *= (squares ? value[entry] : 1) * (rarity?.[index[entry]] ?? 1);
        squaredLength += value[entry] * value[entry];
      }
    }
    const length = rarity ? Math.sqrt(squaredLength + (lacking > ROUNDING * allUsual ? lacking : 0)) : 0;
    for (let entry = first[row]; length > 0 && entry < first[row + 1]; entry++)
      if (!standards?.[index[entry]]) value[entry] /= length;
  }
  return { ...rows, value };
}
