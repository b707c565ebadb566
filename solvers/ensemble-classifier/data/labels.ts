// The column of classes.
import { InputError, quote, type Warn } from "../../../common/basics/errors.ts";
import { type Cells, numberOf } from "./cells.ts";
import { classTotals, type Examples } from "./matrix.ts";
import { looseKeyOf, Vocabulary, valuesAmong } from "./spellings.ts";
import { ifAny, listSome } from "./warnings.ts";

export const NO_LABEL = -1;
const MOST_CLASSES = 100;

/** The cure for a word such as NA that is a class. */
function cureForMissing(cells: Cells, texts: string[]): string {
  const word = texts.find((text) => text !== "" && cells.isMissing(text));
  return word && cells.guessesMissing ? `; if ${quote(word)} is a class, give --missing '' or --missing '?'` : "";
}

export function classesIn(cells: Cells, column: number, ignoresCase?: boolean): string[] {
  const { name, header } = cells.table;
  const texts = cells.textsIn(column);
  const known = new Set(cells.knownIn(column));
  const classes = valuesAmong([...known], ignoresCase).sort();
  const most = Math.min(MOST_CLASSES, Math.max(2, texts.filter((text) => known.has(text)).length - 1));
  if (classes.length < 2 || classes.length > most) {
    const cause = `the class column ${quote(header[column])} has ${classes.length} different labels`;
    const limit = classes.length < 2 ? "fewer than 2" : `more than ${most}`;
    const cure = (classes.length < 2 && cureForMissing(cells, texts)) || "; --class names another";
    throw new InputError(name, undefined, `${cause}, ${limit}${cure}`);
  }
  const byText = (first: string, second: string) => Number(first > second) - Number(first < second);
  return classes.sort(
    (first, second) => numberOf(first) - numberOf(second) || byText(looseKeyOf(first), looseKeyOf(second)),
  );
}

/** Each row's class, or NO_LABEL. */
export function labelsIn(cells: Cells, column: number, classes: string[], warn: Warn): Int32Array {
  const { name, lines } = cells.table;
  const texts = cells.textsIn(column);
  const vocabulary = new Vocabulary(classes);
  const labels = Int32Array.from(texts, (text, row) => {
    if (cells.isMissing(text) && !classes.includes(text)) return NO_LABEL;
    if (vocabulary.placeOf(text) >= 0) return vocabulary.placeOf(text);
    throw cells.error(row, column, `${quote(text)} is none of the model's classes, ${listSome(classes.map(quote))}`);
  });
  for (const warning of ifAny(vocabulary.guesses, (list) => `taken as other spellings of a class: ${list}`))
    warn(`${name}: ${warning}`);
  const unlabelled = texts.filter((_, row) => labels[row] === NO_LABEL);
  if (unlabelled.length > 0) {
    const place = `${name}:${lines[labels.indexOf(NO_LABEL)]}`;
    warn(`${place}: rows without a class are left out: ${unlabelled.length}${cureForMissing(cells, unlabelled)}`);
  }
  return labels;
}

/** The positive class, and why it was taken if the user did not name it. */
export function findPositive(file: string, classes: string[], examples: Examples, wanted: string | undefined) {
  if (wanted !== undefined) {
    const positive = new Vocabulary(classes).placeOf(wanted);
    if (positive >= 0) return { positive };
    const cause = `--positive ${quote(wanted)} is none of the labels ${listSome(classes.map(quote))}`;
    throw new InputError(file, undefined, cause);
  }
  const usual = classes.findIndex((label) => /^(1|yes|true)$/.test(looseKeyOf(label)));
  if (usual >= 0) return { positive: usual, positiveReason: "by its name" };
  const totals = classTotals(examples);
  const positiveReason = new Set(totals).size > 1 ? "as the rarer" : "as the first of equals";
  return { positive: totals.indexOf(Math.min(...totals)), positiveReason };
}
