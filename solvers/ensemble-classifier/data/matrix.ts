/** A feature of yes and no has one column, for yes, and so has a measurement. One with named values has a column for each. */
export interface Feature {
  name: string;
  values?: string[];
  isMeasurement?: boolean;
  /** For a measurement that is written as a date, which counts in days, or as on a clock, which counts in minutes. */
  notation?: "date" | "date, month first" | "clock";
}

/**
 * The probabilities above 0 and the known measurements, line by line. A line is a row, and `index` then its columns in
 * order; or the other way round.
 */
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
  /** For each column, whether it is a measurement's. */
  isMeasured: Uint8Array;
}

/** Rows whose classes are known. */
export interface Examples {
  layout: Layout;
  rows: Sparse;
  labels: Int32Array;
  classCount: number;
  /** Rows with the same number must stay in one fold. Without it, each row is on its own. */
  groups?: Int32Array;
}

export function layoutOf(features: Feature[]): Layout {
  const firstColumn = new Int32Array(features.length + 1);
  for (const [feature, { values }] of features.entries())
    firstColumn[feature + 1] = firstColumn[feature] + (values?.length ?? 1);
  const featureOf = new Int32Array(firstColumn[features.length]);
  for (const feature of features.keys()) featureOf.fill(feature, firstColumn[feature], firstColumn[feature + 1]);
  const isMeasured = Uint8Array.from(featureOf, (feature) => (features[feature].isMeasurement ? 1 : 0));
  return { features, firstColumn, featureOf, isMeasured };
}

export function columnsOfFeature({ firstColumn }: Layout, feature: number): number[] {
  return Array.from({ length: firstColumn[feature + 1] - firstColumn[feature] }, (_, at) => firstColumn[feature] + at);
}

export function lineCount({ first }: Sparse): number {
  return first.length - 1;
}

function emptySparse(first: Int32Array): Sparse {
  const count = first[first.length - 1];
  return { first, index: new Int32Array(count), value: new Float64Array(count), isExpected: new Uint8Array(count) };
}

/** A copy that threads can read without a copy of their own. */
export function inSharedMemory({ first, index, value, isExpected }: Sparse): Sparse {
  const bufferOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => {
    const shared = new SharedArrayBuffer(byteLength);
    new Uint8Array(shared).set(new Uint8Array(buffer, byteOffset, byteLength));
    return shared;
  };
  return {
    first,
    index: new Int32Array(bufferOf(index)),
    value: new Float64Array(bufferOf(value)),
    isExpected: new Uint8Array(bufferOf(isExpected)),
  };
}

/** Takes entries line by line. */
export class SparseBuilder {
  private readonly first = [0];
  private count = 0;
  private entries = emptySparse(Int32Array.of(1024));

  add(index: number, value: number, isExpected: boolean): void {
    if (this.count === this.entries.index.length) this.entries = this.resized(Int32Array.of(2 * this.count));
    this.entries.index[this.count] = index;
    this.entries.value[this.count] = value;
    this.entries.isExpected[this.count++] = Number(isExpected);
  }

  endLine(): void {
    this.first.push(this.count);
  }

  built(): Sparse {
    const { count } = this;
    const { index, value, isExpected } = this.entries;
    return {
      first: new Int32Array(this.first),
      index: index.subarray(0, count),
      value: value.subarray(0, count),
      isExpected: isExpected.subarray(0, count),
    };
  }

  private resized(first: Int32Array): Sparse {
    const larger = emptySparse(first);
    for (const field of ["index", "value", "isExpected"] as const) larger[field].set(this.entries[field]);
    return larger;
  }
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

/** The values of a line, or of several side by side. */
export function valuesOfLines({ first, value }: Sparse, line: number, count = 1): Float64Array {
  return value.subarray(first[line], first[line + count]);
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
  const ofChosen = (values: Int32Array) => Int32Array.from(chosen, (row) => values[row]);
  return { ...examples, rows, labels: ofChosen(examples.labels), groups: examples.groups && ofChosen(examples.groups) };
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
