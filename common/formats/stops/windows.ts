// The time windows of a table of stops, in minutes after the first day's midnight.

import { quote } from "../../basics/errors.ts";
import { clockTime, TIME } from "../routing/vrptw-file.ts";
import { dateOrders, MINUTES_PER_DAY, type Moment, momentOf } from "../text/dates.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { doubtOfMoments, hasClockDigits } from "./bare-times.ts";
import { throughMidnight, type Window } from "./night.ts";
import { GENERAL_SOLVER } from "./role-table.ts";
import type { Stops, StopTable } from "./stop-table.ts";
import { endsOf, hasSeveralWindows, hhmmMinutes, timeOfDay } from "./time-cells.ts";
import { converted, sizeOf, splitUnit, unitNamed } from "./units.ts";

/** One end of a window, where a text first stands. */
interface End {
  row: number;
  role: "window" | "ready" | "due";
  text: string;
  minutes: number;
}

/** Seconds since 1970 are at least this many minutes. */
const EPOCH_MINUTES = 1e7;
const [DAWN, NOON] = [7 * 60, 12 * 60];

function endsInRow(table: StopTable, row: number): [End["role"], string][] {
  const [ready, due, window] = (["ready", "due", "window"] as const).map((role) => table.value(row, role));
  if (window === "")
    return [
      ["ready", ready],
      ["due", due],
    ];
  if (ready + due !== "")
    table.fail(row, "window", "this row has its window twice; give --ignore for one of the columns");
  const ends = endsOf(window);
  if (ends) return ends.map((text) => ["window", text]);
  const cause = hasSeveralWindows(window)
    ? `has several windows, which this program cannot honour; ${GENERAL_SOLVER} is for that, or keep one`
    : "is no window; write one such as 8:30-12:00, or say what the column is with --column or --ignore";
  return table.fail(row, "window", `${quote(window)} ${cause}`);
}

/** Sets the minutes of dates with times, on the clock of the first one's time zone. */
function readDated(table: StopTable, ends: End[]): void {
  const readings = dateOrders(ends.map(({ text }) => text)).map((isDayFirst) => {
    const moments = ends.map(({ text }) => momentOf(text, isDayFirst) as Moment);
    const zone = moments[0]?.offset ?? 0;
    const times = moments.map(({ day, minutes = 0, offset = zone }) => day * MINUTES_PER_DAY + minutes + zone - offset);
    const sorted = times.toSorted((first, second) => first - second);
    return { times, first: sorted[0], span: sorted[sorted.length - 1] - sorted[0] };
  });
  // 02/03 and 03/03 are a day apart, and not a month.
  const [reading] = readings.sort((one, other) => one.span - other.span);
  if (!reading)
    table.fail(ends[0].row, ends[0].role, "some dates begin with the day and some with the month; make them alike");
  const midnight = reading.first - (reading.first % MINUTES_PER_DAY);
  for (const [index, end] of ends.entries()) end.minutes = reading.times[index] - midnight;
}

/** Sets the minutes of numbers alone, and tells whether they were written as other than minutes. */
function readBare({ table, options }: Stops, ends: End[], isRealTime: boolean, areBesideClocks: boolean): boolean {
  for (const end of ends) end.minutes = table.number(end.row, end.role, TIME, end.text);
  const isHourRange = ({ role, minutes }: End) => role === "window" && Number.isInteger(minutes) && minutes <= 24;
  const isHhmm =
    ends.some(({ text }) => hasClockDigits(text)) && ends.every(({ text }) => hhmmMinutes(text) !== undefined);
  const unit = options.timeUnit ?? (isHhmm ? "hhmm" : ends.every(isHourRange) ? "hours" : undefined);
  const telling = ends.filter(({ minutes }) => minutes > 0);
  const numbers = telling.map(({ minutes }) => minutes);
  const doubt = !unit && (isRealTime || areBesideClocks) && doubtOfMoments(numbers, areBesideClocks);
  if (doubt) {
    const { row, role, text } = telling.find(({ minutes }) => minutes <= 24) ?? telling[0];
    const cure = numbers.every((number) => number <= 1)
      ? "if it is a share of a day, format the column as times"
      : `give --time-unit ${doubt}, or minutes if it is, or write 8:30`;
    table.fail(row, role, `${text} seems not to be minutes; ${cure}`);
  }
  for (const end of ends) {
    if (unit === "hours" && /[.,](15|30|45)$/.test(end.text))
      table.fail(
        end.row,
        end.role,
        `${end.text} may be a clock time; give --time-unit hhmm, or add a 0 if it is a decimal`,
      );
    end.minutes =
      unit === "hhmm"
        ? (hhmmMinutes(end.text) ?? table.fail(end.row, end.role, `${end.text} is no time such as 0850; correct it`))
        : converted(end.minutes, sizeOf(unit ?? "minutes", "time"), 1);
  }
  return telling.length > 0 && unit !== undefined && unit !== "minutes";
}

/** Sets the minutes of all ends, and tells whether they are times on a clock. */
function readEnds(stops: Stops, ends: End[], isRealTime: boolean): boolean {
  const { table } = stops;
  const units = { ready: table.unitOf("ready"), due: table.unitOf("due"), window: table.unitOf("window") };
  const [dated, bare]: End[][] = [[], []];
  let hasClockTimes = false;
  for (const end of ends) {
    const { row, role, text } = end;
    const [number, word] = splitUnit(text);
    const unit = word ? unitNamed(word, ["time"]) : hasClockDigits(text) ? undefined : units[role];
    const clock = timeOfDay(text);
    if (clock !== undefined) end.minutes = clock;
    else if ((momentOf(text, true) ?? momentOf(text, false))?.minutes !== undefined) dated.push(end);
    else if (isWrittenNumber(text) && !unit) bare.push(end);
    else if (isWrittenNumber(number) && unit)
      end.minutes = converted(table.number(row, role, TIME, number), unit.size, 1);
    else table.fail(row, role, `${quote(text)} is no time; write one such as 8:30, or minutes`);
    hasClockTimes ||= clock !== undefined || dated.length > 0 || (unit?.size ?? 1) !== 1;
  }
  if (dated.length > 0) readDated(table, dated);
  const wereConverted = readBare(stops, bare, isRealTime, hasClockTimes);
  if (!hasClockTimes && !wereConverted) return false;
  const first = ends.reduce((least, { minutes }) => Math.min(least, minutes || Infinity), Infinity);
  if (first > EPOCH_MINUTES && first < Infinity)
    for (const end of ends) end.minutes &&= end.minutes - (first - (first % MINUTES_PER_DAY));
  return true;
}

/** `last` is the last end that is written. `depot` is the depot's window, where times are on a clock. */
function checkWindow(
  table: StopTable,
  row: number,
  last: End | undefined,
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

/** `isRealTime` says that trips take real minutes, and not a unit of time for a unit of distance. */
export function readWindows(stops: Stops, isRealTime: boolean) {
  const { table, depotIndex } = stops;
  // Most rows repeat a few texts, and each is read once.
  const distinct = new Map<string, End>();
  const ends = table.rows.map((row) =>
    endsInRow(table, row).map(([role, text]) => {
      if (text !== "" && !distinct.has(role + text)) distinct.set(role + text, { row, role, text, minutes: 0 });
      return text === "" ? undefined : distinct.get(role + text);
    }),
  );
  const hasClockTimes = readEnds(stops, [...distinct.values()], isRealTime);
  const written = ends.map(([ready, due]) => ({ ready: ready?.minutes, due: due?.minutes }));
  const windows = hasClockTimes ? throughMidnight(written, depotIndex) : written;
  for (const row of table.rows)
    checkWindow(table, row, ends[row][1] ?? ends[row][0], windows[row], hasClockTimes && windows[depotIndex]);
  return { ready: windows.map(({ ready = 0 }) => ready), due: windows.map(({ due = Infinity }) => due), hasClockTimes };
}
