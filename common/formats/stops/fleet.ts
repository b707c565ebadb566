// The table of `--fleet`: a row for each vehicle, or a row for each type with its count.

import { quote, type Warn } from "../../basics/errors.ts";
import type { Input } from "../../basics/options.ts";
import { AMOUNT, kindsOf, MOST_LISTED_VEHICLES, MOST_VEHICLE_TYPES, type VehicleType } from "../routing/fleet-file.ts";
import type { TsplibGraph } from "../routing/tsplib-graph.ts";
import { sourceOf } from "../text/source.ts";
import { readTable } from "../text/spreadsheet.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { unitsPerKilometre } from "./distance-units.ts";
import { type FleetTable, NAMING_ROLES, readVehicleNames, withCounts } from "./fleet-rows.ts";
import { type Amounts, readAmounts, refuseLikelyKilograms } from "./loads.ts";
import { GENERAL_SOLVER, RoleTable } from "./role-table.ts";
import { CAPACITY_ROLES, FLEET, type FleetRole } from "./roles.ts";
import { sheetOf } from "./sheets.ts";
import { nameFinder } from "./stop-names.ts";
import type { Choices } from "./table-options.ts";
import { looksLikeTime } from "./time-cells.ts";
import { converted, sizeOf, splitUnit } from "./units.ts";

const RATE_ROLES = ["cost_per_km", "cost_per_mile", "unit_cost"] as const;
const PLACE_ROLES: FleetRole[] = ["depot", "start", "end"];
/** Numbers that only describe a vehicle. */
const RECORD_HEADING = /phone|mobile|\btel\b|year|\bvin\b|odometer|mileage|^(#|no\.?|)$/i;

/** `depotNames` are what the one depot is called. */
export function openFleet(input: Input, choices: Choices, depotNames: string[]): FleetTable {
  const table = new RoleTable(readTable(sheetOf(sourceOf(input), "fleet", choices)), FLEET, choices);
  const { header } = table.table;
  if (table.rows.length > MOST_LISTED_VEHICLES)
    table.failAtRow(MOST_LISTED_VEHICLES, `more rows than the limit of ${MOST_LISTED_VEHICLES}`);
  for (const column of table.columnsOf("available"))
    if (/^available$/i.test(header[column]) && table.mostly(column, isWrittenNumber))
      table.assign(column, table.chosen.has("count") ? "available" : "count");
  // Beside the vehicles' names, a "number" may as well be one more name.
  for (const column of table.has("vehicle") && !table.chosen.has("count") ? table.columnsOf("count") : [])
    if (/^number$/i.test(header[column])) table.assign(column, undefined);

  const findDepot = nameFinder(depotNames);
  const isTheDepot = (cell: string) => findDepot(cell).length > 0 || /^depot$/i.test(cell);
  for (const [role, { gives }] of Object.entries(FLEET.roles) as [FleetRole, { gives?: string }][]) {
    const asked = gives ? table.valuesOf(role).filter((cell) => !PLACE_ROLES.includes(role) || !isTheDepot(cell)) : [];
    if (asked.length > 0) table.refuse(role, GENERAL_SOLVER);
  }
  for (const column of table.columnsWithout().filter((each) => !RECORD_HEADING.test(header[each]))) {
    if (table.mostly(column, looksLikeTime)) table.refuseUnknown(column, "times");
    if (table.mostly(column, (cell) => isWrittenNumber(splitUnit(cell.replace(/\/h$/, "h"))[0])))
      table.refuseUnknown(column, "numbers");
  }
  // Rows that have neither a type nor a count, but names under some heading, are single vehicles.
  const isNaming = (column: number) => new Set(table.cellsIn(column).filter(Boolean)).size === table.rows.length;
  const naming = table.columnsWithout().find(isNaming);
  if (naming !== undefined && !NAMING_ROLES.some((role) => table.has(role)) && !table.has("count"))
    table.assign(naming, "vehicle");
  if (!CAPACITY_ROLES.some((role) => table.has(role)))
    table.require("capacity", "a fleet has the columns type, count, capacity, fixed_cost and cost_per_km");
  return table;
}

/** In the unit of the demands. Capacities of other measures limit nothing, since the stops have no such load. */
function readCapacities(table: FleetTable, demands: Amounts): number[] {
  const all = CAPACITY_ROLES.filter((role) => table.has(role) && (role === "capacity" || table.isUsed(role))).map(
    (role) => ({ role, ...readAmounts(table, role, AMOUNT) }),
  );
  const fitting =
    all.find(({ measure }) => measure !== undefined && measure === demands.measure) ??
    all.find(({ role, measure }) => role === "capacity" && !(measure && demands.measure)) ??
    (all.length === 1 && !demands.measure ? all[0] : undefined);
  if (!fitting) {
    const capacities = all.map(({ heading }) => quote(heading)).join(" or ") || "the capacity";
    const cure = "give both the same unit in their headings, or units that convert, such as kg, lb and t";
    return table.failAtHeader(`it is not known how ${capacities} limits the stops' ${quote(demands.heading)}; ${cure}`);
  }
  const { amounts, unit } = fitting;
  if (unit && demands.unit) return amounts.map((amount) => converted(amount, unit.size, demands.unit?.size ?? 1));
  if (!unit)
    refuseLikelyKilograms(
      table.name,
      demands,
      Math.min(...amounts),
      'put its unit in the heading, as in "capacity (kg)"',
    );
  return amounts;
}

/** Each row's cost for one of the instance's units of distance. */
function readRates(table: FleetTable, graph: TsplibGraph, warn: Warn): number[] {
  const [role, other] = RATE_ROLES.filter((each) => table.has(each));
  if (other) table.failAtHeader(`there is both a ${role} and a ${other}; give --ignore for one`);
  if (graph.unit === "m" && (role ?? "unit_cost") === "unit_cost")
    warn(`${table.name}: ${role ? "unit_cost is for a metre" : "a metre costs 1"}; for a kilometre, give cost_per_km`);
  if (!role) return table.rows.map(() => 1);
  const kilometres = role === "cost_per_mile" ? sizeOf("mi", "distance") / 1000 : 1;
  const units = role === "unit_cost" ? 1 : kilometres * unitsPerKilometre(graph, table.name, role, warn);
  return table.rows.map((row) => table.number(row, role, AMOUNT) / units);
}

export function readFleet(table: FleetTable, graph: TsplibGraph, demands: Amounts, warn: Warn): VehicleType[] {
  const names = readVehicleNames(table);
  const [capacities, rates] = [readCapacities(table, demands), readRates(table, graph, warn)];
  const rows = table.rows.map((row) => ({
    name: names[row],
    count: 0,
    capacity: capacities[row],
    fixedCost: table.numberOr(row, "fixed_cost", AMOUNT, 0),
    unitCost: rates[row],
  }));
  const kinds = kindsOf(rows);
  if (kinds.length > MOST_VEHICLE_TYPES)
    table.failAtRow(kinds[MOST_VEHICLE_TYPES][0], `more kinds of vehicle than the limit of ${MOST_VEHICLE_TYPES}`);
  return withCounts(table, rows, graph.ids.length - 1);
}
