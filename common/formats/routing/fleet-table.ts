// The table of `--fleet`, with a row for each type of vehicle.

import { InputError, type Warn } from "../../basics/errors.ts";
import { NamedColumns } from "../text/named-columns.ts";
import type { Source } from "../text/source.ts";
import { readTable } from "../text/spreadsheet.ts";
import { AMOUNT, MOST_VEHICLE_TYPES, VEHICLE_COUNT, type VehicleType } from "./fleet-file.ts";
import { unitsPerKilometre } from "./stops-table.ts";
import type { TsplibGraph } from "./tsplib-graph.ts";

const COLUMNS = {
  type: "type name vehicle vehicletype".split(" "),
  count: "count number available vehicles quantity".split(" "),
  capacity: ["capacity"],
  fixed_cost: ["fixedcost", "fixed"],
  cost_per_km: "costperkm costkm perkm".split(" "),
  unit_cost: ["unitcost", "variablecost"],
};

export function readFleetTable(source: Source, graph: TsplibGraph, warn: Warn): VehicleType[] {
  const { name } = source;
  const columns = new NamedColumns(readTable(source), COLUMNS);
  const { lines } = columns.table;
  if (lines.length > MOST_VEHICLE_TYPES)
    throw new InputError(name, lines[MOST_VEHICLE_TYPES], `more types than the limit of ${MOST_VEHICLE_TYPES}`);
  columns.require("capacity", "a fleet has the columns type, count, capacity, fixed_cost and cost_per_km");
  const isPerKilometre = columns.has("cost_per_km");
  if (isPerKilometre && columns.has("unit_cost"))
    columns.failAtHeader("there is both a cost_per_km and a unit_cost; remove one");
  if (!isPerKilometre && graph.unit === "m")
    warn(
      `${name}: ${columns.has("unit_cost") ? "unit_cost is for a metre" : "a metre costs 1"}; for a kilometre, give cost_per_km`,
    );
  const units = isPerKilometre ? unitsPerKilometre(graph, name, "cost_per_km", warn) : 1;
  const costField = isPerKilometre ? "cost_per_km" : "unit_cost";
  const names = columns.texts("type");
  const types = columns.rows.map((row) => ({
    name: names?.[row],
    count: columns.numberOr(row, "count", VEHICLE_COUNT, graph.ids.length - 1),
    capacity: columns.number(row, "capacity", AMOUNT),
    fixedCost: columns.numberOr(row, "fixed_cost", AMOUNT, 0),
    unitCost: columns.has(costField) ? columns.number(row, costField, AMOUNT) / units : 1,
  }));
  columns.reportUnused(warn);
  return types;
}
