// The columns of a table of stops, and how to tell such a table.

import type { FileKind } from "../problem.ts";
import { type NamedColumns, possibleHeaders } from "../text/named-columns.ts";
import { SNIFFED_LENGTH, type Source } from "../text/source.ts";
import { SOLOMON_SIGN } from "./solomon.ts";

const inMinutes = (names: string) => names.split(" ").flatMap((name) => [name, `${name}min`, `${name}minutes`]);

export const STOP_COLUMNS = {
  name: "name stopname customername stop customer location place label address city".split(" "),
  id: "id stopid customerid node no number".split(" "),
  latitude: "latitude lat stoplat".split(" "),
  longitude: "longitude lon lng long stoplon".split(" "),
  x: "x xcoord xcoordinate".split(" "),
  y: "y ycoord ycoordinate".split(" "),
  demand: "demand quantity load qty demands".split(" "),
  ready: inMinutes("ready readytime earliest open opens twearly twstart windowstart timewindowstart"),
  due: inMinutes("due duetime duedate latest deadline close closes twlate twend windowend timewindowend"),
  service: inMinutes("service servicetime serviceduration"),
};

export type StopField = keyof typeof STOP_COLUMNS;
export type StopColumns = NamedColumns<StopField>;

const TSPLIB_SIGN = /^[ \t]*(dimension[:=\s]+\d|(name|type)[ \t]*:|\w+_section\b)/im;
const COMMENT = /(\/\/|#).*/g;

/** The fields that one of the first lines names, for the line that names most. */
export function fieldsNamedIn(text: string): StopField[] {
  const fields = Object.keys(STOP_COLUMNS) as StopField[];
  const named = possibleHeaders(text).map((names) =>
    fields.filter((field) => STOP_COLUMNS[field].some((spelling) => names.includes(spelling))),
  );
  return named.reduce((most, some) => (some.length > most.length ? some : most));
}

function hasPlaces(fields: StopField[]): boolean {
  return (
    (fields.includes("latitude") && fields.includes("longitude")) || (fields.includes("x") && fields.includes("y"))
  );
}

export const STOPS_FILE: FileKind = {
  noun: "a table of stops",
  signs: [{ test: (start) => hasPlaces(fieldsNamedIn(start)) }],
  solver: "cvrp-mdm-hgs",
};

export const TIMED_STOPS_FILE: FileKind = {
  noun: "a table of stops with time windows",
  signs: [{ test: (start) => hasPlaces(fieldsNamedIn(start)) && fieldsNamedIn(start).includes("due") }],
  extends: STOPS_FILE,
  solver: "vrptw-mr-sisr",
};

/** Whether a routing instance is meant as a table of stops, though perhaps a faulty one. */
export function isStopsTable({ text }: Source, format = "auto"): boolean {
  if (format !== "auto") return format === "table";
  const start = text.slice(0, SNIFFED_LENGTH);
  if (TSPLIB_SIGN.test(start) || SOLOMON_SIGN.test(start)) return false;
  const firstData = /\S.*/.exec(start.replace(COMMENT, ""))?.[0] ?? "";
  return /[,;]/.test(firstData) || fieldsNamedIn(start).length > 1;
}
