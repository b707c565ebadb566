// Which of a fleet's capacities limits which of the stops' loads.

import { quote } from "../../basics/errors.ts";
import { AMOUNT } from "../routing/fleet-file.ts";
import type { FleetTable } from "./fleet-rows.ts";
import { type Amounts, readAmounts, refuseLikelyKilograms } from "./loads.ts";
import { CAPACITY_ROLES } from "./roles.ts";
import { converted } from "./units.ts";

export function requireCapacity(table: FleetTable): void {
  if (!CAPACITY_ROLES.some((role) => table.has(role)))
    table.require("capacity", "a fleet has the columns type, count, capacity, fixed_cost and cost_per_km");
}

function inUnitOf(load: Amounts, { amounts, unit }: Amounts, fileName: string): number[] {
  if (unit && load.unit) return amounts.map((amount) => converted(amount, unit.size, load.unit?.size ?? 1));
  const cure = 'put its unit in the heading, as in "capacity (kg)"';
  if (!unit) refuseLikelyKilograms(fileName, load, Math.min(...amounts), cure);
  return amounts;
}

/**
 * For each load, the rows' capacities in its unit, if the fleet limits it. A bare `capacity` is for the first load that has no
 * other. Capacities of other measures limit nothing, since the stops have no such load.
 */
export function readCapacities(table: FleetTable, loads: Amounts[]): (number[] | undefined)[] {
  const spare = CAPACITY_ROLES.filter((role) => table.has(role) && (role === "capacity" || table.isUsed(role))).map(
    (role) => ({ role, ...readAmounts(table, role, AMOUNT) }),
  );
  function take(fits: (capacity: (typeof spare)[number]) => boolean) {
    const index = spare.findIndex(fits);
    return index < 0 ? undefined : spare.splice(index, 1)[0];
  }
  const ofMeasure = loads.map((load) => take(({ measure }) => measure !== undefined && measure === load.measure));
  const fitting = loads.map(
    (load, index) =>
      ofMeasure[index] ??
      take(({ role, measure }) => role === "capacity" && !(measure && load.measure)) ??
      take(() => index === 0 && spare.length === 1 && !load.measure),
  );
  const unlimited = loads.find(({ isCount }, index) => !fitting[index] && !(isCount && fitting.some(Boolean)));
  if (unlimited && (spare.length > 0 || !fitting.some(Boolean))) {
    const capacities = spare.map(({ heading }) => quote(heading)).join(" or ") || "the capacity";
    const cure = "give both the same unit in their headings, or units that convert, such as kg, lb and t";
    table.failAtHeader(`it is not known how ${capacities} limits the stops' ${quote(unlimited.heading)}; ${cure}`);
  }
  return fitting.map((capacity, index) => capacity && inUnitOf(loads[index], capacity, table.name));
}
