// Which of a matrix's places each stop is. Tables are joined by name, or by position where one has no names.

import { quote } from "../../basics/errors.ts";
import { listed, nearName } from "../../basics/values.ts";
import { LOAD_ROLES, WINDOW_ROLES } from "../stops/roles.ts";
import { nameFinder } from "../stops/stop-names.ts";
import type { RoadRequest } from "./request.ts";

/** Such as 0, 1, 2 or V1, V2, V3, which programs write where they have no names. */
export function isCounting(labels: string[]): boolean {
  const [, prefix, first] = /^(\D{0,10})([01])$/.exec(labels[0] ?? "") ?? [];
  return first !== undefined && labels.every((label, place) => label === `${prefix}${Number(first) + place}`);
}

/** The columns that may name the stops' places: names and ids, and then addresses, postcodes and the like. */
export function placeNamings({ table, namings }: RoadRequest): string[][] {
  const others = table.columnsWithout([...LOAD_ROLES, ...WINDOW_ROLES, "service", "priority", "x", "y"]);
  return [...namings.columns, ...others.map((column) => table.cellsIn(column))];
}

/** Where each name stands among the labels. Twins are told apart only by being in the same order in both. */
export function placesByName(names: string[], labels: string[]): number[] | undefined {
  const find = nameFinder(labels);
  if (!names.every((name) => find(name).length > 0)) return undefined;
  const found = names.map(find);
  if (found.every((places) => places.length === 1)) return found.map(([place]) => place);
  return found.every((places, stop) => places.includes(stop)) ? [...names.keys()] : undefined;
}

/** Each stop's place among `count` places. */
export function placesOfStops(
  request: RoadRequest,
  count: number,
  labels: string[] | undefined,
  refuse: (cause: string) => never,
): number[] {
  const { table, namings } = request;
  const isNumbered = !labels || isCounting(labels);
  // A column such as "floor" could pass for mere numbers.
  const candidates = isNumbered
    ? namings.columns.filter((names) => new Set(names).size === names.length)
    : placeNamings(request);
  for (const names of labels ? candidates : []) {
    const places = placesByName(names, labels as string[]);
    if (places) return places;
  }
  const size = table.rows.length;
  if (labels && !isNumbered && namings.names) return refuse(mismatch(candidates, labels));
  if (count === size) return table.rows;
  return refuse(
    `the matrix has ${count} places, and there are ${size} stops with the depot; make them alike, or give both the same names`,
  );
}

/** What keeps the column that comes nearest from matching the labels. */
function mismatch(namings: string[][], labels: string[]): string {
  const find = nameFinder(labels);
  const hits = namings.map((names) => names.filter((name) => find(name).length > 0).length);
  const names = namings[hits.indexOf(Math.max(...hits))];
  const missing = [...new Set(names.filter((name) => find(name).length === 0))];
  if (missing.length === 0)
    return `the matrix has ${quote(names.find((name) => find(name).length > 1) ?? "")} twice; give each place a name of its own`;
  const near = missing.length === 1 && nearName(missing[0], labels);
  const cure = near
    ? `if ${quote(near)} is that, rename it`
    : "use the same names in both files, or remove the matrix's";
  return `the matrix has no place called ${listed(missing.map(quote))}; ${cure}`;
}
