// A plan in CSV, with a row for each visit, read back. Its loads, distances and times follow from the rest, and are not read.

import { quote } from "../../basics/errors.ts";
import { ANY_NUMBER } from "../text/given-values.ts";
import { numbersOrNames, readSolutionTable } from "../text/solution-table.ts";
import type { Source } from "../text/source.ts";
import { customerNumbers } from "./stops-table.ts";
import type { Depot } from "./tsplib-demands.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";

/** `numbers` are the nodes' numbers in solutions, which `field` has. `types` has each route's cell of that column. */
export function readVisits(source: Source, field: "customer" | "node", { ids, names }: TsplibGraph, numbers: number[]) {
  const columns = readSolutionTable(source, ["route", "position", "name", "type", field]);
  if (!columns) return { routes: [], types: [] };
  for (const needed of ["route", "position"] as const) columns.require(needed, "keep the header of the plan");
  const visited = numbersOrNames(
    columns,
    field,
    numbers.map((number, place) => [names?.[place] ?? String(ids[place]), number]),
  );
  const positions = columns.rows.map((row) => columns.number(row, "position", ANY_NUMBER));
  const rowsOf = new Map<number, number[]>();
  for (const row of columns.rows) {
    const route = columns.number(row, "route", ANY_NUMBER);
    if (!rowsOf.get(route)?.push(row)) rowsOf.set(route, [row]);
  }
  const routes = [...rowsOf].sort(([first], [second]) => first - second).map(([, rows]) => rows);
  const types = routes.map((rows) => {
    const type = columns.text(rows[0], "type");
    const other = rows.find((row) => columns.text(row, "type") !== type);
    return other === undefined
      ? type
      : columns.fail(other, "type", `the route's first row has type ${quote(type)}; give a route one type`);
  });
  const inOrder = (rows: number[]) => rows.sort((first, second) => positions[first] - positions[second]);
  return { routes: routes.map((rows) => inOrder(rows).map((row) => visited[row])), types };
}

export function readRouteTable(source: Source, data: TsplibGraph & Depot) {
  return readVisits(source, "customer", data, customerNumbers(data.ids.length, data.depotIndex));
}
