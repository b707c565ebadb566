// What the stops need and the vehicles carry, each in the unit that its table gives.

import { InputError, quote } from "../../basics/errors.ts";
import type { Range } from "../../basics/values.ts";
import { DEMAND } from "../routing/tsplib-demands.ts";
import { bracketsIn } from "./headings.ts";
import { GENERAL_SOLVER, type RoleTable, typed } from "./role-table.ts";
import { LOAD_ROLES } from "./roles.ts";
import type { Stops } from "./stop-table.ts";
import { converted, LOAD_MEASURES, plainWord, splitUnit, type Unit, unitNamed } from "./units.ts";

export interface Amounts {
  heading: string;
  amounts: number[];
  unit?: Unit;
  /** That of its unit, or else of its role; undefined for numbers that may be anything. */
  measure?: string;
  /** It counts parcels, which vehicles need not limit. */
  isCount?: boolean;
}

/** No lorry carries more tonnes or cubic metres than this. */
const LARGEST_LORRY = 200;

function unitCalled(word: string): Unit | undefined {
  const name = plainWord(word).replace(/e?s$/, "").replace(/e$/, "");
  return unitNamed(word, LOAD_MEASURES) ?? (name ? { name: word, measure: name, size: 1 } : undefined);
}

/** `textAt` gives a row's cell, which may name its own unit. */
export function readAmounts<Name extends string>(
  table: RoleTable<Name>,
  role: Name,
  range: Range,
  textAt = (row: number) => table.text(row, role),
): Amounts {
  const heading = table.heading(role);
  const stated = table.unitOf(role) ?? unitCalled(bracketsIn(heading));
  let unit = stated;
  let bareRow: number | undefined;
  const amounts = table.rows.map((row) => {
    const [number, word] = splitUnit(textAt(row));
    const amount = table.number(row, role, range, number);
    const own = word && amount > 0 ? unitCalled(word) : undefined;
    unit ??= own;
    if (!own && amount > 0) bareRow ??= row;
    const isMixed = stated ? own && own.measure !== stated.measure : unit && bareRow !== undefined;
    if (isMixed || (!stated && own && (own.measure !== unit?.measure || own.size !== unit.size)))
      table.fail(
        row,
        role,
        `the column mixes units; put the usual one in its heading, as in "weight (kg)", and use one measure`,
      );
    return own && unit ? converted(amount, own.size, unit.size) : amount;
  });
  const doubtful = table.numbers.doubtfulPoint(table.rows.map((row) => splitUnit(table.text(row, role))[0]));
  if (doubtful) table.fail(doubtful.index, role, doubtful.cause);
  const ofRole = role === "pallets" ? "pallet" : LOAD_MEASURES.find((measure) => role.endsWith(measure));
  return { heading, amounts, unit, measure: unit?.measure ?? ofRole, isCount: role === "quantity" };
}

/** The one load of a table. `limited` are the roles under which a fleet has its capacities. */
export function readDemands({ table, depotIndex }: Stops, limited: string[] = []): Amounts {
  const present = LOAD_ROLES.filter((role) => table.has(role));
  if (present.length === 0) table.require("demand", "add one, or say which it is with --column demand=HEADING");
  const used = present.filter((role) => table.isUsed(role));
  const isNamed = (role: (typeof LOAD_ROLES)[number]) => table.chosen.has(role) || limited.includes(role);
  // A count of parcels is no second load, once another column is known to be the one that vehicles limit.
  const loads = used.filter((role) => role !== "quantity" || isNamed(role) || !used.some(isNamed));
  const [role = present[0], other] = [...loads.filter(isNamed), ...loads.filter((each) => !isNamed(each))];
  if (other) {
    const [one, another] = [role, other].map((each) => table.heading(each));
    table.failAtHeader(
      `${quote(one)} and ${quote(another)} are two loads, and this program honours one; ${GENERAL_SOLVER} is for that, ` +
        `or give --ignore ${typed(another)} or --ignore ${typed(one)}`,
    );
  }
  const demands = readAmounts(table, role, DEMAND, (row) => {
    const cell = table.text(row, role);
    return row === depotIndex && table.value(row, role) === ""
      ? "0"
      : cell && `${cell} ${table.text(row, "unit")}`.trim();
  });
  const atDepot = demands.amounts[depotIndex];
  if (atDepot !== 0)
    table.fail(
      depotIndex,
      role,
      `this row is the depot, and has demand ${atDepot}; write 0, or name the depot with --depot`,
    );
  return demands;
}

/** A bare capacity is in the unit of the demands. Beside tonnes, 800 is more likely kilograms, which matters if all would then not fit. */
export function refuseLikelyKilograms(
  name: string,
  { heading, amounts, unit }: Amounts,
  capacity: number,
  cure: string,
): void {
  if (!["t", "m3"].includes(unit?.name ?? "") || capacity <= LARGEST_LORRY) return;
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  if (total > capacity || total <= capacity / 1000 || amounts.some((amount) => amount > capacity / 1000)) return;
  throw new InputError(
    name,
    undefined,
    `the capacity ${capacity} would be in ${unit?.name}, like ${quote(heading)}; ${cure}`,
  );
}

/** The `--capacity` for a load, which must be given, and in the load's unit. */
export function givenCapacity(name: string, demands: Amounts, capacity: number | undefined, otherCure: string): number {
  if (capacity === undefined)
    throw new InputError(
      name,
      undefined,
      `a table of stops does not say what a vehicle carries; give --capacity${otherCure}`,
    );
  refuseLikelyKilograms(
    name,
    demands,
    capacity,
    `give --capacity ${capacity / 1000}, or the total demand for no limit`,
  );
  return capacity;
}

/** The demands, for vehicles that all carry the `--capacity`. */
export function readUniformLoads(stops: Stops, capacity: number | undefined, otherCure = "") {
  const demands = readDemands(stops);
  return { demands: demands.amounts, capacity: givenCapacity(stops.table.name, demands, capacity, otherCure) };
}
