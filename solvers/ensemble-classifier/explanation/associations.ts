// How a feature's expected value goes with the classes, and whether another feature reverses that.
import { classTotals, columnsOf, type Examples, type Sparse } from "../data/matrix.ts";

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
}

/** Whether the class is more common with the feature (1), less (-1), or neither. */
function trendOf([absent, present]: Contrast): number {
  return Math.sign(present.hits * absent.rows - absent.hits * present.rows);
}

function less(whole: Count, part: Count): Count {
  return { rows: whole.rows - part.rows, hits: whole.hits - part.hits };
}

export class Associations {
  readonly totals: number[];
  private readonly columns: Sparse;

  constructor(private readonly examples: Examples) {
    this.totals = classTotals(examples);
    this.columns = columnsOf(examples);
  }

  /** The feature's most telling column, its rows in each class, and the class in which it is most common. */
  directionOf(feature: number): { column: number; counts: number[]; label: number; spread: number } {
    const { layout, labels, classCount } = this.examples;
    const directions = Array.from(
      { length: layout.firstColumn[feature + 1] - layout.firstColumn[feature] },
      (_, offset) => {
        const column = layout.firstColumn[feature] + offset;
        const counts = classTotals({ classCount, labels: this.rowsWith(column).map((row) => labels[row]) });
        const shares = counts.map((count, label) => count / this.totals[label]);
        return {
          column,
          counts,
          label: shares.indexOf(Math.max(...shares)),
          spread: Math.max(...shares) - Math.min(...shares),
        };
      },
    );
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
      return reverses(inside) && reverses(outside) ? [{ confounder, strata: [outside, inside] } satisfies Paradox] : [];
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
