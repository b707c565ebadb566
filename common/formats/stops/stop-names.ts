// What people call the stops, and how a name in one file is found in another.

import { parseDecimal } from "../../basics/decimals.ts";
import { quote } from "../../basics/errors.ts";
import type { Namings, StopTable } from "./stop-table.ts";
import { plainWord } from "./units.ts";

export const TOTAL = /^(grand |sub-?)?(totals?|sum|summe|gesamt):?$/i;

export function readNamings(table: StopTable): Namings {
  const { header, lines } = table.table;
  const columns = (["name", "order", "id"] as const)
    .map((role) => table.texts(role))
    .filter((names) => names !== undefined);
  // R and pandas leave the column of names without a heading.
  if (columns.length === 0 && header[0] === "") columns.push(table.cellsIn(0));
  const names = columns[0]?.map((_, row) => columns.find((some) => some[row] !== "")?.[row] ?? "");
  const called = (row: number) => (names?.[row] ? quote(names[row]) : `the stop on line ${lines[row]}`);
  return { columns, names, ids: columns[1], called };
}

/** From strict to loose. A spreadsheet drops the zeros before a number, and a formula gets an apostrophe. */
const FORMS = [
  (name: string) => name,
  (name: string) => name.normalize().replace(/^'/, "").replace(/\s+/g, " ").toLowerCase(),
  (name: string) => (Math.abs(parseDecimal(name)) < Number.MAX_SAFE_INTEGER ? `#${Number(name)}` : plainWord(name)),
];

/** Gives the places of a name in a list: those where it stands as it is, or else in another case or spelling. */
export function nameFinder(names: readonly string[]): (name: string) => number[] {
  const indexes: Map<string, number[]>[] = [];
  function indexFor(form: (name: string) => string) {
    const index = new Map<string, number[]>();
    for (const [place, name] of names.entries()) {
      if (!index.get(form(name))?.push(place)) index.set(form(name), [place]);
    }
    return index;
  }
  return (name) => {
    for (const [level, form] of FORMS.entries()) {
      indexes[level] ??= indexFor(form);
      const places = indexes[level].get(form(name));
      if (places && form(name) !== "") return places;
    }
    return [];
  };
}
