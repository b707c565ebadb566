// A solution as a table with a row for each visit, vertex or shipment, perhaps sorted or edited in a spreadsheet since.

import { quote } from "../../basics/errors.ts";
import type { Range } from "../../basics/values.ts";
import { Columns } from "./named-columns.ts";
import type { Source } from "./source.ts";
import { readTable } from "./spreadsheet.ts";

export const ANY_INTEGER: Range = { min: -Infinity, max: Infinity, integer: true };

/** Undefined for a table with no rows, which is the solution of an empty instance. */
export function readSolutionTable<Field extends string>(source: Source, fields: Field[]): Columns<Field> | undefined {
  if (source.lines.filter((line) => line !== "").length < 2) return undefined;
  return new Columns(readTable(source), fields);
}

/** Each row's number in `field`, or where that is empty the number of its name. A name must not contradict a number. */
export function numbersOrNames<Field extends string>(
  columns: Columns<Field | "name">,
  field: Field,
  named: [name: string, number: number][],
): number[] {
  const numbersOf = new Map<string, number[]>();
  for (const [name, number] of named) {
    if (!numbersOf.get(name)?.push(number)) numbersOf.set(name, [number]);
  }
  return columns.rows.map((row) => {
    const name = columns.text(row, "name");
    // A name that looks like a formula was written with a mark before it.
    const matches = numbersOf.get(name) ?? numbersOf.get(name.replace(/^'/, "")) ?? [];
    if (columns.text(row, field) === "") {
      if (matches.length === 1) return matches[0];
      columns.require("name", `give each row its ${field} or its name`);
      columns.fail(row, "name", `the instance has ${quote(name)} ${matches.length} times; give the row's ${field}`);
    }
    const number = columns.number(row, field, ANY_INTEGER);
    if (name === "" || matches.length !== 1 || matches[0] === number) return number;
    return columns.fail(
      row,
      field,
      `${quote(name)} is ${field} ${matches[0]}, not ${number}; correct or clear this cell`,
    );
  });
}
