import { InputError, quote } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import { featureIn } from "./encoding.ts";
import type { Feature } from "./matrix.ts";
import { columnsMatching, findId, holdsLabelsOf, labelColumnsBeside } from "./roles.ts";
import { listSome } from "./warnings.ts";

export interface DataOptions {
  classColumn?: string;
  idColumn?: string;
  positive?: string;
  ignored: string[];
  /** Whether to keep the columns that look like other labels or ids. */
  keepsAll?: boolean;
  categorical: string[];
  scale: number;
}

export type Warn = (message: string) => void;

const MOST_VALUES = 1000;
/** A column with more different words than this, and than half the rows, holds names and not categories. */
const FEWEST_NAMES = 10;

/** All columns but the class, the ids, those ignored, and those that look like other labels or names. */
export function chooseFeatures(
  table: Table,
  classColumn: number,
  options: DataOptions,
  warn: Warn,
): { features: Feature[]; id: number } {
  const { name, header, rows } = table;
  const categorical = new Set(columnsMatching(table, options.categorical));
  const id = findId(
    table,
    options.idColumn,
    options.scale,
    (column) => column === classColumn || categorical.has(column),
  );
  const ignored = new Set([classColumn, id, ...columnsMatching(table, options.ignored)]);
  const columns = [...header.keys()].filter((column) => !ignored.has(column));
  const unnamed = columns.find((column) => header[column] === "");
  if (unnamed !== undefined) throw new InputError(name, undefined, `column ${unnamed + 1} has values but no name`);
  const labelLike = new Set(
    options.keepsAll ? [] : labelColumnsBeside(table, classColumn, id).filter((column) => !ignored.has(column)),
  );
  const labelNames = listSome([...labelLike].map((column) => header[column]));
  if (labelLike.size > 0 && columns.every(holdsLabelsOf(table, classColumn))) {
    warn(`${name}: all columns look like labels, and count as features; --ignore leaves the other labels out`);
    labelLike.clear();
  }
  if (labelLike.size > 0) warn(`${name}: left out as other labels: ${labelNames}; --ignore none keeps them`);
  const features = columns.flatMap((column) => {
    if (labelLike.has(column)) return [];
    const feature = featureIn(table, column, options.scale, categorical.has(column));
    const count = feature.values?.length ?? 0;
    if (count > Math.max(FEWEST_NAMES, rows.length / 2) && !options.keepsAll && !categorical.has(column)) {
      warn(
        `${name}: left out as names, with ${count} different values: ${quote(feature.name)}; --categorical keeps it`,
      );
      return [];
    }
    if (count <= MOST_VALUES) return feature;
    const cause = `column ${quote(feature.name)} has ${count} different values, above the limit of ${MOST_VALUES}`;
    throw new InputError(name, undefined, `${cause}; leave it out with --ignore`);
  });
  if (features.length === 0) throw new InputError(name, undefined, "the table has no features");
  return { features, id };
}
