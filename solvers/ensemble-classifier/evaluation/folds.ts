import { parseDecimal } from "../../../common/basics/decimals.ts";
import { InputError, quote } from "../../../common/basics/errors.ts";
import type { Source } from "../../../common/formats/text/source.ts";
import type { Random } from "../../../common/search/random.ts";
import type { Dataset } from "../data/dataset.ts";
import { classTotals, type Examples, someRows } from "../data/matrix.ts";

/** The rows of each group. */
export function rowsByGroup({ labels, groups }: Examples): number[][] {
  const rowsOf = new Map<number, number[]>();
  for (const row of labels.keys())
    rowsOf.get(groups?.[row] ?? row)?.push(row) ?? rowsOf.set(groups?.[row] ?? row, [row]);
  return [...rowsOf.values()];
}

/** For each class, the number of groups that have a row of it. */
export function groupsByClass(examples: Examples): number[] {
  const labels = rowsByGroup(examples).flatMap((rows) => [...new Set(rows.map((row) => examples.labels[row]))]);
  return classTotals({ ...examples, labels: Int32Array.from(labels) });
}

/** Each row's fold, from 1. Groups are dealt out, the largest first, each to the fold that has least of its classes so far. */
export function stratifiedFolds(examples: Examples, count: number, random: Random): Int32Array {
  const { labels, classCount } = examples;
  const groups = rowsByGroup(examples);
  const order = [...groups.keys()];
  random.shuffle(order);
  order.sort(
    (first, second) =>
      groups[second].length - groups[first].length || labels[groups[first][0]] - labels[groups[second][0]],
  );
  const totals = classTotals(examples);
  const held = Array.from({ length: count }, () => ({ rows: 0, ofClass: new Int32Array(classCount) }));
  const folds = new Int32Array(labels.length);
  for (const rows of order.map((group) => groups[group])) {
    const crowding = held.map(({ ofClass }) =>
      rows.reduce((sum, row) => sum + ofClass[labels[row]] / totals[labels[row]], 0),
    );
    const fold = held.reduce(
      (least, own, at) => ((crowding[at] - crowding[least] || own.rows - held[least].rows) < 0 ? at : least),
      0,
    );
    held[fold].rows += rows.length;
    for (const row of rows) {
      held[fold].ofClass[labels[row]]++;
      folds[row] = fold + 1;
    }
  }
  return folds;
}

export function requireRowsForFolds({ name, examples, classes }: Dataset, count: number): void {
  const totals = groupsByClass(examples);
  const rarest = Math.min(...totals);
  if (rarest >= count) return;
  const label = totals.indexOf(rarest);
  const isGrouped = classTotals(examples)[label] > rarest;
  const cases = `${rarest} ${isGrouped ? "group" : "row"}${rarest > 1 ? "s" : ""}${isGrouped ? " of rows" : ""}`;
  const advice = `${rarest > 1 ? `give --folds ${rarest} or fewer` : "a class needs at least 2"}${isGrouped ? ", or --group none" : ""}`;
  throw new InputError(
    name,
    undefined,
    `class ${quote(classes[label])} has ${cases}, too few for ${count} folds; ${advice}`,
  );
}

/** One integer for each of the table's rows, perhaps under a header. */
export function readFolds(
  { name, lines }: Source,
  { name: dataName, examples, classes, isLabelled }: Dataset,
): Int32Array {
  const written = lines.flatMap((line, index) =>
    (line.match(/[^\s,;"]+/g) ?? []).map((word) => ({ word, line: index + 1 })),
  );
  const numbers = written.slice(/^[a-z_]+$/i.test(written[0]?.word ?? "") ? 1 : 0).map(({ word, line }) => {
    const fold = parseDecimal(word);
    if (fold !== (fold | 0)) throw new InputError(name, line, `expected a fold's number, found ${quote(word)}`);
    return fold;
  });
  if (numbers.length !== isLabelled.length) {
    throw new InputError(
      name,
      undefined,
      `there are ${numbers.length} fold numbers, but ${dataName} has ${isLabelled.length} rows`,
    );
  }
  const folds = Int32Array.from(numbers.filter((_, row) => isLabelled[row]));
  for (const [label, labelName] of classes.entries()) {
    const own = new Set(folds.filter((_, row) => examples.labels[row] === label));
    if (own.size > 1) continue;
    throw new InputError(
      name,
      undefined,
      `all rows of class ${quote(labelName)} are in fold ${[...own]}, which leaves none to learn from`,
    );
  }
  return folds;
}

export function splitAt(examples: Examples, folds: Int32Array, fold: number) {
  const rows = [...folds.keys()];
  const testRows = rows.filter((row) => folds[row] === fold);
  return {
    training: someRows(
      examples,
      rows.filter((row) => folds[row] !== fold),
    ),
    test: someRows(examples, testRows),
    testRows,
  };
}
