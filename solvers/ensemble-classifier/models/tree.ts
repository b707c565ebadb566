// A decision tree that distributes fractions of examples: a row goes right by its probability, and left by the rest.
import { type Layout, lineCount, type Sparse } from "../data/matrix.ts";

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
  /** Where there are measurements: one above its node's threshold goes right, and so does this share of a missing one. */
  thresholds?: { value: number[]; rightShare: number[] };
}

export const LEAF = -1;
/** Rows with this many values in all go through a tree together, while it is in the cache. */
const BLOCK_VALUES = 16_000;

/** A missing measurement is NaN. */
interface DenseRow {
  values: Float64Array;
  isMeasured: Uint8Array;
}

function addLeaves(tree: Tree, root: number, reaching: number, row: DenseRow, sums: Float64Array): void {
  const { column, link, leafWeights, thresholds } = tree;
  const { values, isMeasured } = row;
  let chance = reaching;
  let node = root;
  while (column[node] !== LEAF) {
    let probability = values[column[node]];
    if (thresholds && isMeasured[column[node]])
      probability = Number.isNaN(probability)
        ? thresholds.rightShare[node]
        : Number(probability > thresholds.value[node]);
    if (probability > 0 && probability < 1) {
      addLeaves(tree, link[node], chance * probability, row, sums);
      chance *= 1 - probability;
    }
    node = probability === 1 ? link[node] : node + 1;
  }
  for (let label = 0; label < sums.length; label++) sums[label] += chance * leafWeights[link[node] + label];
}

/** Each row's probability of each class, as the mean of the trees'. */
export function predictForest(trees: Tree[], rows: Sparse, { isMeasured }: Layout, classCount: number): Float64Array {
  const rowCount = lineCount(rows);
  const probabilities = new Float64Array(rowCount * classCount);
  const emptyRow = new Float64Array(isMeasured).map((flag) => (flag ? Number.NaN : 0));
  const blockSize = Math.min(rowCount, Math.ceil(BLOCK_VALUES / emptyRow.length));
  const block = Array.from({ length: blockSize }, () => ({ values: emptyRow.slice(), isMeasured }));
  const sums = new Float64Array(classCount);
  for (let start = 0; start < rowCount; start += blockSize) {
    const end = Math.min(rowCount, start + blockSize);
    for (let row = start; row < end; row++) {
      const { values } = block[row - start];
      values.set(emptyRow);
      for (let entry = rows.first[row]; entry < rows.first[row + 1]; entry++)
        values[rows.index[entry]] = rows.value[entry];
    }
    for (const tree of trees) {
      for (let row = start; row < end; row++) {
        for (let label = 0; label < classCount; label++) sums[label] = 0;
        addLeaves(tree, 0, 1, block[row - start], sums);
        let total = 0;
        for (let label = 0; label < classCount; label++) total += sums[label];
        for (let label = 0; label < classCount; label++)
          probabilities[row * classCount + label] += sums[label] / total / trees.length;
      }
    }
  }
  return probabilities;
}
