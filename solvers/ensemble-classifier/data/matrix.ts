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

/** With `groupOf`, each new line is split into `groups` lines side by side, by the group of the old line. */
export function transposed(matrix: Sparse, width: number, groups = 1, groupOf?: Int32Array): Sparse {
  const { first: oldFirst, index, value, isExpected } = matrix;
  const first = new Int32Array(width * groups + 1);
  for (let line = 0; line < lineCount(matrix); line++) {
    const group = groupOf ? groupOf[line] : 0;
    for (let entry = oldFirst[line], end = oldFirst[line + 1]; entry < end; entry++)
      first[index[entry] * groups + group + 1]++;
  }
  for (let line = 1; line < first.length; line++) first[line] += first[line - 1];
  const result = emptySparse(first);
  const next = first.slice();
  for (let line = 0; line < lineCount(matrix); line++) {
    const group = groupOf ? groupOf[line] : 0;
    for (let entry = oldFirst[line], end = oldFirst[line + 1]; entry < end; entry++) {
      const place = next[index[entry] * groups + group]++;
      result.index[place] = line;
      result.value[place] = value[entry];
      result.isExpected[place] = isExpected[entry];
    }
  }
  return result;
}

/** Line `column * classCount + label` has that column's entries in the rows of that class. */
export function columnsByClass({ rows, layout, classCount, labels }: Examples): Sparse {
  return transposed(rows, layout.featureOf.length, classCount, labels);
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
    const [from, to] = [all.first[row], all.first[row + 1]];
    rows.index.set(all.index.subarray(from, to), first[place]);
    rows.value.set(all.value.subarray(from, to), first[place]);
    rows.isExpected.set(all.isExpected.subarray(from, to), first[place]);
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
