// From a table's columns to features and their sparse rows.
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import {
  cellError,
  distributionOf,
  isMissing,
  keyOf,
  looksNumeric,
  numberOf,
  plainProbability,
  probabilityOf,
  spellingsOf,
} from "./cells.ts";
import { type Feature, type Layout, type Sparse, transposed } from "./matrix.ts";

interface Cell {
  row: number;
  text: string;
}

/** The cells that are not missing. 0 is missing, unless it is a code. */
function knownCells({ rows }: Table, column: number, keepsZero: boolean): Cell[] {
  const cells: Cell[] = [];
  for (let row = 0; row < rows.length; row++) {
    const written = rows[row][column];
    if (written === "" || (written === "0" && !keepsZero)) continue;
    const text = written.trim();
    if (!isMissing(text) && (keepsZero || numberOf(text) !== 0)) cells.push({ row, text });
  }
  return cells;
}

/** A column is one of probabilities if it has a fraction, or no fewer different numbers than words. A word in it is then a slip. */
export function featureIn(table: Table, column: number, scale: number, isCategorical: boolean): Feature {
  const name = table.header[column];
  const hasFraction = (row: string[]) =>
    row[column].length > 1 && /[.,%]/.test(row[column]) && looksNumeric(row[column].trim());
  if (!isCategorical && table.rows.some(hasFraction)) return { name };
  const cells = knownCells(table, column, isCategorical);
  const texts = [...new Set(cells.map(({ text }) => text))];
  if (!isCategorical && 2 * texts.filter(looksNumeric).length >= texts.length) return { name };
  const values = cells.flatMap(({ row, text }) => {
    return distributionOf(text, scale, (cause) => cellError(table, row, column, cause)).map(([value]) => value);
  });
  return values.length > 0 ? { name, values: spellingsOf(values).sort() } : { name };
}

/** Features that the table lacks are missing in every row, and so are named values that the layout lacks. */
export function encode(table: Table, layout: Layout, scale: number): { rows: Sparse; unknownValues: string[] } {
  const columnNamed = new Map(table.header.map((name, column) => [name, column]));
  const unknownValues = new Set<string>();
  const first = [0];
  const entries = { index: [] as number[], value: [] as number[], isExpected: [] as number[] };
  const add = (row: number, probability: number, isExpected: boolean) => {
    entries.index.push(row);
    entries.value.push(probability);
    entries.isExpected.push(Number(isExpected));
  };
  for (const { name, values } of layout.features) {
    const column = columnNamed.get(name) ?? -1;
    const failIn = (row: number) => (cause: string) => cellError(table, row, column, cause);
    if (!values) {
      for (let row = 0; column >= 0 && row < table.rows.length; row++) {
        const written = table.rows[row][column];
        if (written === "0" || written === "") continue;
        const probability =
          plainProbability(written, scale) ??
          (isMissing(written.trim()) ? 0 : probabilityOf(written.trim(), scale, failIn(row)));
        if (probability > 0) add(row, probability, probability > 0.5);
      }
      first.push(entries.index.length);
      continue;
    }
    const cells = column < 0 ? [] : knownCells(table, column, values.includes("0"));
    const byValue = new Map(values.map((value) => [keyOf(value), [] as Parameters<typeof add>[]]));
    for (const { row, text } of cells) {
      const distribution = distributionOf(text, scale, failIn(row)).sort(([one, chance], [other, otherChance]) => {
        return otherChance - chance || (one < other ? -1 : 1);
      });
      for (const [rank, [value, probability]] of distribution.entries()) {
        if (!byValue.get(keyOf(value))?.push([row, probability, rank === 0])) unknownValues.add(`${name}=${value}`);
      }
    }
    for (const ofValue of byValue.values()) {
      for (const entry of ofValue) add(...entry);
      first.push(entries.index.length);
    }
  }
  const columns = {
    first: new Int32Array(first),
    index: new Int32Array(entries.index),
    value: new Float64Array(entries.value),
    isExpected: new Uint8Array(entries.isExpected),
  };
  return { rows: transposed(columns, table.rows.length), unknownValues: [...unknownValues] };
}
