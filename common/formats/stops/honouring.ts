// The one rule for a table of stops: a column is honoured, or carried into the plan, or else it stops the run.

import { nearName } from "../../basics/values.ts";
import type { TsplibGraph } from "../routing/tsplib-graph.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { loadTest, namesSeveralDepots } from "./depot.ts";
import { bracketsIn, wordsIn } from "./headings.ts";
import { GENERAL_SOLVER } from "./role-table.ts";
import { LOAD_ROLES, type StopRole, WINDOW_ROLES } from "./roles.ts";
import type { StopTable } from "./stop-table.ts";
import { isDateAlone, looksLikeDuration, looksLikeTime } from "./time-cells.ts";
import { splitUnit, unitNamed } from "./units.ts";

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
}

export const WINDOW_SOLVERS = Object.fromEntries(WINDOW_ROLES.map((role) => [role, "vrptw-mr-sisr"]));

/** When a record was made, which asks nothing of a plan. */
const RECORD_TIME = /creat|updat|modif|placed|ordered|order(date|time)|paid|received|invoice|export|timestamp|booked/;
const TIME_WORDS =
  "time window tw slot eta arrival minutes mins hours seconds duration earliest latest open close due ready start end from until".split(
    " ",
  );
const PICKUP_TYPE = /pick|collect|return|backhaul/i;
const IN_THE_PLAN: StopRole[] = [
  "latitude",
  "longitude",
  "coordinates",
  "x",
  "y",
  "demand",
  "service",
  ...WINDOW_ROLES,
];

const isOfRecord = (heading: string) => RECORD_TIME.test(wordsIn(heading).join(""));

/** Some headings mean one thing or another by what stands below them. */
export function settleRoles(table: StopTable): void {
  const isAmount = (cell: string) => isWrittenNumber(splitUnit(cell)[0]);
  const retag = (roles: readonly StopRole[], test: (cell: string) => boolean, role?: StopRole) => {
    const columns = roles.filter((each) => !table.chosen.has(each)).flatMap((each) => table.columnsOf(each));
    for (const column of columns) if (table.mostly(column, test)) table.assign(column, role);
  };
  retag(["ready", "due"], isDateAlone, "date");
  for (const role of (["date", "window"] as const).filter((each) => !table.chosen.has(each)))
    for (const column of table.columnsOf(role))
      if (isOfRecord(table.table.header[column])) table.assign(column, undefined);
  // "Service" may be "Express", and "Items" a list of goods.
  retag(["service", "quantity"], (cell) => /^\p{L}/u.test(cell) && !/^PT\d/.test(cell));
  retag(["quantity"], (cell) => !isAmount(cell));
  // Decimal commas in degrees show that a point elsewhere parts thousands.
  for (const column of table.columnsOf("latitude")) table.numbers.learnFrom(table.table.rows[0][column]);
}

/** Whether a column without a role may be meant as windows or service times. */
function mayHoldTimes(table: StopTable, column: number): boolean {
  const heading = table.table.header[column];
  const words = wordsIn(heading);
  if (isOfRecord(heading) || /phone|tel|mobile|zip|post/.test(words.join(""))) return false;
  if (table.mostly(column, (cell) => looksLikeTime(cell) || looksLikeDuration(cell))) return true;
  const isAboutTime =
    words.some((word) => TIME_WORDS.includes(word.replace(/\d/g, ""))) ||
    unitNamed(bracketsIn(heading).replace(/^m$/, ""), ["time"]) ||
    nearName(words.join(""), ["ready", "earliest", "latest", "deadline", "service"]);
  const isMoney = words.some((word) => /amount|balance|total|price|zone/.test(word));
  const isTimeLike = (cell: string) => /^\d[\d.,]*( ?- ?\d[\d.,]*)?$|^(am|pm|morning|afternoon|evening)$/i.test(cell);
  return Boolean(isAboutTime) && !isMoney && table.mostly(column, isTimeLike);
}

/** Whether a role's cells ask for more than a plain day of deliveries. */
function asksForMore(table: StopTable, role: StopRole): boolean {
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
    table.refuse(role, role === "date" ? undefined : role in otherSolvers ? otherSolvers[role] : GENERAL_SOLVER);
  }
  const types = table.rows.filter(loadTest(table)).map((row) => PICKUP_TYPE.test(table.text(row, "type")));
  if (!honours.includes("pickup") && new Set(types).size > 1)
    table.refuse("type", GENERAL_SOLVER, "pickups among deliveries");
  if (namesSeveralDepots(table)) table.refuse("depot", GENERAL_SOLVER, "several depots");
  const unknown = table.columnsWithout().find((column) => mayHoldTimes(table, column));
  if (unknown !== undefined) table.refuseUnknown(unknown, "times");
}

/** The columns that a plan does not show in a way of its own: order numbers, addresses, notes. */
export function carriedColumns(table: StopTable): TsplibGraph["carried"] {
  const { header } = table.table;
  const loads = LOAD_ROLES.filter((role) => table.has(role));
  const [naming] = (["name", "order", "id"] as const).filter((role) => table.has(role));
  const nameColumn = naming ? header.indexOf(table.heading(naming)) : -1;
  const columns = table.columnsWithout([...IN_THE_PLAN, ...(loads.length === 1 ? loads : [])]);
  const carried = columns.filter((column) => column !== nameColumn && header[column] !== "");
  return carried.length > 0
    ? carried.map((column) => ({ heading: header[column], cells: table.cellsIn(column) }))
    : undefined;
}
