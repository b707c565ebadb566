import { parseDecimal } from "../../../common/basics/decimals.ts";
import { InputError, quote } from "../../../common/basics/errors.ts";
import type { Source } from "../../../common/formats/text/source.ts";
import type { Random } from "../../../common/search/random.ts";
import type { Dataset } from "../data/dataset.ts";
import { classTotals, type Examples, someRows } from "../data/matrix.ts";

/** Each row's fold, from 1. The classes are dealt out in turn, so each fold gets its share of each. */
export function stratifiedFolds({ labels }: Examples, count: number, random: Random): Int32Array {
  const rows = [...labels.keys()];
  random.shuffle(rows);
  const folds = new Int32Array(labels.length);
  for (const [place, row] of rows.sort((first, second) => labels[first] - labels[second]).entries())
    folds[row] = (place % count) + 1;
  return folds;
}

export function requireRowsForFolds({ name, examples, classes }: Dataset, count: number): void {
  const totals = classTotals(examples);
  const rarest = Math.min(...totals);
  if (rarest >= count) return;
  const advice = rarest > 1 ? `give --folds ${rarest} or fewer` : "a class needs at least 2";
  const cause = `class ${quote(classes[totals.indexOf(rarest)])} has ${rarest} ${rarest > 1 ? "rows" : "row"}, too few for ${count} folds; ${advice}`;
  throw new InputError(name, undefined, cause);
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
