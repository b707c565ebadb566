// Which rows are no independent cases. Tested on a row whose twin it has learned from, a model scores well on any labels.
import type { Cells } from "./cells.ts";
import { columnsOf, type Examples, lineCount, type Sparse, valuesOfLines } from "./matrix.ts";

/** More identical rows than this share of a table are no copies: it has few possible rows. */
const LARGEST_COPIED_SHARE = 0.1;
/** Rows are alike by coincidence if, were their values independent, the table would hold this many more like them. */
const LEAST_COINCIDENCE = 0.1;

/** The lists of two or more rows with one key. */
function repeatsAmong(keys: (string | undefined)[]): number[][] {
  const rowsOf = new Map<string | undefined, number[]>();
  for (const [row, key] of keys.entries()) rowsOf.get(key)?.push(row) ?? rowsOf.set(key, [row]);
  rowsOf.delete(undefined);
  return [...rowsOf.values()].filter((rows) => rows.length > 1);
}

function keyOf({ first, index, value }: Sparse, row: number): string {
  const [from, to] = [first[row], first[row + 1]];
  return Buffer.concat(
    [index.slice(from, to), value.slice(from, to)].map(({ buffer }) => Buffer.from(buffer)),
  ).toString("latin1");
}

/** Identical rows, unless their values are so common among the others that a second such row is to be expected. */
function copiesIn(examples: Pick<Examples, "rows" | "layout">): number[][] {
  const { rows, layout } = examples;
  const size = lineCount(rows);
  const identical = repeatsAmong(Array.from({ length: size }, (_, row) => keyOf(rows, row)));
  if (identical.length === 0) return [];
  const columns = columnsOf(examples);
  const counts = Array.from(layout.featureOf, (_, column) => {
    const values = valuesOfLines(columns, column);
    const countOf = new Map<number | undefined, number>([[undefined, size - values.length]]);
    for (const value of values) countOf.set(value, (countOf.get(value) ?? 0) + 1);
    return countOf;
  });
  return identical.filter(({ 0: row, length }) => {
    const valueIn = new Map(
      Array.from(valuesOfLines(rows, row), (value, at) => [rows.index[rows.first[row] + at], value]),
    );
    // Of a category's columns, only the one that the row has says anything.
    const telling = (column: number) => valueIn.has(column) || !layout.features[layout.featureOf[column]].values;
    const shareOf = (column: number) =>
      ((counts[column].get(valueIn.get(column)) as number) - length) / (size - length);
    const expected = counts.reduce(
      (product, _, column) => (telling(column) ? product * shareOf(column) : product),
      size,
    );
    return length <= Math.max(3, LARGEST_COPIED_SHARE * size) && expected < LEAST_COINCIDENCE;
  });
}

/** Each row's group, or undefined if all rows are on their own. Rows join through any of the `identifiers`, and as copies. */
export function groupsOf(
  cells: Cells,
  identifiers: number[],
  examples: Pick<Examples, "rows" | "layout">,
): Int32Array | undefined {
  const idsIn = (column: number) =>
    cells.textsIn(column).map((text) => (cells.isMissing(text) ? undefined : text.normalize()));
  const linked = [...identifiers.flatMap((column) => repeatsAmong(idsIn(column))), ...copiesIn(examples)];
  if (linked.length === 0) return undefined;
  const parent = Int32Array.from(cells.table.rows.keys());
  function rootOf(row: number): number {
    let root = row;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
  for (const rows of linked) for (const row of rows) parent[rootOf(row)] = rootOf(rows[0]);
  return parent.map((_, row) => rootOf(row));
}
