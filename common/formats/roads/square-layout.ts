// Which row and column of a square table belongs to which stop.

import { splitUnit, unitNamed } from "../stops/units.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { placeNamings, placesByName, placesOfStops } from "./labels.ts";
import { NO_ROAD } from "./missing-roads.ts";
import type { RoadRequest } from "./request.ts";

export interface Layout {
  rowOf: number[];
  columnOf: number[];
  /** The title and the corner, which may name the unit. */
  caption: string[];
}

type Fail = (row: number, cause: string) => never;

/** A title may stand above the header. */
const HEADER_ROWS = 30;

const isFilled = (cell: string) => cell !== "";
const widthOf = (row: string[]) => row.findLastIndex(isFilled) + 1;
const isZero = (cell = "") => /^-?$|^0([.,]0*)?$/.test(cell);

function isWord(cell = ""): boolean {
  const [number, unit] = splitUnit(cell);
  const isDistance = isWrittenNumber(cell) || (isWrittenNumber(number) && unitNamed(unit, ["distance"]) !== undefined);
  return !isZero(cell) && !isDistance && !NO_ROAD.test(cell);
}

/** With the stops' names along the top and down a column, the table may have any other rows and columns. */
function byNames(rows: string[][], names: string[]): Layout | undefined {
  const distinct = new Set(names).size;
  if (distinct < Math.min(2, names.length)) return undefined;
  const header = rows
    .slice(0, Math.min(HEADER_ROWS, rows.length - distinct))
    .findIndex((row) => placesByName(names, row));
  const columnOf = rows[header] && placesByName(names, rows[header]);
  if (!columnOf) return undefined;
  const body = rows.slice(header + 1);
  const isInUse = new Set(columnOf);
  for (const column of rows[header].keys()) {
    const places =
      !isInUse.has(column) &&
      placesByName(
        names,
        body.map((row) => row[column] ?? ""),
      );
    // Small distances could pass for ids, but would not have zeros on their diagonal.
    if (!places || (!names.some(isWord) && !places.every((place, stop) => isZero(body[place][columnOf[stop]]))))
      continue;
    const caption = [...rows.slice(0, header).flat(), rows[header][column]];
    return { columnOf, rowOf: places.map((place) => header + 1 + place), caption };
  }
  return undefined;
}

/** Whether the first row and the first column are labels. Where they are numbers, only the table's shape tells. */
function marginsOf(table: string[][], left: number, size: number) {
  const [first, second = []] = table;
  const [height, width] = [table.length, table.reduce((most, row) => Math.max(most, widthOf(row) - left), 0)];
  const corner = first[left] ?? "";
  const hasWordsOnTop = 2 * first.slice(left + 1).filter(isWord).length > widthOf(first) - left - 1;
  const hasWordsAtLeft = 2 * table.slice(1).filter((row) => isWord(row[left])).length > height - 1;
  const isFramed =
    isFilled(second[left] ?? "") &&
    (corner === "" ? isFilled(second[left + 1] ?? "") : isWord(corner) && !hasWordsAtLeft);
  if (hasWordsOnTop) return { hasHeader: true, hasLabels: hasWordsAtLeft || corner === "" || width >= height };
  if (isFramed && height >= width) return { hasHeader: true, hasLabels: true };
  if (hasWordsAtLeft || isWord(corner)) return { hasHeader: corner === "", hasLabels: true };
  const isOneMore = (count: number, other: number) => count === size + 1 && other === size;
  // R leaves out the corner.
  const lacksCorner = height === size + 1 && width === height && widthOf(first) - left === size;
  return { hasHeader: isOneMore(height, width) || lacksCorner, hasLabels: isOneMore(width, height) || lacksCorner };
}

/**
 * Lines up the rows of a half that are written without their blanks. It gives 1 for a lower half without its diagonal,
 * whose first place has no row, and else 0.
 */
function alignHalf(body: string[][], left: number, hasLabels: boolean): number {
  const widths = body.map((row) => Math.max(0, widthOf(row) - left));
  const stepsBy = (step: number) => body.length > 1 && widths.every((width, row) => width === widths[0] + step * row);
  if (stepsBy(1)) return Number(!hasLabels && widths[0] === 1 && !isZero(body[0][left]));
  const lacksDiagonal = !isZero(body[0][left]);
  if (stepsBy(-1))
    for (const [place, row] of body.entries()) row.splice(left, 0, ...Array(place + Number(lacksDiagonal)).fill(""));
  return 0;
}

function byShape(rows: string[][], request: RoadRequest, fail: Fail): Layout {
  const size = request.table.rows.length;
  const isTitle = (row: string[], place: number) =>
    row.filter(isFilled).length === 1 &&
    isWord(row.find(isFilled)) &&
    !(isWord(rows[place + 1]?.[0]) && widthOf(rows[place + 1]) === 2);
  const top = Math.max(
    0,
    rows.findIndex((row, place) => !isTitle(row, place)),
  );
  const table = rows.slice(top);
  const margin = table.reduce((least, row) => Math.min(least, row.findIndex(isFilled)), Infinity);
  // An upper half without its diagonal has nothing in its first column.
  const left =
    margin > 0 && table.every((row, place) => row.findIndex(isFilled) === margin + place) && !isZero(table[0][margin])
      ? margin - 1
      : margin;
  const { hasHeader, hasLabels } = marginsOf(table, left, size);
  const [firstRow, firstColumn] = [top + Number(hasHeader), left + Number(hasLabels)];
  const body = rows.slice(firstRow);
  if (body.length === 0) fail(top, "the matrix has no rows");
  const skipped = alignHalf(body, firstColumn, hasLabels);
  const width = body.reduce((most, row) => Math.max(most, widthOf(row) - firstColumn), 0);
  const count = Math.max(width, body.length + skipped);
  const isHalf = isZero(body[0][firstColumn + count - 1]) || isZero(body[body.length - 1][firstColumn]);
  if (count - Math.min(width, body.length) > Number(isHalf))
    fail(
      rows.length - 1,
      `the matrix has ${body.length} rows of ${width} distances; give a row and a column for each place`,
    );

  const header = hasHeader ? table[0].slice(0, widthOf(table[0])).slice(-count) : undefined;
  const labels = hasLabels ? body.map((row) => row[left]) : undefined;
  const [rowOrder, columnOrder] = [labels ?? header, header ?? labels].map((given) =>
    placesOfStops(request, count, given, (cause) => fail(top, cause)),
  );
  return {
    rowOf: rowOrder.map((place) => firstRow + place - skipped),
    columnOf: columnOrder.map((place) => firstColumn + place),
    caption: [...rows.slice(0, top).flat(), hasHeader && widthOf(table[0]) - left > count ? table[0][left] : ""],
  };
}

export function layoutOf(rows: string[][], request: RoadRequest, fail: Fail): Layout {
  if (rows.length === 0) fail(0, "the file is empty");
  for (const names of placeNamings(request)) {
    const layout = byNames(rows, names);
    if (layout) return layout;
  }
  return byShape(rows, request, fail);
}
