// How to tell a user's tables from other files, and which sheet of a workbook is which table.

import { InputError, quote } from "../../basics/errors.ts";
import type { FileKind } from "../problem.ts";
import { SOLOMON_SIGN } from "../routing/solomon.ts";
import { possibleHeaders, withoutQuotedLines } from "../text/named-columns.ts";
import { SNIFFED_LENGTH, type Source } from "../text/source.ts";
import { meaningOf } from "./headings.ts";
import { CAPACITY_ROLES, FLEET, STOPS, type StopRole, type TableKind } from "./roles.ts";
import type { Choices } from "./table-options.ts";

const TSPLIB_SIGN = /^[ \t]*(dimension[:=\s]+\d|(name|type)[ \t]*:|\w+_section\b)/im;
const COMMENT = /(\/\/|#).*/g;

/** The roles that one of the first lines names, for the line that names most. */
export function rolesNamedIn<Name extends string>(text: string, kind: TableKind<Name>): Name[] {
  const named = possibleHeaders(text, (cell) => cell).map((cells) =>
    cells.flatMap((cell) => (/\p{L}/u.test(cell) ? (meaningOf(cell, kind)?.role ?? []) : [])),
  );
  return named.reduce((most, some) => (new Set(some).size > new Set(most).size ? some : most));
}

function hasPlaces(text: string): boolean {
  const roles = rolesNamedIn(text, STOPS);
  const ways: StopRole[][] = [["latitude", "longitude"], ["x", "y"], ["coordinates"]];
  return ways.some((needed) => needed.every((role) => roles.includes(role)));
}

export const STOPS_FILE: FileKind = { noun: "a table of stops", signs: [{ test: hasPlaces }], solver: "cvrp-mdm-hgs" };

/** Whether a routing instance is meant as a table of stops, though perhaps a faulty one. */
export function isStopsTable({ text, workbook }: Source, format = "auto"): boolean {
  if (format !== "auto") return format === "table";
  if (workbook) return true;
  const start = withoutQuotedLines(text.slice(0, SNIFFED_LENGTH));
  if (/^[ \t]*\w+_section\b/im.test(start) || SOLOMON_SIGN.test(start)) return false;
  if (TSPLIB_SIGN.test(start)) return hasPlaces(start);
  const firstData = /\S.*/.exec(start.replace(COMMENT, ""))?.[0] ?? "";
  return /[,;]/.test(firstData) || rolesNamedIn(start, STOPS).length > 1;
}

function isFleet(text: string): boolean {
  const roles = rolesNamedIn(text, FLEET);
  const says = (some: readonly string[]) => roles.some((role) => some.includes(role));
  return says(CAPACITY_ROLES) && says(["capacity", "vehicle", "type", "count"]) && !hasPlaces(text);
}

const mayBeStops = (text: string) => rolesNamedIn(text, STOPS).length > 1 && !isFleet(text);

/** The signs of each table in a sheet's text, the surest first. */
const SIGNS = {
  stops: [hasPlaces, mayBeStops],
  fleet: [isFleet],
  roads: [(text: string) => !mayBeStops(text) && !isFleet(text) && /\d/.test(text)],
};

/** A file as it is, or the one sheet of a workbook that holds the table. */
export function sheetOf(source: Source, table: keyof typeof SIGNS, choices: Choices): Source {
  if (!source.workbook) return source;
  const { sheets, mergesRows } = source.workbook;
  const refuse = (cause: string) => new InputError(source.name, undefined, cause);
  if (mergesRows)
    throw refuse("a cell is merged over several rows, which leaves all but one empty; unmerge and fill them");
  const names = [...sheets.keys()];
  const chosen = choices.sheetsIn(names);
  const fitting = [chosen, names]
    .flatMap((some) => SIGNS[table].map((sign) => some.filter((name) => sign((sheets.get(name) as Source).text))))
    .find((some) => some.length > 0);
  const [name, other] = fitting ?? (chosen.length > 0 ? chosen : names.slice(0, 1));
  if (other !== undefined)
    throw refuse(`the sheets ${quote(name)} and ${quote(other)} may both be the ${table}; give --sheet`);
  return sheets.get(name) as Source;
}
