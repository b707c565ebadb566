// Whether a column holds probabilities, measurements or categories.
import { InputError, quote } from "../../../common/basics/errors.ts";
import { type Cells, looksNumeric, numberOf } from "./cells.ts";
import type { Examples, Feature } from "./matrix.ts";
import { valuesAmong } from "./spellings.ts";
import { notationOf } from "./times.ts";
import { listSome } from "./warnings.ts";

/** What is known of a column beforehand. */
export interface Told {
  isCategorical: boolean;
  isNumeric: boolean;
  isBeyondProbabilities: boolean;
  ignoresCase: boolean;
}

const GREATEST_SCORE = 1000;
/** Counts and genotypes are mostly 0 too, but most of their other values are small. */
const GREATEST_SMALL_COUNT = 10;
/** Scores may also have empty cells for their 0. Measurements are seldom known in fewer rows than this. */
const SPARSE_SHARE = 0.25;

/** It has a fraction, or no fewer different numbers than words. A word in it is then a slip. */
export function holdsNumbers(cells: Cells, column: number): boolean {
  const { rows, types } = cells.table;
  if (types) return types[column] === "numeric";
  if (rows.some((row) => row[column].length > 1 && /[.,%]/.test(row[column]) && looksNumeric(row[column].trim())))
    return true;
  const texts = cells.knownIn(column).filter((text) => numberOf(text) !== 0);
  return 2 * texts.filter(looksNumeric).length >= texts.length;
}

/** The columns with a number outside 0 to 1. Going row by row keeps a wide table in the cache. */
export function columnsBeyondProbabilities(cells: Cells): Set<number> {
  const columns = new Set<number>();
  for (const row of cells.table.rows) {
    for (let column = 0; column < row.length; column++) {
      if (row[column] === "0" || row[column].startsWith("0.") || columns.has(column)) continue;
      const text = row[column].trim();
      if (cells.isMissing(text) || !looksNumeric(text)) continue;
      const value = cells.number(text);
      if (typeof value === "string" || value < 0 || value > 1) columns.add(column);
    }
  }
  return columns;
}

/** Among distributions, 0 is missing as it is among probabilities. */
function valuesIn(cells: Cells, column: number, ignoresCase: boolean): string[] {
  const known = new Set(cells.knownIn(column));
  const distributions = cells
    .textsIn(column)
    .flatMap((text, row) => (known.delete(text) ? [cells.distribution(text, row, column)] : []));
  const isUncertain = distributions.flat().some(([, probability]) => probability < 1);
  const values = distributions.flat().map(([value]) => value);
  return valuesAmong(isUncertain ? values.filter((value) => numberOf(value) !== 0) : values, ignoresCase).sort();
}

export function featureIn(cells: Cells, column: number, told: Told): Feature {
  const name = cells.table.header[column];
  const notation =
    told.isCategorical || cells.table.types?.[column] === "nominal" ? undefined : notationOf(cells, column);
  if (notation) return { name, isMeasurement: true, notation };
  if (
    !told.isCategorical &&
    (holdsNumbers(cells, column) || (told.isNumeric && cells.knownIn(column).some(looksNumeric)))
  )
    return told.isNumeric || told.isBeyondProbabilities ? { name, isMeasurement: true } : { name };
  const values = valuesIn(cells, column, told.ignoresCase);
  return values.length > 0 ? { name, values } : { name };
}

/** Taken for measurements, scores would have their 0 for a value. `isTold` says that the user named a feature as one. */
export function refuseScores(
  file: string,
  { layout, rows, labels }: Examples,
  isTold: (name: string) => boolean,
): void {
  const columns = Array.from(layout.featureOf, () => ({ zero: 0, aboveZero: 0, large: 0, isOther: false }));
  for (let entry = 0; entry < rows.value.length; entry++) {
    const [column, value] = [columns[rows.index[entry]], rows.value[entry]];
    column[value > 0 ? "aboveZero" : "zero"]++;
    if (value > GREATEST_SMALL_COUNT) column.large++;
    if (!Number.isInteger(value) || value < 0 || value > GREATEST_SCORE) column.isOther = true;
  }
  const named = columns.map((column, index) => ({ ...column, ...layout.features[layout.featureOf[index]] }));
  const untold = named.filter(({ name, values, notation }) => !values && !notation && !isTold(name));
  const scores = untold.filter(({ isMeasurement, isOther }) => isMeasurement && !isOther);
  const total = (field: "zero" | "aboveZero" | "large") => scores.reduce((sum, column) => sum + column[field], 0);
  const areMostColumns = scores.length > untold.filter(({ isOther }) => isOther).length;
  const areMostlyZero = total("aboveZero") < Math.max(total("zero"), SPARSE_SHARE * scores.length * labels.length);
  if (!areMostColumns || !areMostlyZero || 2 * total("large") <= total("aboveZero")) return;
  const cause = `integers up to ${GREATEST_SCORE}, mostly 0, look like STRING's scores, in ${listSome(scores.map(({ name }) => quote(name)))}`;
  throw new InputError(file, undefined, `${cause}; give --scale ${GREATEST_SCORE}, or --numeric '*' for measurements`);
}
