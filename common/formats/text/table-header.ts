// Which row of a table is its header, if any is.
import { isWrittenNumber } from "./written-numbers.ts";

/** The header is sought among this many rows. */
export const PREVIEWED_ROWS = 30;
/** A row is compared with this many of those below it, in this many columns at either end. */
const COMPARED = { rows: 1000, columns: 30 };
const NO_VALUE = /^(|#?n\/?a|<na>|nan|null|\?)$/i;

export const isFilled = (cell: string | undefined) => cell !== undefined && cell.trim() !== "";

const roughValueOf = (cell: string) => Number.parseFloat(cell.replace(",", "."));

type Evidence = "word over numbers" | "recurring word" | "new word" | "usual number" | "far number" | undefined;

/** What the cells under a cell say about it. */
function evidenceOn(cell: string, below: string[]): Evidence {
  const numbers = below.filter(isWrittenNumber).map(roughValueOf);
  if (2 * numbers.length > below.length) {
    if (!isWrittenNumber(cell)) return /\p{L}/u.test(cell) ? "word over numbers" : undefined;
    // Names may be numbers too, such as wavelengths or genes, but seldom near the values.
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const reach = 2 * Math.max(most - least, 1);
    return roughValueOf(cell) < least - reach || roughValueOf(cell) > most + reach ? "far number" : "usual number";
  }
  if (below.includes(cell)) return "recurring word";
  return below.length > 0 && 2 * new Set(below).size <= below.length ? "new word" : undefined;
}

/** Whether a row is more like those below it than like names for them. */
export function looksLikeData(row: string[], rowsBelow: string[][]): boolean {
  const cells = row.map((cell) => cell.trim());
  const names = cells.filter(isFilled);
  const numbersColumns =
    names.length > 3 && [0, 1].some((first) => names.every((name, at) => name === `${first + at}`));
  if (numbersColumns) return false;
  const sample = rowsBelow.slice(0, COMPARED.rows);
  const evidence = cells.map((cell, column) => {
    if (NO_VALUE.test(cell) || Math.min(column, cells.length - column) > COMPARED.columns) return undefined;
    return evidenceOn(cell, sample.map((own) => own[column]?.trim() ?? "").filter(isFilled));
  });
  const count = (kind: Evidence) => evidence.filter((own) => own === kind).length;
  if (count("word over numbers") > 0) return false;
  if (count("recurring word") + count("new word") > 0) return count("recurring word") >= count("new word");
  return count("usual number") > count("far number");
}

/** The first row that names all the columns in use. It may leave out that of the rows' names, as R and pandas do. */
export function findHeader(rows: string[][]): number {
  const filledCounts = rows.slice(0, PREVIEWED_ROWS).map((row) => row.filter(isFilled).length);
  const most = Math.max(2, ...filledCounts);
  const precedesData = (row: number) =>
    rows[row + 1].some((cell) => isWrittenNumber(cell.trim())) || looksLikeData(rows[row + 1], rows.slice(row + 2));
  return filledCounts.findIndex(
    (count, row) =>
      count === most ||
      (count > 1 && count === most - 1 && row + 1 < rows.length && (!isFilled(rows[row][0]) || precedesData(row))),
  );
}
