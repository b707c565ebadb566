// From a table's columns to the sparse rows of known features.
import { quote } from "../../../common/basics/errors.ts";
import { type Cells, numberOf } from "./cells.ts";
import { type Feature, type Layout, type Sparse, SparseBuilder, transposed } from "./matrix.ts";
import { Vocabulary } from "./spellings.ts";
import { timeIn } from "./times.ts";

/** What was not taken as it was written, each as a user would be told. */
export interface Liberties {
  unknownValues: Set<string>;
  respellings: Set<string>;
  /** Words and dashes among categories that count as missing. */
  missingWords: Set<string>;
}

function addNumbers(cells: Cells, column: number, { isMeasurement, notation }: Feature, columns: SparseBuilder): void {
  const { rows } = cells.table;
  let isInPercent: boolean | undefined;
  for (let row = 0; row < rows.length; row++) {
    if (rows[row][column] === "0" && !isMeasurement) continue;
    const text = rows[row][column].trim();
    if (cells.isMissing(text)) continue;
    if (notation) {
      columns.add(row, timeIn(cells, row, column, notation), false);
      continue;
    }
    const value = isMeasurement ? cells.measurement(text, row, column) : cells.probability(text, row, column);
    if (isMeasurement && value !== 0) {
      isInPercent ??= text.endsWith("%");
      if (isInPercent !== text.endsWith("%"))
        throw cells.error(
          row,
          column,
          "some of these numbers have a percent sign and some not; give it to all or none",
        );
    }
    if (isMeasurement || value > 0) columns.add(row, value, !isMeasurement && value > 0.5);
  }
  columns.endLine();
}

function addCategories(cells: Cells, column: number, values: string[], columns: SparseBuilder, liberties: Liberties) {
  const name = cells.table.header[column];
  const vocabulary = new Vocabulary(values);
  const byValue = values.map((): Parameters<SparseBuilder["add"]>[] => []);
  for (const [row, text] of cells.textsIn(column).entries()) {
    if (cells.isMissing(text) && !values.includes(text)) {
      if (text !== "" && text !== "?") liberties.missingWords.add(`${quote(text)} in ${quote(name)}`);
      continue;
    }
    const distribution = cells.distribution(text, row, column).sort(([one, chance], [other, otherChance]) => {
      return otherChance - chance || (one < other ? -1 : 1);
    });
    for (const [rank, [value, probability]] of distribution.entries()) {
      const entries = byValue[vocabulary.placeOf(value)];
      if (entries?.at(-1)?.[0] === row) throw cells.error(row, column, `${quote(text)} names a value twice`);
      if (entries) entries.push([row, probability, rank === 0]);
      else if (numberOf(value) !== 0) liberties.unknownValues.add(quote(`${name}=${value}`));
    }
  }
  for (const guess of vocabulary.guesses) liberties.respellings.add(`${guess} in ${quote(name)}`);
  for (const entries of byValue) {
    for (const entry of entries) columns.add(...entry);
    columns.endLine();
  }
}

/** Features that the table lacks are missing in every row, and so are named values that the layout lacks. */
export function encode(cells: Cells, layout: Layout): { rows: Sparse; liberties: Liberties } {
  const columnNamed = new Map(cells.table.header.map((name, column) => [name.normalize(), column]));
  const liberties: Liberties = { unknownValues: new Set(), respellings: new Set(), missingWords: new Set() };
  const columns = new SparseBuilder();
  for (const feature of layout.features) {
    const column = columnNamed.get(feature.name.normalize());
    if (column === undefined) for (let count = feature.values?.length ?? 1; count > 0; count--) columns.endLine();
    else if (feature.values) addCategories(cells, column, feature.values, columns, liberties);
    else addNumbers(cells, column, feature, columns);
  }
  return { rows: transposed(columns.built(), cells.table.rows.length), liberties };
}
