// Which columns of a table are the ids, the class and the features.
import { InputError, quote } from "../../../common/basics/errors.ts";
import { unknownName } from "../../../common/basics/values.ts";
import type { Table } from "../../../common/formats/text/spreadsheet.ts";
import { type Cells, numberOf } from "./cells.ts";
import { holdsNumbers } from "./kinds.ts";
import { looseKeyOf } from "./spellings.ts";

export const ABSENT = -1;
const ID_NAMES = /^(id|entrez)$/i;
const FIRST_ID_NAMES = /^(|#|.*[_ .]id|unnamed: 0|\.\.\.1)$/i;
/** A first column of such a name may also be a feature, as a drug that many rows share. */
const FIRST_ITEM_NAMES =
  /^(no\.?|index|row|name|symbol|(entrez|gene|protein|drug|sample|patient|subject|case)[_ ]?(id|no\.?|name|number)?)$/i;
/** Those who may have several rows, and other things that a column may identify. */
const SUBJECT_NAMES =
  /^(patient|subject|participant|person|individual|donor|user|customer|client)[_ .]?(id|no\.?|name|number|code)?$/i;
const ANY_ID_NAMES = /([_ .](id|ID|Id)|[a-z](ID|Id)|^uuid|^UUID)$/;
/** With fewer different values, such a column holds codes of a category. */
const FEWEST_IDS = 11;
const FEWEST_SUBJECTS = 4;
/** The likeliest first. */
const CLASS_NAMES = [/^class$/, /^class$/i, /^label$/i];

const folded = (text: string) => text.normalize().toLowerCase();

/** By its name, in any case if no name is exactly that. */
export function columnNamed({ name: file, header }: Table, name: string): number {
  const column = header.includes(name) ? header.indexOf(name) : header.map(folded).indexOf(folded(name));
  if (column < 0) throw new InputError(file, undefined, unknownName("column", name, header).message);
  return column;
}

/** In a name, `*` stands for any text. */
export function columnsMatching(table: Table, names: string[]): number[] {
  return names.flatMap((name) => {
    if (!name.includes("*")) return columnNamed(table, name);
    const [start, ...parts] = folded(name).split("*");
    const end = parts.pop() as string;
    const columns = [...table.header.keys()].filter((column) => {
      const heading = folded(table.header[column]);
      const passed = parts.reduce(
        (at, part) => (heading.includes(part, at) ? heading.indexOf(part, at) + part.length : Infinity),
        start.length,
      );
      return heading.startsWith(start) && heading.endsWith(end) && passed + end.length <= heading.length;
    });
    if (columns.length === 0) throw new InputError(table.name, undefined, `no column matches ${quote(name)}`);
    return columns;
  });
}

export function findClass(table: Table, name: string | undefined): number {
  if (name !== undefined) return columnNamed(table, name);
  const { header, headerLine } = table;
  const named = CLASS_NAMES.map((pattern) => header.findIndex((own) => pattern.test(own)));
  const column = named.find((own) => own >= 0) ?? header.length - 1;
  const heading = header[column].replace(/ \(2\)$/, "");
  if (!header.includes(heading) || !header.includes(`${heading} (2)`)) return column;
  throw new InputError(
    table.name,
    headerLine,
    `two columns are named ${quote(heading)}; rename one, or name the class with --class`,
  );
}

/** The cells are integers that all differ, as ids are, and as a measurement may be. */
export function holdsDifferentIntegers(cells: Cells, column: number): boolean {
  const texts = cells.textsIn(column);
  return texts.length > 2 && texts.every((text) => /^\d+$/.test(text)) && new Set(texts).size === texts.length;
}

/** Whether the first column can be nothing but ids. With `hasScale`, a number above the scale is no feature. */
function startsWithIds(cells: Cells, hasScale: boolean): boolean {
  const texts = cells.textsIn(0);
  const different = cells.knownIn(0);
  const isItem = FIRST_ITEM_NAMES.test(cells.table.header[0]) && 2 * different.length > texts.length;
  if (!holdsNumbers(cells, 0))
    return (isItem || different.length === texts.length) && !different.some((text) => /:[\d.]+%?\|/.test(text));
  if (isItem) return !different.some((text) => /^-?\d*[.,]\d+$/.test(text));
  const countsRows = [0, 1].some((first) => texts.every((text, row) => text === String(first + row)));
  const isNoScore = hasScale && texts.some((text) => numberOf(text) > cells.scale);
  return holdsDifferentIntegers(cells, 0) && (countsRows || isNoScore);
}

export function findId(
  cells: Cells,
  { idColumn: name, scale }: { idColumn?: string; scale?: number },
  isTaken: (column: number) => boolean,
): number {
  const { table } = cells;
  if (name !== undefined) {
    if (!isTaken(columnNamed(table, name))) return columnNamed(table, name);
    throw new InputError(table.name, undefined, `--id ${quote(name)} names the class or a feature`);
  }
  const named = table.header.findIndex(
    (own, column) => (ID_NAMES.test(own) || (column === 0 && FIRST_ID_NAMES.test(own))) && !isTaken(column),
  );
  if (named >= 0) return named;
  if (!isTaken(0) && startsWithIds(cells, scale !== undefined)) return 0;
  return identifyingColumns(cells, isTaken)[0] ?? ABSENT;
}

/** The columns, wherever they stand, that by their names and their many values say who or what a row is about. */
export function identifyingColumns(cells: Cells, isTaken: (column: number) => boolean): number[] {
  const { header, rows } = cells.table;
  return [...header.keys()].filter((column) => {
    const isOfSubjects = SUBJECT_NAMES.test(header[column]);
    if (isTaken(column) || !(isOfSubjects || ANY_ID_NAMES.test(header[column]))) return false;
    const different = cells.knownIn(column);
    const isMeasured = different.some((text) => /^-?\d*[.,]\d*[1-9]$/.test(text));
    return (
      !isMeasured && different.length >= (isOfSubjects ? FEWEST_SUBJECTS : Math.max(FEWEST_IDS, Math.sqrt(rows.length)))
    );
  });
}

/** The columns that stand in a run with the class and hold only its labels: other labels, or features of yes and no. */
export function labelColumnsBeside(cells: Cells, classColumn: number, idColumn: number): number[] {
  const { header } = cells.table;
  if (CLASS_NAMES.some((pattern) => pattern.test(header[classColumn]))) return [];
  const keysIn = (column: number) => cells.knownIn(column).map(looseKeyOf);
  const labels = new Set(keysIn(classColumn));
  const holdsLabels = (column: number) => column in header && keysIn(column).every((key) => labels.has(key));
  const others: number[] = [];
  for (const step of [-1, 1]) {
    for (let column = classColumn + step; column !== idColumn && holdsLabels(column); column += step) {
      if (keysIn(column).some((key) => key !== "0")) others.push(column);
    }
  }
  return others.sort((first, second) => first - second);
}
