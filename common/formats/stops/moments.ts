// The moments that a table's cells name, in minutes after the first day's midnight.

import { quote } from "../../basics/errors.ts";
import { TIME } from "../routing/vrptw-file.ts";
import { dateOrders, MINUTES_PER_DAY, type Moment, momentOf } from "../text/dates.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { doubtOfMoments, hasClockDigits } from "./bare-times.ts";
import type { RoleTable } from "./role-table.ts";
import type { TableOptions } from "./table-options.ts";
import { hhmmMinutes, timeOfDay } from "./time-cells.ts";
import { converted, sizeOf, splitUnit, unitNamed } from "./units.ts";

/** One end of a window or of a shift, where a text first stands. */
export interface End<Name extends string> {
  row: number;
  role: Name;
  text: string;
  minutes: number;
}

interface Timed<Name extends string> {
  table: RoleTable<Name>;
  options: TableOptions;
}

/** Seconds since 1970 are at least this many minutes. */
const EPOCH_MINUTES = 1e7;

/** Sets the minutes of dates with times, on the clock of the first one's time zone. */
function readDated<Name extends string>(table: RoleTable<Name>, ends: End<Name>[]): void {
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
function readBare<Name extends string>(
  { table, options }: Timed<Name>,
  ends: End<Name>[],
  isRealTime: boolean,
  areBesideClocks: boolean,
): boolean {
  for (const end of ends) end.minutes = table.number(end.row, end.role, TIME, end.text);
  const isHourRange = ({ role, minutes }: End<Name>) =>
    ["window", "shift"].includes(role) && Number.isInteger(minutes) && minutes <= 24;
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
export function readEnds<Name extends string>(timed: Timed<Name>, ends: End<Name>[], isRealTime: boolean): boolean {
  const { table } = timed;
  const units = new Map([...new Set(ends.map(({ role }) => role))].map((role) => [role, table.unitOf(role)]));
  const [dated, bare]: End<Name>[][] = [[], []];
  let hasClockTimes = false;
  for (const end of ends) {
    const { row, role, text } = end;
    const [number, word] = splitUnit(text);
    const unit = word ? unitNamed(word, ["time"]) : hasClockDigits(text) ? undefined : units.get(role);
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
  const wereConverted = readBare(timed, bare, isRealTime, hasClockTimes);
  if (!hasClockTimes && !wereConverted) return false;
  const first = ends.reduce((least, { minutes }) => Math.min(least, minutes || Infinity), Infinity);
  if (first > EPOCH_MINUTES && first < Infinity)
    for (const end of ends) end.minutes &&= end.minutes - (first - (first % MINUTES_PER_DAY));
  return true;
}
