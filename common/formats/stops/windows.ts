// The time windows of a table of stops, in minutes after the first day's midnight.

import { quote } from "../../basics/errors.ts";
import { clockTime } from "../routing/vrptw-file.ts";
import { MINUTES_PER_DAY } from "../text/dates.ts";
import { type End, readEnds } from "./moments.ts";
import { throughMidnight, type Window } from "./night.ts";
import { GENERAL_SOLVER } from "./role-table.ts";
import type { StopRole } from "./roles.ts";
import type { Stops, StopTable } from "./stop-table.ts";
import { endsOf, severalWindowsOf } from "./time-cells.ts";

const [DAWN, NOON] = [7 * 60, 12 * 60];

/** The texts of each of a row's windows, and the roles of their columns. */
function windowsInRow(table: StopTable, row: number, takesSeveral: boolean): { texts: string[]; roles: StopRole[] }[] {
  const [ready, due, window] = (["ready", "due", "window"] as const).map((role) => table.value(row, role));
  if (window === "") return [{ texts: [ready, due], roles: ["ready", "due"] }];
  if (ready + due !== "")
    table.fail(row, "window", "this row has its window twice; give --ignore for one of the columns");
  const only = endsOf(window);
  const all = only ? [only] : severalWindowsOf(window);
  if (all && (only || takesSeveral)) return all.map((texts) => ({ texts, roles: ["window", "window"] }));
  const cause = all
    ? `has several windows, which this program cannot honour; ${GENERAL_SOLVER} is for that, or keep one`
    : "is no window; write one such as 8:30-12:00, or say what the column is with --column or --ignore";
  return table.fail(row, "window", `${quote(window)} ${cause}`);
}

/** `last` is the last end that is written. `depot` is the depot's window, where times are on a clock. */
function checkWindow(
  table: StopTable,
  row: number,
  last: End<StopRole> | undefined,
  window: Window,
  depot: Window | false,
): void {
  const { ready = 0, due = Infinity } = window;
  if (!last) return;
  const isReversed = ready > due;
  if (depot && /^\d([:.]\d\d)?$/.test(last.text)) {
    // Such as the 5 of "9-5", or of "1-5" where nothing shows that the day starts so early.
    const isInNight =
      window !== depot && (due < Infinity ? due < DAWN : ready < DAWN / 2) && last.minutes < (depot.ready ?? DAWN);
    const [later, asWritten] = [NOON, isReversed ? MINUTES_PER_DAY : 0].map((added) => clockTime(last.minutes + added));
    if (isReversed ? ready <= NOON : isInNight)
      table.fail(row, last.role, `${last.text} may be in the afternoon; write ${later}, or ${asWritten} if it is not`);
  }
  if (!isReversed) return;
  const [opens, closes] = [ready, due].map((time) => (depot ? clockTime(time) : time));
  const cure = depot ? `, or write ${clockTime(due + MINUTES_PER_DAY)} for the next day` : "";
  table.fail(row, last.role, `the window closes at ${closes}, before it opens at ${opens}; correct it${cure}`);
}

/**
 * Each row's windows. `isRealTime` says that trips take real minutes, and not a unit of time for a unit of distance. A program
 * that takes several windows gives the `shifts`' hours, which stand in for those of a depot that has none.
 */
export function readWindows(stops: Stops, isRealTime: boolean, shifts?: Window) {
  const { table, depotIndex } = stops;
  // Most rows repeat a few texts, and each is read once.
  const distinct = new Map<string, End<StopRole>>();
  function endOf(row: number, role: StopRole, text: string) {
    if (text !== "" && !distinct.has(role + text)) distinct.set(role + text, { row, role, text, minutes: 0 });
    return text === "" ? undefined : distinct.get(role + text);
  }
  const written = table.rows.map((row) =>
    windowsInRow(table, row, shifts !== undefined).map(({ texts, roles }) =>
      texts.map((text, end) => endOf(row, roles[end], text)),
    ),
  );
  const hasClockTimes = readEnds(stops, [...distinct.values()], isRealTime);
  const asWritten = written.map((all) =>
    all.map(([ready, due]): Window => ({ ready: ready?.minutes, due: due?.minutes })),
  );
  // A depot that is open round the clock does not shut on a night shift.
  const [{ ready: opens, due: closes = 0 }] = asWritten[depotIndex];
  const isNight = (shifts?.due ?? 0) > MINUTES_PER_DAY;
  if (isNight && opens === 0 && Math.abs(closes - MINUTES_PER_DAY) <= 1) asWritten[depotIndex] = [{}];
  const [own] = asWritten[depotIndex];
  const hours = (own.ready ?? own.due) === undefined ? (shifts ?? own) : own;
  const meant = hasClockTimes ? throughMidnight(asWritten.flat(), hours) : (window: Window) => window;
  const depot = hasClockTimes && meant(hours);
  const windows = asWritten.map((all) => all.map((window) => (depot && window === hours ? depot : meant(window))));
  for (const [row, all] of written.entries())
    for (const [index, [ready, due]] of all.entries())
      checkWindow(table, row, due ?? ready, windows[row][index], depot);
  return { windows, hasClockTimes };
}
