// Which row and column of a square table belongs to which stop.

import { quote } from "../../basics/errors.ts";

export interface Layout {
  rowOf: number[];
  columnOf: number[];
}

type Fail = (row: number, cause: string) => never;

/** A title may stand above the header. */
const HEADER_ROWS = 30;

const isFilled = (cell: string) => cell !== "";
const counting = (first: number, count: number) => Array.from({ length: count }, (_, step) => first + step);

/** Where each name stands among the cells, if each does, once. */
function placesOf(names: string[], cells: string[]): number[] | undefined {
  const placeOf = new Map(cells.map((cell, place) => [cell, place]));
  const places = names.map((name) => placeOf.get(name) ?? -1);
  return names.every(isFilled) && !places.includes(-1) && new Set(places).size === names.length ? places : undefined;
}

/** With the stops' names on both sides, the table may have any order, and other rows and columns. */
function byNames(rows: string[][], names: string[]): Layout | undefined {
  const header = rows
    .slice(0, Math.min(HEADER_ROWS, rows.length - names.length))
    .findIndex((row) => placesOf(names, row));
  const columnOf = rows[header] && placesOf(names, rows[header]);
  if (!columnOf) return undefined;
  const body = rows.slice(header + 1);
  const isInUse = new Set(columnOf);
  for (const column of rows[header].keys()) {
    const places = isInUse.has(column)
      ? undefined
      : placesOf(
          names,
          body.map((row) => row[column]),
        );
    if (places) return { columnOf, rowOf: places.map((place) => header + 1 + place) };
  }
  return undefined;
}

/** Labels that are the stops' names decide the order. Others play no part, unless they contradict it. */
function orderBy(
  labels: string[] | undefined,
  namings: string[][],
  refuse: (cause: string) => never,
): number[] | undefined {
  if (!labels) return undefined;
  const places = namings.map((names) => placesOf(names, labels)).find(Boolean);
  const isCounting = labels.every((label, place) => Number(label) === Number(labels[0]) + place);
  const moved = namings[0]?.find((name, place) => isFilled(name) && labels[place] !== name && labels.includes(name));
  if (places || isCounting || moved === undefined) return places;
  return refuse(`${quote(moved)} is not in the stops' order, and other names differ; use the same names in both files`);
}

function byPlaces(rows: string[][], size: number, namings: string[][], fail: Fail): Layout {
  const top = Math.max(
    0,
    rows.findIndex((row) => row.filter(isFilled).length >= Math.min(2, size - 1)),
  );
  const table = rows.slice(top);
  const left = table.reduce((least, row) => Math.min(least, row.findIndex(isFilled)), Infinity);
  const width = table.reduce((most, row) => Math.max(most, row.findLastIndex(isFilled) + 1 - left), 0);
  const [hasHeader, hasLabels] = [table.length > size, width > size];
  // One stop too many would pass for names, but for its zeros.
  const isLarger =
    hasHeader && table.slice(0, hasLabels ? undefined : size).every((row, place) => row[left + place] === "0");
  if (table.length < size || table.length > size + 1 || width > size + 1 || (isLarger && size > 1)) {
    const needs = `${size} stops, the depot included, need a square of that side, with or without names`;
    fail(rows.length - 1, `the matrix has ${table.length} rows of ${width} cells; ${needs}`);
  }
  const [firstRow, firstColumn] = [top + Number(hasHeader), left + Number(hasLabels)];
  const header = hasHeader ? table[0].slice(0, table[0].findLastIndex(isFilled) + 1).slice(-size) : undefined;
  const labels = hasLabels ? rows.slice(firstRow).map((row) => row[left]) : undefined;
  const [rowOrder, columnOrder] = [labels ?? header, header ?? labels].map(
    (given) => orderBy(given, namings, (cause) => fail(top, cause)) ?? counting(0, size),
  );
  return {
    rowOf: rowOrder.map((place) => firstRow + place),
    columnOf: columnOrder.map((place) => firstColumn + place),
  };
}

/** `namings` are the columns that name the stops. */
export function layoutOf(rows: string[][], size: number, namings: string[][], fail: Fail): Layout {
  if (rows.length === 0) fail(0, "the file is empty");
  return namings.map((names) => byNames(rows, names)).find(Boolean) ?? byPlaces(rows, size, namings, fail);
}
