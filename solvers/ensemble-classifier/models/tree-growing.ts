import { classTotals } from "../data/matrix.ts";
import { LEAF, type Tree } from "./tree.ts";
import type { Sample, Splitter } from "./tree-splits.ts";

/** The samples of the nodes from the root to the one in hand, and of their right siblings, in one pair of arrays. */
class SampleStack {
  private rows = new Int32Array(0);
  private weights = new Float64Array(0);
  top = 0;

  /** Those of the sample's rows of which anything goes to that side. */
  push({ rows, weights }: Sample, rightShares: Float64Array, isRight: boolean): Sample {
    // Samples in the outgrown arrays stay valid.
    if (this.top + rows.length > this.rows.length) {
      this.rows = new Int32Array(2 * (this.top + rows.length));
      this.weights = new Float64Array(this.rows.length);
    }
    const start = this.top;
    let end = start;
    for (let place = 0; place < rows.length; place++) {
      const right = weights[place] * rightShares[place];
      const weight = isRight ? right : weights[place] - right;
      this.rows[end] = rows[place];
      this.weights[end] = weight;
      end += Number(weight > 0);
    }
    this.top = end;
    return { rows: this.rows.subarray(start, end), weights: this.weights.subarray(start, end) };
  }
}

export class TreeGrower {
  private readonly samples = new SampleStack();
  private readonly shares: Float64Array;
  private readonly hasMeasurements: boolean;

  constructor(private readonly splitter: Splitter) {
    this.shares = new Float64Array(splitter.examples.labels.length);
    this.hasMeasurements = splitter.examples.layout.isMeasured.includes(1);
  }

  /** `counts` says how often each row is in the bootstrap. Its classes get equal weights. */
  train(counts: Float64Array, drawFeatures: () => number[]): Tree {
    const { examples } = this.splitter;
    const totals = classTotals(examples, counts);
    const classesDrawn = totals.filter((total) => total > 0).length;
    const all = { rows: new Int32Array(counts.length), weights: new Float64Array(counts.length) };
    for (let row = 0; row < counts.length; row++) {
      all.rows[row] = row;
      all.weights[row] = counts[row] && counts[row] / (classesDrawn * totals[examples.labels[row]]);
    }
    const tree: Tree = { kind: "tree", column: [], link: [], gain: [], leafWeights: [] };
    if (this.hasMeasurements) tree.thresholds = { value: [], rightShare: [] };
    this.samples.top = 0;
    this.grow(tree, this.samples.push(all, this.shares.fill(1), true), drawFeatures);
    return tree;
  }

  private grow(tree: Tree, sample: Sample, drawFeatures: () => number[]): void {
    const { splitter, samples, shares } = this;
    const totals = this.weightsByClass(sample);
    const split = splitter.bestSplit(sample, totals, drawFeatures);
    const node = tree.column.push(split.column) - 1;
    tree.gain.push(Math.fround(split.gain));
    tree.link.push(tree.leafWeights.length);
    tree.thresholds?.value.push(split.threshold);
    tree.thresholds?.rightShare.push(split.rightShare);
    if (split.column === LEAF) {
      tree.leafWeights.push(...totals);
      return;
    }
    const { top } = samples;
    splitter.fillShares(split, sample.rows, shares);
    const right = samples.push(sample, shares, true);
    this.grow(tree, samples.push(sample, shares, false), drawFeatures);
    tree.link[node] = tree.column.length;
    this.grow(tree, right, drawFeatures);
    samples.top = top;
  }

  private weightsByClass({ rows, weights }: Sample): number[] {
    const { labels, classCount } = this.splitter.examples;
    const totals = new Array<number>(classCount).fill(0);
    for (let place = 0; place < rows.length; place++) totals[labels[rows[place]]] += weights[place];
    return totals;
  }
}
