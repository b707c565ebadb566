// A measurement's values in ordered bins, so that a tree finds a threshold by counting and not by sorting.
import { type Examples, type Sparse, valuesOfLines } from "../data/matrix.ts";

/** With this code, all fit a byte. */
export const UNKNOWN_BIN = 255;

export interface Bins {
  /** Each row's bin. */
  ofRow: Uint8Array;
  /** Each bin's least and greatest value. */
  least: number[];
  greatest: number[];
}

/** One bin for each value if they suffice; else bins of about equal counts. */
function boundsOf(sorted: Float64Array): Pick<Bins, "least" | "greatest"> {
  const valueCount = sorted.reduce((count, value, place) => count + Number(value !== sorted[place - 1]), 0);
  const least: number[] = [];
  const greatest: number[] = [];
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    end += valueCount <= UNKNOWN_BIN ? 1 : Math.ceil((sorted.length - first) / (UNKNOWN_BIN - least.length));
    while (sorted[end] === sorted[end - 1]) end++;
    least.push(sorted[first]);
    greatest.push(sorted[end - 1]);
  }
  return { least, greatest };
}

function binOf(value: number, greatest: number[]): number {
  let [low, high] = [0, greatest.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (greatest[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each column that is a measurement's. */
export function binsOf({ layout, labels, classCount }: Examples, byClass: Sparse): (Bins | undefined)[] {
  return Array.from(layout.isMeasured, (isMeasured, column) => {
    if (!isMeasured) return undefined;
    const values = valuesOfLines(byClass, column * classCount, classCount);
    const { least, greatest } = boundsOf(values.toSorted());
    const ofRow = new Uint8Array(labels.length).fill(UNKNOWN_BIN);
    const rows = byClass.index.subarray(byClass.first[column * classCount]);
    for (let place = 0; place < values.length; place++) ofRow[rows[place]] = binOf(values[place], greatest);
    return { ofRow, least, greatest };
  });
}
