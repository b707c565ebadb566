// A decision tree that distributes fractions of examples: a row goes right by its probability, and left by the rest.
import { classTotals, type Examples, lineCount, type Sparse } from "../data/matrix.ts";

/** The nodes in preorder, so that a split's left child follows it. */
export interface Tree {
  kind: "tree";
  /** The column that a node splits on, or LEAF. */
  column: number[];
  /** A split's right child; where a leaf's classes start in `leafWeights`. */
  link: number[];
  /** How much a split lowers the Gini impurity, times the node's weight. */
  gain: number[];
  leafWeights: number[];
}

export const LEAF = -1;
/** A leaf keeps at least this share of the total weight, which is 1. */
const LEAST_LEAF = 0.01;
const LEAST_GAIN = 1e-12;

class Grower {
  readonly tree: Tree = { kind: "tree", column: [], link: [], gain: [], leafWeights: [] };
  /** Weights that are done with, to spare an allocation for each node. */
  private readonly spare: Float64Array[] = [];

  constructor(
    private readonly examples: Examples,
    private readonly byClass: Sparse,
    private readonly drawFeatures: () => number[],
  ) {}

  /** The weights of the rows are used up. */
  grow(weights: Float64Array): void {
    const { tree, byClass } = this;
    const { classCount } = this.examples;
    const totals = classTotals(this.examples, weights);
    const { column, gain } = this.bestSplit(weights, totals);
    const node = tree.column.push(column) - 1;
    tree.gain.push(Math.fround(gain));
    tree.link.push(tree.leafWeights.length);
    if (column === LEAF) {
      tree.leafWeights.push(...totals);
      return;
    }
    const rightWeights = this.spare.pop()?.fill(0) ?? new Float64Array(weights.length);
    for (let entry = byClass.first[column * classCount]; entry < byClass.first[(column + 1) * classCount]; entry++) {
      const row = byClass.index[entry];
      rightWeights[row] = weights[row] * byClass.value[entry];
      weights[row] -= rightWeights[row];
    }
    this.grow(weights);
    tree.link[node] = tree.column.length;
    this.grow(rightWeights);
    this.spare.push(rightWeights);
  }

  private bestSplit(weights: Float64Array, totals: number[]): { column: number; gain: number } {
    const { firstColumn } = this.examples.layout;
    const total = totals.reduce((sum, weight) => sum + weight);
    const purity = totals.reduce((sum, weight) => sum + weight * weight, 0) / total;
    const best = { column: LEAF, gain: 0 };
    if (total < 2 * LEAST_LEAF || total - purity < LEAST_GAIN) return best;
    for (const feature of this.drawFeatures()) {
      for (let column = firstColumn[feature]; column < firstColumn[feature + 1]; column++) {
        const gain = this.purityAfter(column, weights, totals, total) - purity;
        if (gain <= best.gain + LEAST_GAIN) continue;
        best.column = column;
        best.gain = gain;
      }
    }
    return best;
  }

  /** The children's weights less their weighted Gini impurities; 0 if one of them is too light. */
  private purityAfter(column: number, weights: Float64Array, totals: number[], total: number): number {
    const { first, index, value } = this.byClass;
    let rightTotal = 0;
    let rightSquares = 0;
    let leftSquares = 0;
    for (let label = 0, line = column * totals.length; label < totals.length; label++, line++) {
      let right = 0;
      for (let entry = first[line], end = first[line + 1]; entry < end; entry++)
        right += weights[index[entry]] * value[entry];
      rightTotal += right;
      rightSquares += right * right;
      leftSquares += (totals[label] - right) * (totals[label] - right);
    }
    const leftTotal = total - rightTotal;
    return Math.min(leftTotal, rightTotal) < LEAST_LEAF ? 0 : rightSquares / rightTotal + leftSquares / leftTotal;
  }
}

/** The classes in the bootstrap get equal weights. */
export function trainTree(
  examples: Examples,
  byClass: Sparse,
  counts: Float64Array,
  drawFeatures: () => number[],
): Tree {
  const totals = classTotals(examples, counts);
  const classesDrawn = totals.filter((total) => total > 0).length;
  const grower = new Grower(examples, byClass, drawFeatures);
  grower.grow(counts.map((count, row) => count && count / (classesDrawn * totals[examples.labels[row]])));
  return grower.tree;
}

function addLeaves(tree: Tree, root: number, reaching: number, row: Float64Array, sums: Float64Array): void {
  const { column, link, leafWeights } = tree;
  let chance = reaching;
  let node = root;
  for (; column[node] !== LEAF; node++) {
    const probability = row[column[node]];
    if (probability > 0) addLeaves(tree, link[node], chance * probability, row, sums);
    if (probability === 1) return;
    chance *= 1 - probability;
  }
  for (let label = 0; label < sums.length; label++) sums[label] += chance * leafWeights[link[node] + label];
}

/** Each row's probability of each class, as the mean of the trees'. */
export function predictForest(trees: Tree[], rows: Sparse, columnCount: number, classCount: number): Float64Array {
  const probabilities = new Float64Array(lineCount(rows) * classCount);
  const dense = new Float64Array(columnCount);
  const sums = new Float64Array(classCount);
  for (let row = 0; row < lineCount(rows); row++) {
    dense.fill(0);
    for (let entry = rows.first[row]; entry < rows.first[row + 1]; entry++)
      dense[rows.index[entry]] = rows.value[entry];
    for (const tree of trees) {
      addLeaves(tree, 0, 1, dense, sums.fill(0));
      const total = sums.reduce((sum, weight) => sum + weight);
      for (let label = 0; label < classCount; label++)
        probabilities[row * classCount + label] += sums[label] / total / trees.length;
    }
  }
  return probabilities;
}
