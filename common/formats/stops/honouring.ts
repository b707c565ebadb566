// The one rule for a table of stops: a column is honoured, or carried into the plan, or else it stops the run.

import { quote } from "../../basics/errors.ts";
import type { TsplibGraph } from "../routing/tsplib-graph.ts";
import { mayHoldTimes, PICKUP_TYPE } from "./contents.ts";
import { loadTest, namesSeveralDepots } from "./depot.ts";
import { wordsIn } from "./headings.ts";
import { GENERAL_SOLVER, typed } from "./role-table.ts";
import { LOAD_ROLES, type StopRole, WINDOW_ROLES } from "./roles.ts";
import type { StopTable } from "./stop-table.ts";

/** What a program can do with a table of stops. */
export interface StopReader {
  mostNodes: number;
  /**
   * Of the roles that some program cannot honour. One may be honoured by playing no part: service times where nothing
   * limits time, and priorities where every stop is served.
   */
  honours: StopRole[];
  /** The program to name for a role, where that is not the general one. */
  otherSolvers?: Partial<Record<StopRole, string | undefined>>;
  /** For a program that honours several depots: what a fleet calls its own. */
  depotNames?: string[];
  /** Its plans repeat the loads, the windows and the service times too. */
  carriesAll?: boolean;
}

export const WINDOW_SOLVERS = Object.fromEntries(WINDOW_ROLES.map((role) => [role, "vrptw-mr-sisr"]));

const CANCELLED = /^(cancell?ed|void(ed)?|deleted|on hold)$/i;
const DEGREE_ROLES: StopRole[] = ["latitude", "longitude", "coordinates"];
const IN_THE_PLAN: StopRole[] = [...DEGREE_ROLES, "x", "y", "demand", "service", ...WINDOW_ROLES];

/** Whether a role's cells ask for more than a plain day of deliveries. */
export function asksForMore(table: StopTable, role: StopRole): boolean {
  const values = table.valuesOf(role);
  const distinct = new Set(values).size;
  if (role === "date") return new Set(values.map((cell) => cell.replace(/[T ]\d\d?:.*/, ""))).size > 1;
  // A number for each order is only its id.
  if (role === "shipment")
    return distinct < values.length || (distinct > 0 && wordsIn(table.heading(role)).join() !== "shipment");
  return role === "priority" ? distinct > 1 : distinct > 0;
}

export function refuseUnhonoured(table: StopTable, { honours, otherSolvers = {} }: StopReader): void {
  for (const [role, { gives }] of Object.entries(table.kind.roles) as [StopRole, { gives?: string }][]) {
    if (!gives || honours.includes(role) || !asksForMore(table, role)) continue;
    if (role === "origin")
      table.failAtHeader(
        `the column ${quote(table.heading(role))} gives ${gives}; give each pickup a row of its own, and pair the two rows in a column "shipment"`,
      );
    table.refuse(role, role === "date" ? undefined : role in otherSolvers ? otherSolvers[role] : GENERAL_SOLVER);
  }
  const types = table.rows.filter(loadTest(table)).map((row) => PICKUP_TYPE.test(table.text(row, "type")));
  if (!honours.includes("pickup") && new Set(types).size > 1)
    table.refuse("type", GENERAL_SOLVER, "pickups among deliveries");
  if (!honours.includes("depot") && namesSeveralDepots(table)) table.refuse("depot", GENERAL_SOLVER, "several depots");
  const cancelled = table.rows.find((row) => CANCELLED.test(table.text(row, "status")));
  if (cancelled !== undefined) {
    const cure = `remove its row, or give --ignore ${typed(table.heading("status"))} to serve it`;
    table.fail(cancelled, "status", `this order is ${quote(table.text(cancelled, "status"))}; ${cure}`);
  }
  const unknown = table.columnsWithout().find((column) => mayHoldTimes(table, column));
  if (unknown !== undefined) table.refuseUnknown(unknown, "times");
}

/** The columns that a plan does not show in a way of its own: order numbers, addresses, notes. Or else all but the names and the degrees. */
export function carriedColumns(table: StopTable, takesAll = false): TsplibGraph["carried"] {
  const { header } = table.table;
  const loads = LOAD_ROLES.filter((role) => table.has(role));
  const [naming] = (["name", "order", "id"] as const).filter((role) => table.has(role));
  const nameColumn = naming ? header.indexOf(table.heading(naming)) : -1;
  const columns = table.columnsWithout(
    takesAll ? DEGREE_ROLES : [...IN_THE_PLAN, ...(loads.length === 1 ? loads : [])],
  );
  const carried = columns.filter((column) => column !== nameColumn && header[column] !== "");
  return carried.length > 0
    ? carried.map((column) => ({ heading: header[column], cells: table.cellsIn(column) }))
    : undefined;
}
