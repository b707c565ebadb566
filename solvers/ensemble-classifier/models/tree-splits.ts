// The best split of a tree's node by Gini impurity, on a probability or at a measurement's threshold.
import type { Examples, Sparse } from "../data/matrix.ts";
import { type Bins, binsOf, UNKNOWN_BIN } from "./bins.ts";
import { LEAF } from "./tree.ts";

/** The rows that reach a node, in order, and how much of each does. */
export interface Sample {
  rows: Int32Array;
  weights: Float64Array;
}

export interface Split {
  column: number;
  gain: number;
  threshold: number;
  /** Of the known weight; a missing measurement is divided alike. */
  rightShare: number;
}

const NO_SPLIT: Split = { column: LEAF, gain: 0, threshold: 0, rightShare: 0 };
/** A leaf keeps a least share of the total weight, which is 1. The finest keeps a model's file to tens of megabytes. */
const LEAF_SHARE = { thesis: 0.01, finest: 0.002 };
const LEAF_ROWS = 5;
const LEAST_GAIN = 1e-12;

/** The thesis's share is for small tables. Thresholds gain from the finer leaves that many rows allow. */
function leastLeafOf({ layout, labels }: Examples): number {
  if (!layout.isMeasured.includes(1)) return LEAF_SHARE.thesis;
  return Math.min(LEAF_SHARE.thesis, Math.max(LEAF_SHARE.finest, LEAF_ROWS / labels.length));
}

/** Serves all trees on the same examples. */
export class Splitter {
  private readonly bins: (Bins | undefined)[];
  /** A number for each row; all 0 between calls. */
  private readonly ofRow: Float64Array;
  /** Each class's weight in each bin. */
  private readonly histogram: Float64Array;
  /** Each class's weight that goes right. */
  private readonly rights: Float64Array;
  private readonly knownRights: Float64Array;
  private readonly leastLeaf: number;
  private best = NO_SPLIT;
  private totals: number[] = [];
  private total = 0;
  private purity = 0;

  constructor(
    readonly examples: Examples,
    private readonly byClass: Sparse,
  ) {
    const { labels, classCount } = examples;
    this.leastLeaf = leastLeafOf(examples);
    this.bins = binsOf(examples, byClass);
    this.ofRow = new Float64Array(labels.length);
    this.histogram = new Float64Array((UNKNOWN_BIN + 1) * classCount);
    this.rights = new Float64Array(classCount);
    this.knownRights = new Float64Array(classCount);
  }

  /** `totals` are the sample's weights by class. */
  bestSplit(sample: Sample, totals: number[], drawFeatures: () => number[]): Split {
    const { firstColumn } = this.examples.layout;
    const { rows, weights } = sample;
    const { ofRow } = this;
    this.totals = totals;
    this.total = totals.reduce((sum, weight) => sum + weight);
    this.purity = totals.reduce((sum, weight) => sum + weight * weight, 0) / this.total;
    this.best = NO_SPLIT;
    if (this.total < 2 * this.leastLeaf || this.total - this.purity < LEAST_GAIN) return NO_SPLIT;
    for (let place = 0; place < rows.length; place++) ofRow[rows[place]] = weights[place];
    for (const feature of drawFeatures()) {
      for (let column = firstColumn[feature]; column < firstColumn[feature + 1]; column++) {
        const bins = this.bins[column];
        if (bins) this.tryThresholds(column, bins, sample);
        else this.tryProbability(column);
      }
    }
    for (let place = 0; place < rows.length; place++) ofRow[rows[place]] = 0;
    return this.best;
  }

  /** Writes the share of each of the rows that goes right. */
  fillShares({ column, threshold, rightShare }: Split, rows: Int32Array, shares: Float64Array): void {
    const bins = this.bins[column];
    if (bins) {
      const shareOfBin = new Float64Array(UNKNOWN_BIN + 1).fill(rightShare);
      for (const [bin, least] of bins.least.entries()) shareOfBin[bin] = Number(least > threshold);
      for (let place = 0; place < rows.length; place++) shares[place] = shareOfBin[bins.ofRow[rows[place]]];
      return;
    }
    const { ofRow } = this;
    const { first, index, value } = this.byClass;
    const { classCount } = this.examples;
    const [start, end] = [first[column * classCount], first[(column + 1) * classCount]];
    for (let entry = start; entry < end; entry++) ofRow[index[entry]] = value[entry];
    for (let place = 0; place < rows.length; place++) shares[place] = ofRow[rows[place]];
    for (let entry = start; entry < end; entry++) ofRow[index[entry]] = 0;
  }

  private tryProbability(column: number): void {
    const { first, index, value } = this.byClass;
    const { ofRow: weights, rights } = this;
    for (let label = 0, line = column * rights.length; label < rights.length; label++, line++) {
      let right = 0;
      for (let entry = first[line], end = first[line + 1]; entry < end; entry++)
        right += weights[index[entry]] * value[entry];
      rights[label] = right;
    }
    const gain = this.gainOfRights();
    if (gain > this.best.gain + LEAST_GAIN) this.best = { column, gain, threshold: 0, rightShare: 0 };
  }

  /** Moves the bins to the right side one by one, from the greatest. */
  private tryThresholds(column: number, { ofRow: binOf, least, greatest }: Bins, { rows, weights }: Sample): void {
    const { labels, classCount } = this.examples;
    const { histogram, rights, knownRights } = this;
    const unknown = UNKNOWN_BIN * classCount;
    histogram.fill(0, 0, least.length * classCount).fill(0, unknown);
    for (let place = 0; place < rows.length; place++)
      histogram[binOf[rows[place]] * classCount + labels[rows[place]]] += weights[place];
    const known = this.total - this.weightIn(UNKNOWN_BIN);
    knownRights.fill(0);
    for (let bin = least.length - 1, lastMoved = -1, moved = 0; bin >= 0; bin--) {
      const weight = this.weightIn(bin);
      if (weight === 0) continue;
      const rightShare = moved / known;
      for (let label = 0; label < classCount; label++) {
        rights[label] = knownRights[label] + rightShare * histogram[unknown + label];
        knownRights[label] += histogram[bin * classCount + label];
      }
      const gain = this.gainOfRights();
      if (gain > this.best.gain + LEAST_GAIN)
        this.best = { column, gain, threshold: between(greatest[bin], least[lastMoved]), rightShare };
      moved += weight;
      lastMoved = bin;
    }
  }

  /** The fall in weighted Gini impurity if the `rights` go right; 0 if that leaves a side too light. */
  private gainOfRights(): number {
    const { rights, totals } = this;
    let rightTotal = 0;
    let rightSquares = 0;
    let leftSquares = 0;
    for (let label = 0; label < totals.length; label++) {
      const right = rights[label];
      rightTotal += right;
      rightSquares += right * right;
      leftSquares += (totals[label] - right) * (totals[label] - right);
    }
    const leftTotal = this.total - rightTotal;
    if (Math.min(leftTotal, rightTotal) < this.leastLeaf) return 0;
    return rightSquares / rightTotal + leftSquares / leftTotal - this.purity;
  }

  private weightIn(bin: number): number {
    const { classCount } = this.examples;
    let weight = 0;
    for (let label = 0; label < classCount; label++) weight += this.histogram[bin * classCount + label];
    return weight;
  }
}

/** Midway, and below `high` also where no number lies between the two. */
function between(low: number, high: number): number {
  return (low + high) / 2 < high ? (low + high) / 2 : low;
}
