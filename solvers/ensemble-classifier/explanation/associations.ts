// How a feature's expected value goes with the classes, and whether another feature reverses that.
import { type Draw, stratifiedFisher } from "../../../common/statistics/significance.ts";
import { classTotals, columnsOf, columnsOfFeature, type Examples, type Sparse, valuesOfLines } from "../data/matrix.ts";

export interface Count {
  rows: number;
  /** Those of the class in question. */
  hits: number;
}

/** The rows without the feature, and those with it. */
export type Contrast = [Count, Count];

export interface Paradox {
  confounder: number;
  /** Without the confounder, and with it. */
  strata: [Contrast, Contrast];
  /** The chance of so strong a reversal in a feature that has no effect within the strata. */
  pValue: number;
}

/** Whether the class is more common with the feature (1), less (-1), or neither. */
function trendOf([absent, present]: Contrast): number {
  return Math.sign(present.hits * absent.rows - absent.hits * present.rows);
}

function less(whole: Count, part: Count): Count {
  return { rows: whole.rows - part.rows, hits: whole.hits - part.hits };
}

/** The side on which the class is rarer, as a draw from the stratum. */
function rarerSideOf(stratum: Contrast): Draw {
  const [absent, present] = stratum;
  const side = trendOf(stratum) < 0 ? present : absent;
  return { size: absent.rows + present.rows, marked: absent.hits + present.hits, draws: side.rows, found: side.hits };
}

/** The median, or the next lower value if none is above the median. */
function middleOf(values: Float64Array): number {
  const sorted = values.toSorted();
  const lowerHalf = sorted.subarray(0, Math.ceil(sorted.length / 2));
  return lowerHalf.findLast((value) => value < sorted[sorted.length - 1]) ?? sorted[0] ?? 0;
}

export class Associations {
  readonly totals: number[];
  /** A row has a measurement, in the sense in which it has a category, if its value is above this. */
  readonly cuts = new Map<number, number>();
  private readonly columns: Sparse;

  constructor(private readonly examples: Examples) {
    this.totals = classTotals(examples);
    this.columns = columnsOf(examples);
    for (const [column, isMeasured] of examples.layout.isMeasured.entries()) {
      if (!isMeasured) continue;
      const values = valuesOfLines(this.columns, column);
      const cut = middleOf(values);
      this.cuts.set(column, cut);
      this.columns.isExpected.set(
        values.map((value) => Number(value > cut)),
        this.columns.first[column],
      );
    }
  }

  /** The feature's most telling column, its rows in each class, and the class in which it is most common. */
  directionOf(feature: number): { column: number; counts: number[]; label: number; spread: number } {
    const { layout, labels, classCount } = this.examples;
    const directions = columnsOfFeature(layout, feature).map((column) => {
      const counts = classTotals({ classCount, labels: this.rowsWith(column).map((row) => labels[row]) });
      const shares = counts.map((count, label) => count / (this.totals[label] || 1));
      return {
        column,
        counts,
        label: shares.indexOf(Math.max(...shares)),
        spread: Math.max(...shares) - Math.min(...shares),
      };
    });
    return directions.reduce((best, direction) => (direction.spread > best.spread ? direction : best));
  }

  contrastOf(column: number, label: number): Contrast {
    const present = this.count(this.rowsWith(column), label);
    return [less({ rows: this.examples.labels.length, hits: this.totals[label] }, present), present];
  }

  /** Simpson's paradox: the trend is the opposite both with and without a confounder, which is one of the candidate columns. */
  paradoxesOf(column: number, label: number, candidates: number[]): Paradox[] {
    const whole = this.contrastOf(column, label);
    const own = new Set(this.rowsWith(column));
    return candidates.flatMap((confounder) => {
      const rows = this.rowsWith(confounder);
      const both = this.count(
        rows.filter((row) => own.has(row)),
        label,
      );
      const inside: Contrast = [less(this.count(rows, label), both), both];
      const outside: Contrast = [less(whole[0], inside[0]), less(whole[1], inside[1])];
      const reverses = (stratum: Contrast) => trendOf(stratum) * trendOf(whole) < 0;
      if (!reverses(inside) || !reverses(outside)) return [];
      const pValue = stratifiedFisher(rarerSideOf(outside), rarerSideOf(inside));
      return [{ confounder, strata: [outside, inside], pValue } satisfies Paradox];
    });
  }

  private rowsWith(column: number): Int32Array {
    const { first, index, isExpected } = this.columns;
    return index.subarray(first[column], first[column + 1]).filter((_, place) => isExpected[first[column] + place]);
  }

  private count(rows: Int32Array, label: number): Count {
    return { rows: rows.length, hits: rows.filter((row) => this.examples.labels[row] === label).length };
  }
}
