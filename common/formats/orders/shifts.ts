// The hours of a fleet's rows: shifts, breaks, and the limit on a route's duration.

import { quote } from "../../basics/errors.ts";
import { clockTime } from "../routing/vrptw-file.ts";
import type { FleetTable } from "../stops/fleet-rows.ts";
import { type End, readEnds } from "../stops/moments.ts";
import { overMidnight, type Window } from "../stops/night.ts";
import type { FleetRole } from "../stops/roles.ts";
import type { TableOptions } from "../stops/table-options.ts";
import { endsOf, looksLikeTime } from "../stops/time-cells.ts";
import { readDuration, statedTimeSize } from "../stops/times.ts";
import { MINUTES_PER_DAY } from "../text/dates.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";

export interface Shift {
  hours: Window;
  /** When a break may begin, and how long it is. */
  pause: Window;
  pauseLength: number;
  maxDuration: number;
}

export const TIME_ROLES: FleetRole[] = [
  "shift",
  "shift_start",
  "shift_end",
  "max_hours",
  "break_start",
  "break_end",
  "break",
  "cost_per_hour",
];

/** A bare number up to `doubtful` would be too few minutes. */
function readLength(
  table: FleetTable,
  row: number,
  role: FleetRole,
  { timeUnit }: TableOptions,
  doubtful: number,
): number {
  const size = statedTimeSize(table, role, timeUnit);
  const minutes = readDuration(table, row, role, size ?? 1);
  const text = table.value(row, role);
  if (size === undefined && minutes > 0 && minutes <= doubtful && isWrittenNumber(text))
    table.fail(row, role, `${text} seems not to be minutes; put the unit in the heading, as in "${role} (h)"`);
  return minutes;
}

/** The two ends of a span, from their own columns or from the one cell of the role `whole`. */
function spanIn(
  table: FleetTable,
  row: number,
  whole: "shift" | "break",
  texts: string[] | undefined,
): End<FleetRole>[] {
  const roles = [`${whole}_start`, `${whole}_end`] as const;
  const own = roles.map((role) => ({ row, role, text: table.value(row, role), minutes: 0 }));
  if (!texts?.some(Boolean)) return own;
  if (own.some(({ text }) => text !== ""))
    table.fail(row, whole, `this row has its ${whole} twice; give --ignore for one of the columns`);
  return texts.map((text) => ({ row, role: whole, text, minutes: 0 }));
}

/** The cell of a break may give its times in place of its length. */
const spanOfBreak = (table: FleetTable, row: number) =>
  looksLikeTime(table.value(row, "break")) ? endsOf(table.value(row, "break")) : undefined;

function endsInRow(table: FleetTable, row: number): End<FleetRole>[] {
  const whole = table.value(row, "shift");
  const shift =
    endsOf(whole) ??
    table.fail(row, "shift", `${quote(whole)} is no shift; write one such as 8:00-16:30, or remove the row`);
  return [...spanIn(table, row, "shift", shift), ...spanIn(table, row, "break", spanOfBreak(table, row))];
}

function inOrder(table: FleetTable, { row, role }: End<FleetRole>, noun: string, window: Window): Window {
  const { ready = 0, due = Infinity } = window;
  if (ready <= due) return window;
  const cure = `correct it, or write ${clockTime(due + MINUTES_PER_DAY)} for the next day`;
  return table.fail(
    row,
    role,
    `the ${noun} ends at ${clockTime(due)}, before it begins at ${clockTime(ready)}; ${cure}`,
  );
}

export function readShifts(table: FleetTable, options: TableOptions, isRealTime: boolean) {
  const ends = table.rows.map((row) => endsInRow(table, row));
  const hasClockTimes = readEnds(
    { table, options },
    ends.flat().filter(({ text }) => text !== ""),
    isRealTime,
  );
  const shifts = ends.map((own, row): Shift => {
    const [ready, due, ...pauseEnds] = own.map(({ text, minutes }) => (text === "" ? undefined : minutes));
    const hours = inOrder(table, own[1], "shift", hasClockTimes ? overMidnight({ ready, due }) : { ready, due });
    const [opens, closes] = pauseEnds.map((time) =>
      time !== undefined && time + MINUTES_PER_DAY <= (hours.due ?? 0) && time < (ready ?? 0)
        ? time + MINUTES_PER_DAY
        : time,
    );
    const pause = inOrder(table, own[3], "break", { ready: opens, due: closes });
    const hasLength = table.value(row, "break") !== "" && !spanOfBreak(table, row);
    const length = !hasLength ? 0 : readLength(table, row, "break", options, isRealTime ? 2 : 0);
    const maxDuration = readLength(table, row, "max_hours", options, isRealTime ? 24 : 0) || Infinity;
    if (hasLength || (opens ?? closes) === undefined) return { hours, pause, pauseLength: length, maxDuration };
    // Without a length, the two times are those of the break itself.
    if (opens === undefined || closes === undefined)
      table.failAtRow(row, 'this break has no length; give it in a column "break"');
    return { hours, pause: { ready: opens, due: opens }, pauseLength: closes - opens, maxDuration };
  });
  return { shifts, hasClockTimes };
}
