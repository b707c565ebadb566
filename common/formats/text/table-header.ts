// Which row of a table is its header, if any is.
import { isWrittenNumber } from "./written-numbers.ts";

/** The header is sought among this many rows. */
export const PREVIEWED_ROWS = 30;
/** A row is compared with this many of those below it, in this many columns at either end. */
const COMPARED = 1000;

export const isFilled = (cell: string | undefined) => cell !== undefined && cell.trim() !== "";

const roughValueOf = (cell: string) => Number.parseFloat(cell.replace(",", "."));

/** What a cell says for being data (above 0) or a column's name (below 0), by the cells under it. */
function evidenceOfData(cell: string, below: string[]): { ofWord: number; ofNumber: number } {
  const numbers = below.filter(isWrittenNumber).map(roughValueOf);
  if (2 * numbers.length > below.length) {
    if (!isWrittenNumber(cell)) return { ofWord: below.includes(cell) ? 0 : -1, ofNumber: 0 };
    // Names may be numbers too, such as wavelengths or genes, but seldom near the values.
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const reach = 2 * Math.max(most - least, 1);
    return { ofWord: 0, ofNumber: roughValueOf(cell) < least - reach || roughValueOf(cell) > most + reach ? -1 : 1 };
  }
  const haveRepeats = 2 * new Set(below).size <= below.length;
  return { ofWord: below.includes(cell) ? 1 : haveRepeats && below.length > 0 ? -1 : 0, ofNumber: 0 };
}

/** Whether a row is more like those below it than like names for them. */
export function looksLikeData(row: string[], rowsBelow: string[][]): boolean {
  const cells = row.map((cell) => cell.trim());
  const names = cells.filter(isFilled);
  const numbersColumns =
    names.length > 3 && [0, 1].some((first) => names.every((name, at) => name === `${first + at}`));
  if (numbersColumns) return false;
  const sample = rowsBelow.slice(0, COMPARED);
  let [ofWords, ofNumbers] = [0, 0];
  for (const [column, cell] of cells.entries()) {
    if (/^(|na|nan|\?)$/i.test(cell) || Math.min(column, cells.length - column) > COMPARED) continue;
    const { ofWord, ofNumber } = evidenceOfData(cell, sample.map((own) => own[column]?.trim() ?? "").filter(isFilled));
    ofWords += ofWord;
    ofNumbers += ofNumber;
  }
  return ofWords > 0 || (ofWords === 0 && ofNumbers > 0);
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
