// A plan in CSV, with a row for each visit, read back. Its loads, distances and times follow from the rest, and are not read.

import { quote } from "../../basics/errors.ts";
import type { Reporting } from "../problem.ts";
import { ANY_NUMBER } from "../text/given-values.ts";
import { type Columns, plainName } from "../text/named-columns.ts";
import { ANY_INTEGER, readSolutionTable } from "../text/solution-table.ts";
import type { Source } from "../text/source.ts";
import { type Known, numbersOf } from "./plan-names.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";

export const FIELDS = ["route", "position", "name", "customer", "node", "type", "vehicle"] as const;
const OWN_HEADINGS = [
  ...FIELDS,
  "load",
  "distance",
  "arrival",
  "start",
  "latitude",
  "longitude",
  "demand",
  "step",
  "waiting",
  "departure",
  "onboard",
  "reason",
];

export type Field = (typeof FIELDS)[number];

/** The heading in a plan of one of the user's own columns. */
export function carriedHeading(heading: string): string {
  return OWN_HEADINGS.includes(plainName(heading)) ? `Stop ${heading}` : heading;
}

/** `numbers` are the nodes' numbers in solutions. */
export function knownStops({ ids, names, stopIds }: TsplibGraph, numbers: number[]): Known {
  return { noun: "stop", numbers, names: names ?? ids.map(String), ids: stopIds };
}

function mentionsIn(columns: Columns<Field>, numberField: Field, nameField: Field, idColumn = -1) {
  return columns.rows.map((row) => ({
    number: columns.text(row, numberField) === "" ? undefined : columns.number(row, numberField, ANY_INTEGER),
    name: columns.text(row, nameField),
    id: columns.table.rows[row][idColumn]?.trim(),
    line: columns.table.lines[row],
  }));
}

/** A route's vehicle is that of all its rows that give one. It is 0 where none does. */
function vehiclesOf(columns: Columns<Field>, routes: number[][], vehicles: Known, reporting: Reporting): number[] {
  const mentions = mentionsIn(columns, "type", "vehicle");
  const rows = columns.rows.filter(
    (row) => mentions[row].number !== undefined || (vehicles.names && mentions[row].name),
  );
  const found = numbersOf(
    rows.map((row) => mentions[row]),
    vehicles,
    reporting,
  );
  const numberAt = new Map(rows.map((row, index) => [row, found[index]]));
  return routes.map((route) => {
    const [first, ...others] = route.filter((row) => numberAt.has(row));
    const other = others.find((row) => numberAt.get(row) !== numberAt.get(first));
    if (other === undefined) return numberAt.get(first) ?? Number(vehicles.numbers.length === 1);
    const [one, another] = [first, other].map((row) => quote(mentions[row].name || String(mentions[row].number)));
    return columns.failAtRow(
      other,
      `this row has the vehicle ${another}, and another of its route ${one}; give a route one vehicle`,
    );
  });
}

/** `field` has the stops' numbers. */
export function readVisits(
  source: Source,
  field: "customer" | "node",
  graph: TsplibGraph,
  known: { stops: Known; vehicles?: Known },
  reporting: Reporting,
) {
  const columns = readSolutionTable<Field>(source, [...FIELDS]);
  return columns ? visitsIn(columns, field, graph, known, reporting) : { routes: [], types: [] };
}

/** `labels` are the routes' own numbers. */
export function visitsIn(
  columns: Columns<Field>,
  field: "customer" | "node",
  graph: TsplibGraph,
  known: { stops: Known; vehicles?: Known },
  reporting: Reporting,
) {
  for (const needed of ["route", "position"] as const) columns.require(needed, "keep the header of the plan");
  if (!columns.has(field)) columns.require("name", `give each row its ${field} or its name`);
  const { carried = [], stopIds = [] } = graph;
  const ofIds = carried.find(({ cells }) => stopIds.length > 0 && cells.every((cell, row) => cell === stopIds[row]));
  const idColumn = ofIds ? columns.table.header.indexOf(carriedHeading(ofIds.heading)) : -1;
  const visited = numbersOf(mentionsIn(columns, field, "name", idColumn), known.stops, reporting);
  const positions = columns.rows.map((row) => columns.number(row, "position", ANY_NUMBER));
  const rowsOf = new Map<number, number[]>();
  for (const row of columns.rows) {
    const route = columns.number(row, "route", ANY_NUMBER);
    if (!rowsOf.get(route)?.push(row)) rowsOf.set(route, [row]);
  }
  const labels = [...rowsOf.keys()].sort((first, second) => first - second);
  const routes = labels.map((label) => rowsOf.get(label) as number[]);
  const inOrder = (rows: number[]) => rows.toSorted((first, second) => positions[first] - positions[second]);
  return {
    labels,
    routes: routes.map((rows) => inOrder(rows).map((row) => visited[row])),
    types: known.vehicles ? vehiclesOf(columns, routes, known.vehicles, reporting) : [],
  };
}
