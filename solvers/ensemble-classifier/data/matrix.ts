/** A feature of yes and no has one column, for yes. One with named values has a column for each. */
export interface Feature {
  name: string;
  values?: string[];
}

/** The probabilities above 0, line by line. A line is a row, and `index` then its columns in order; or the other way round. */
export interface Sparse {
  first: Int32Array;
  index: Int32Array;
  value: Float64Array;
  /** Whether the entry is its cell's expected value: above a half for yes, or the likeliest of named values. */
  isExpected: Uint8Array;
}

export interface Layout {
  features: Feature[];
  /** Each feature's first column, and last the number of columns. */
  firstColumn: Int32Array;
  featureOf: Int32Array;
}

/** Rows whose classes are known. */
export interface Examples {
  layout: Layout;
  rows: Sparse;
  labels: Int32Array;
  classCount: number;
}

export function layoutOf(features: Feature[]): Layout {
  const firstColumn = new Int32Array(features.length + 1);
  for (const [feature, { values }] of features.entries())
    firstColumn[feature + 1] = firstColumn[feature] + (values?.length ?? 1);
  const featureOf = new Int32Array(firstColumn[features.length]);
  for (const feature of features.keys()) featureOf.fill(feature, firstColumn[feature], firstColumn[feature + 1]);
  return { features, firstColumn, featureOf };
}

export function lineCount({ first }: Sparse): number {
  return first.length - 1;
}

function emptySparse(first: Int32Array): Sparse {
  const count = first[first.length - 1];
  return { first, index: new Int32Array(count), value: new Float64Array(count), isExpected: new Uint8Array(count) };
}

export function transposed(matrix: Sparse, width: number): Sparse {
  const first = new Int32Array(width + 1);
  for (let entry = 0; entry < matrix.index.length; entry++) first[matrix.index[entry] + 1]++;
  for (let line = 0; line < width; line++) first[line + 1] += first[line];
  const result = emptySparse(first);
  const next = first.slice();
  for (let line = 0; line < lineCount(matrix); line++) {
    for (let entry = matrix.first[line]; entry < matrix.first[line + 1]; entry++) {
      const place = next[matrix.index[entry]]++;
      result.index[place] = line;
      result.value[place] = matrix.value[entry];
      result.isExpected[place] = matrix.isExpected[entry];
    }
  }
  return result;
}

export function columnsOf({ rows, layout }: Pick<Examples, "rows" | "layout">): Sparse {
  return transposed(rows, layout.featureOf.length);
}

/** A copy of some rows. Whatever learns from it cannot see the others. */
export function someRows(examples: Examples, chosen: number[]): Examples {
  const { rows: all } = examples;
  const first = new Int32Array(chosen.length + 1);
  for (const [place, row] of chosen.entries()) first[place + 1] = first[place] + all.first[row + 1] - all.first[row];
  const rows = emptySparse(first);
  for (const [place, row] of chosen.entries()) {
    for (const field of ["index", "value", "isExpected"] as const) {
      rows[field].set(all[field].subarray(all.first[row], all.first[row + 1]), first[place]);
    }
  }
  return { ...examples, rows, labels: Int32Array.from(chosen, (row) => examples.labels[row]) };
}

/** The rows of each class, each counted by its weight. */
export function classTotals(
  { labels, classCount }: Pick<Examples, "labels" | "classCount">,
  weights?: ArrayLike<number>,
): number[] {
  const totals = new Array<number>(classCount).fill(0);
  for (let row = 0; row < labels.length; row++) totals[labels[row]] += weights ? weights[row] : 1;
  return totals;
}
