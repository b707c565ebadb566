// A plan of vrp-mr-sisr in CSV, read back. Only its visits and reloads are read, since all else follows from them.

import type { Reporting } from "../problem.ts";
import { FIELDS, type Field, visitsIn } from "../routing/visit-table.ts";
import { Columns } from "../text/named-columns.ts";
import { readSolutionTable } from "../text/solution-table.ts";
import type { Source } from "../text/source.ts";
import type { RoutingModel } from "./model.ts";
import { knownVehicles, knownVisits, type ReadParts, withoutGone } from "./written-plans.ts";

const NO_VISIT = /^(start|break|return|end)$/i;

export function readPlanTable(source: Source, model: RoutingModel, reporting: Reporting): ReadParts {
  const all = readSolutionTable<Field | "step">(source, [...FIELDS, "step"]);
  if (!all) return { routes: [] };
  const isPlanned = (row: number) =>
    (["route", "position", "vehicle"] as const).some((field) => all.text(row, field) !== "");
  const rows = all.rows.filter((row) => isPlanned(row) && !NO_VISIT.test(all.text(row, "step")));
  const { table } = all;
  const visits = { ...table, rows: rows.map((row) => table.rows[row]), lines: rows.map((row) => table.lines[row]) };
  const columns = new Columns<Field>(
    visits,
    FIELDS.filter((field) => field !== "type"),
  );
  const known = { stops: knownVisits(model), vehicles: knownVehicles(model) };
  const { routes, types, labels } = visitsIn(columns, "customer", model.places, known, reporting);
  return withoutGone({ routes, vehicles: types.map((vehicle, route) => vehicle || labels[route]) }, reporting);
}
