import { InputError, quote, type Warn } from "../../../common/basics/errors.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import type { Cells, Conventions } from "./cells.ts";
import { columnsBeyondProbabilities, featureIn } from "./kinds.ts";
import type { Feature } from "./matrix.ts";
import {
  ABSENT,
  columnNamed,
  columnsMatching,
  findId,
  holdsDifferentIntegers,
  identifyingColumns,
  labelColumnsBeside,
} from "./roles.ts";
import { listSome } from "./warnings.ts";

export interface DataOptions extends Conventions {
  classColumn?: string;
  idColumn?: string;
  positive?: string;
  /** A column, or the word below. */
  group?: string;
  allowAbsent?: boolean;
  /** Names of columns, and the two words below. */
  ignore?: string[];
  categorical?: string[];
  numeric?: string[];
  ignoreCase?: boolean;
}

/** Keeps every column, without a word. */
const IGNORE_NONE = "none";
export const GROUP_NONE = "none";
const IGNORE_LABELS = "other-labels";
const MOST_VALUES = 1000;
/** Fewer different words than this may be categories, even if no two rows share one. */
const FEWEST_NAMES = 11;
const NUMBER_WITH_UNIT = /^[-+]?\d[\d.,]*\s*[\p{L}°/]{1,8}$/u;

/** Nothing can be learned from words of which none comes twice, or from too many to hold. */
function holdsNames(cells: Cells, column: number, count: number): boolean {
  const filled = cells.textsIn(column).filter((text) => !cells.isMissing(text));
  const areAllDifferent = count >= FEWEST_NAMES && count === filled.length && count === new Set(filled).size;
  return areAllDifferent || count > Math.max(MOST_VALUES, filled.length / 2);
}

export function groupColumn(table: Table, group: string | undefined): number {
  return group === undefined || group === GROUP_NONE ? ABSENT : columnNamed(table, group);
}

/** All columns but the class, the ids, those ignored, and those of names. */
export function chooseFeatures(
  cells: Cells,
  classColumn: number,
  options: DataOptions,
  warn: Warn,
): { features: Feature[]; id: number; identifiers: number[] } {
  const { table } = cells;
  const { name, header } = table;
  const { ignore = [], ignoreCase = false, scale } = options;
  const keepsAll = ignore.includes(IGNORE_NONE);
  const [categorical, numeric] = [options.categorical, options.numeric].map(
    (names = []) => new Set(columnsMatching(table, names)),
  );
  // A pattern such as * is not meant for the ids.
  const namedNumeric = columnsMatching(table, options.numeric?.filter((own) => !own.includes("*")) ?? []);
  const isTaken = (at: number) => at === classColumn || categorical.has(at) || namedNumeric.includes(at);
  const id = findId(cells, options, isTaken);
  const others = keepsAll ? [] : identifyingColumns(cells, isTaken).filter((at) => at !== id);
  const identifiers = [id, ...others, groupColumn(table, options.group)].filter((at) => at !== ABSENT);
  if (identifiers.includes(classColumn))
    throw new InputError(name, undefined, "--group names the class; name another column");
  const labelLike = keepsAll ? [] : labelColumnsBeside(cells, classColumn, id);
  const ignoredNames = ignore.filter((own) => own !== IGNORE_NONE && own !== IGNORE_LABELS);
  const ignored = new Set([classColumn, ...identifiers, ...columnsMatching(table, ignoredNames)]);
  if (ignore.includes(IGNORE_LABELS)) for (const column of labelLike) ignored.add(column);
  const guessedIds = others.filter((at) => header[at] !== options.group && !ignoredNames.includes(header[at]));
  if (guessedIds.length > 0)
    warn(
      `${name}: left out as ids: ${listSome(guessedIds.map((at) => quote(header[at])))}; --categorical or --numeric keeps one`,
    );
  const suspects = labelLike.filter((column) => !ignored.has(column)).map((column) => quote(header[column]));
  if (suspects.length > 0)
    warn(`${name}: taken as features: ${listSome(suspects)}; if they are labels, give --ignore ${IGNORE_LABELS}`);

  // With a scale, a number above 1 is a score.
  const beyond = scale === undefined ? columnsBeyondProbabilities(cells) : undefined;
  const features = header.flatMap((heading, column) => {
    if (ignored.has(column)) return [];
    if (heading === "") throw new InputError(name, table.headerLine, `column ${column + 1} has values but no name`);
    const [isCategorical, isNumeric] = [categorical.has(column), numeric.has(column)];
    const told = {
      isCategorical,
      isNumeric,
      isBeyondProbabilities: beyond?.has(column) ?? false,
      ignoresCase: ignoreCase,
    };
    const feature = featureIn(cells, column, told);
    const isGuess = !keepsAll && !isCategorical && !isNumeric && table.types?.[column] !== "nominal";
    if (isGuess && column === 0 && id === ABSENT && feature.isMeasurement && holdsDifferentIntegers(cells, column))
      warn(`${name}: ${quote(heading)} is taken as a measurement; if its integers are ids, name it with --id`);
    const count = feature.values?.length ?? 0;
    const withUnits = feature.values?.filter((value) => NUMBER_WITH_UNIT.test(value)) ?? [];
    if (isGuess && count >= FEWEST_NAMES && 2 * withUnits.length > count)
      warn(
        `${name}: ${quote(heading)} is not read as numbers, since it has cells like ${quote(withUnits[0])}; remove the units`,
      );
    if (isGuess && count > 0 && holdsNames(cells, column, count)) {
      warn(`${name}: left out as names, with ${count} different values: ${quote(heading)}; --categorical keeps it`);
      return [];
    }
    if (count <= MOST_VALUES) return feature;
    const cause = `column ${quote(heading)} has ${count} different values, above the limit of ${MOST_VALUES}`;
    throw new InputError(name, undefined, `${cause}; leave it out with --ignore`);
  });
  if (features.length === 0) throw new InputError(name, undefined, "the table has no features");
  return { features, id, identifiers: [...new Set(identifiers)] };
}
