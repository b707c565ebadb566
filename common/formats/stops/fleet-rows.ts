// Which vehicles the rows of a fleet's table stand for. None may drive that does not exist.

import { quote } from "../../basics/errors.ts";
import { kindsOf, VEHICLE_COUNT, type VehicleType } from "../routing/fleet-file.ts";
import { type RoleTable, typed } from "./role-table.ts";
import type { FleetRole } from "./roles.ts";
import { TOTAL } from "./stop-names.ts";

export type FleetTable = RoleTable<FleetRole>;

export const NAMING_ROLES = ["vehicle", "driver", "type"] as const;
const YES = /^(1|x|✓|y|yes|true|ok|active|available|in service|ready)$/i;
const NO =
  /^(0|no?|false|vor)$|\b(in|un)(active|available)|not |out of|off |broken|maintenance|repair|workshop|sold|retired/i;

export function readVehicleNames(table: FleetTable): (string | undefined)[] {
  const namings = NAMING_ROLES.map((role) => table.texts(role)).filter((names) => names !== undefined);
  const names = table.rows.map((row) => namings.find((some) => some[row] !== "")?.[row] ?? namings[0]?.[row]);
  const isTotal = (cell: string) => TOTAL.test(cell) || /^all( vehicles)?$/i.test(cell);
  const total = table.rows.find((row) => isTotal(names[row] ?? "") || TOTAL.test(table.table.rows[row][0].trim()));
  if (total !== undefined)
    table.failAtRow(total, `${quote(names[total] || "Total")} is a row of totals, not a vehicle; remove it`);
  return names;
}

/** An empty cell says no where the others are ticked, and else nothing. */
function availability(table: FleetTable, role: "available" | "unavailable"): (boolean | undefined)[] {
  const cells = table.rows.map((row) => table.text(row, role));
  const areTicks = cells.some(Boolean) && cells.every((cell) => /^(|1|x|✓|y|yes|true)$/i.test(cell));
  return cells.map((cell, row) => {
    if (cell === "") return areTicks ? false : undefined;
    if (YES.test(cell) || NO.test(cell)) return YES.test(cell);
    return table.fail(
      row,
      role,
      `${quote(cell)} is neither yes nor no; write one, or give --ignore ${typed(table.heading(role))}`,
    );
  });
}

function isOneEach(table: FleetTable, rows: VehicleType[]): boolean {
  if (table.has("vehicle") || table.has("driver")) return true;
  // As types without a limit, "Van" and "Van", or an equal "Van 1" and "Van 2", would be pointless.
  const differ = (names: unknown[]) => new Set(names).size === names.length;
  const stemsIn = (kind: number[]) => kind.map((row) => rows[row].name?.replace(/\d/g, ""));
  const hasTwins =
    (table.has("type") && !differ(rows.map(({ name }) => name))) || !kindsOf(rows).map(stemsIn).every(differ);
  return hasTwins && !table.has("count");
}

function refuseDoubles(table: FleetTable, types: VehicleType[]): void {
  const rowOf = new Map<string, number>();
  for (const [row, name] of (table.has("count") ? [] : (table.texts("vehicle") ?? [])).entries()) {
    // "Van" twice is two vans, but "Van 1" twice is one.
    if (/\d/.test(name) && rowOf.has(name))
      table.failAtRow(
        row,
        `${quote(name)} is also on line ${table.table.lines[rowOf.get(name) as number]}; give each vehicle one row`,
      );
    rowOf.set(name, row);
  }
  const [others, last] = [types.slice(0, -1), types[types.length - 1]];
  const isSum = (["count", "capacity"] as const).some(
    (field) => last[field] === others.reduce((sum, type) => sum + type[field], 0),
  );
  if (isSum && last.name === "" && others.length > 1 && others.every(({ name }) => name))
    table.failAtRow(others.length, "this looks like a row of totals; remove it, or give the vehicle a name");
}

/** `unlimited` is a count that no plan exceeds. */
export function withCounts(table: FleetTable, rows: VehicleType[], unlimited: number): VehicleType[] {
  const usual = isOneEach(table, rows) ? 1 : unlimited;
  const [available, unavailable] = [availability(table, "available"), availability(table, "unavailable")];
  const types = rows.map((type, row) => ({
    ...type,
    count: available[row] === false || unavailable[row] ? 0 : table.numberOr(row, "count", VEHICLE_COUNT, usual),
  }));
  refuseDoubles(table, types);
  return types;
}
