// The table of `--fleet`: a row for each vehicle, or a row for each type with its count.

import { UserError, type Warn } from "../../basics/errors.ts";
import type { Input } from "../../basics/options.ts";
import { AMOUNT, kindsOf, MOST_LISTED_VEHICLES, MOST_VEHICLE_TYPES, type VehicleType } from "../routing/fleet-file.ts";
import type { TsplibGraph } from "../routing/tsplib-graph.ts";
import { sourceOf } from "../text/source.ts";
import { readTable } from "../text/spreadsheet.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { readCapacities, requireCapacity } from "./capacities.ts";
import { unitsPerKilometre } from "./distance-units.ts";
import { type FleetTable, NAMING_ROLES, readVehicleNames, withCounts } from "./fleet-rows.ts";
import type { Amounts } from "./loads.ts";
import { GENERAL_SOLVER, RoleTable } from "./role-table.ts";
import { FLEET, type FleetRole } from "./roles.ts";
import { sheetOf } from "./sheets.ts";
import { nameFinder } from "./stop-names.ts";
import type { Choices } from "./table-options.ts";
import { looksLikeTime } from "./time-cells.ts";
import { sizeOf, splitUnit } from "./units.ts";

const RATE_ROLES = ["cost_per_km", "cost_per_mile", "unit_cost"] as const;
export const PLACE_ROLES: FleetRole[] = ["depot", "start", "end"];
/** Numbers that only describe a vehicle. */
const RECORD_HEADING = /phone|mobile|\btel\b|year|\bvin\b|odometer|mileage|^(#|no\.?|)$/i;

export function refuseSecondFleet({
  fleet,
  capacity,
  vehicles,
}: {
  fleet?: Input;
  capacity?: number;
  vehicles?: number;
}): void {
  if (fleet !== undefined && (capacity ?? vehicles) !== undefined)
    throw new UserError("--fleet gives the capacities and counts; leave out --capacity and --vehicles");
}

/** `refuseUnhonoured` is for a program that cannot honour every role. */
export function openFleet(input: Input, choices: Choices, refuseUnhonoured?: (table: FleetTable) => void): FleetTable {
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

  refuseUnhonoured?.(table);
  for (const column of table.columnsWithout().filter((each) => !RECORD_HEADING.test(header[each]))) {
    if (table.hasAny(column, looksLikeTime)) table.refuseUnknown(column, "times");
    if (table.mostly(column, (cell) => isWrittenNumber(splitUnit(cell.replace(/\/h$/, "h"))[0])))
      table.refuseUnknown(column, "numbers");
  }
  // Rows that have neither a type nor a count, but names under some heading, are single vehicles.
  const isNaming = (column: number) => new Set(table.cellsIn(column).filter(Boolean)).size === table.rows.length;
  const naming = table.columnsWithout().find(isNaming);
  if (naming !== undefined && !NAMING_ROLES.some((role) => table.has(role)) && !table.has("count"))
    table.assign(naming, "vehicle");
  return table;
}

export const returnsAt = (table: FleetTable, row: number) => !/^(0|no?|false)$/i.test(table.text(row, "returns"));

/** For a program with one depot, which has these names, and no times. */
export function openPlainFleet(input: Input, choices: Choices, depotNames: string[]): FleetTable {
  const opened = openFleet(input, choices, (table) => {
    const findDepot = nameFinder(depotNames);
    const isTheDepot = (cell: string) => findDepot(cell).length > 0 || /^depot$/i.test(cell);
    for (const [role, { gives }] of Object.entries(FLEET.roles) as [FleetRole, { gives?: string }][]) {
      const asked = gives
        ? table.valuesOf(role).filter((cell) => !PLACE_ROLES.includes(role) || !isTheDepot(cell))
        : [];
      if (asked.length > 0) table.refuse(role, GENERAL_SOLVER);
    }
    if (table.rows.some((row) => !returnsAt(table, row)))
      table.refuse("returns", GENERAL_SOLVER, "routes that do not return");
  });
  requireCapacity(opened);
  return opened;
}

/** Each row's cost for one of the instance's units of distance. */
export function readRates(table: FleetTable, graph: TsplibGraph, warn: Warn): number[] {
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
  const [capacities, rates] = [readCapacities(table, [demands])[0] as number[], readRates(table, graph, warn)];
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
