// What the orders deliver and pick up, in each measure that the vehicles limit.

import { quote, type Warn } from "../../basics/errors.ts";
import { DEMAND } from "../routing/tsplib-demands.ts";
import { readCapacities, requireCapacity } from "../stops/capacities.ts";
import { PICKUP_TYPE } from "../stops/contents.ts";
import type { FleetTable } from "../stops/fleet-rows.ts";
import { type Amounts, givenCapacity, readAmounts } from "../stops/loads.ts";
import { typed } from "../stops/role-table.ts";
import { PICKUP_ROLES, type StopRole } from "../stops/roles.ts";
import type { Stops, StopTable } from "../stops/stop-table.ts";
import { converted } from "../stops/units.ts";

export type Cargo = ReturnType<typeof readCargo>;

/** Its amounts are picked up where the row's type says so, and else delivered. */
interface Load extends Amounts {
  pickups?: number[];
}

/** A bare capacity is for the first. */
const ROLES = ["demand", "weight", "volume", "pallets", "quantity"] as const;

/** An empty cell is nothing, unless its row says nothing of any load. Then it is more likely forgotten. */
function readColumn(table: StopTable, role: StopRole, mayBeEmpty: (row: number) => boolean): Amounts {
  return readAmounts(table, role, DEMAND, (row) => {
    if (table.value(row, role) === "" && mayBeEmpty(row)) return "0";
    return (
      table.text(row, role) &&
      `${table.text(row, role)} ${role === "quantity" && table.has("weight") ? "" : table.text(row, "unit")}`.trim()
    );
  });
}

function addPickups(table: StopTable, loads: Load[], role: StopRole): void {
  const column = readColumn(table, role, () => true);
  const load = column.measure
    ? (loads.find(({ measure }) => measure === column.measure) ??
      loads.find(({ measure, isCount }) => !measure && !isCount))
    : loads[0];
  if (load?.pickups)
    table.failAtHeader(`two columns give pickups of ${quote(load.heading)}; give --ignore ${typed(column.heading)}`);
  if (!load) loads.push({ ...column, amounts: column.amounts.map(() => 0), pickups: column.amounts });
  else
    load.pickups = column.amounts.map((amount) =>
      column.unit && load.unit ? converted(amount, column.unit.size, load.unit.size) : amount,
    );
}

function readLoads({ table }: Stops, depotRows: number[]): Load[] {
  const roles = ROLES.filter((role) => table.isUsed(role));
  const pickupRoles = PICKUP_ROLES.filter((role) => table.isUsed(role));
  const mayBeEmpty = (row: number) =>
    depotRows.includes(row) || [...pickupRoles, "shipment" as const].some((role) => table.value(row, role) !== "");
  const loads: Load[] = roles.map((role) =>
    readColumn(table, role, (row) => mayBeEmpty(row) || (role === "quantity" && roles.length > 1)),
  );
  for (const role of pickupRoles) addPickups(table, loads, role);
  for (const row of depotRows) {
    const load = loads.find(({ amounts, pickups }) => amounts[row] > 0 || (pickups?.[row] ?? 0) > 0);
    if (load)
      table.failAtRow(
        row,
        `this row is a depot, and has a ${quote(load.heading)}; write 0, or name the depot with --depot`,
      );
  }
  return loads;
}

function capacitiesOf(name: string, loads: Load[], fleet: FleetTable | undefined, capacity: number | undefined) {
  if (loads.length === 0) return [];
  if (fleet) {
    requireCapacity(fleet);
    return readCapacities(fleet, loads);
  }
  return [[givenCapacity(name, loads[0], capacity, ", or --fleet")]];
}

export function readCargo(
  stops: Stops,
  depotRows: number[],
  fleet: FleetTable | undefined,
  capacity: number | undefined,
  warn: Warn,
) {
  const { table } = stops;
  const all = readLoads(stops, depotRows);
  const capacities = capacitiesOf(table.name, all, fleet, capacity);
  const free = all.filter(({ isCount }, index) => !capacities[index] && !isCount);
  for (const { heading } of free)
    warn(`${table.name}: nothing limits ${quote(heading)}; for a limit, give the --fleet a column of that name`);
  const kept = [...all.keys()].filter((index) => capacities[index] || !all[index].isCount);
  const loads = kept.map((index) => all[index]);
  const picksUp = (row: number) => PICKUP_TYPE.test(table.text(row, "type"));
  return {
    measures: loads.map(({ heading }) => heading),
    deliveryAt: (row: number) =>
      loads.map(({ amounts, pickups }) => (picksUp(row) && !pickups?.[row] ? 0 : amounts[row])),
    pickupAt: (row: number) => loads.map(({ amounts, pickups }) => pickups?.[row] || (picksUp(row) ? amounts[row] : 0)),
    capacityAt: (fleetRow: number) => kept.map((index) => capacities[index]?.[fleetRow] ?? Infinity),
  };
}
