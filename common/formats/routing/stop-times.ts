// The times of a table of stops, in minutes.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import type { StopColumns } from "./stop-columns.ts";
import { type Stops, unitsPerKilometre } from "./stops-table.ts";
import { TIME, type VrptwFile } from "./vrptw-file.ts";

type TimeField = "ready" | "due" | "service";
type Times = Pick<VrptwFile, TimeField | "hasClockTimes" | "durations" | "speed">;

const CLOCK = /^(\d{1,3})(?: ?[:h]([0-5]\d)(?::([0-5]\d))?)?\s*(?:([ap])\.?m\.?)?$/i;
const OTHER_UNIT = /[([]\s*(s|secs?|seconds?|h|hrs?|hours?)\s*[)\]]/i;

const isClock = (text: string) => CLOCK.test(text) && /\D/.test(text);

function readTime(columns: StopColumns, row: number, field: TimeField, unbounded: number): number {
  const text = columns.text(row, field);
  if (text === "") return unbounded;
  const [, hours, minutes = 0, seconds = 0, half] = (isClock(text) && CLOCK.exec(text)) || [];
  if (hours !== undefined && (!half || Number(hours) <= 12)) {
    const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
    return 60 * hour + Number(minutes) + Number(seconds) / 60;
  }
  const amount = text.replace(/min(ute)?s?\.?$/i, "").trim();
  if (!/^[\d\s.,'e+-]+$/i.test(amount))
    columns.fail(row, field, `${quote(text)} is no time; write one such as 8:30, or minutes`);
  if (OTHER_UNIT.test(columns.heading(field)))
    columns.fail(row, field, "numbers are minutes here; convert the column, and rename it");
  return columns.number(row, field, TIME, amount);
}

function travelTimes({ graph, durations, columns }: Stops, kilometresPerHour: number | undefined, warn: Warn) {
  const { name } = columns.table;
  if (durations && kilometresPerHour) warn("--speed plays no part, since the matrix has durations");
  if (durations) return { durations };
  if (kilometresPerHour) return { speed: (kilometresPerHour * unitsPerKilometre(graph, name, "--speed", warn)) / 60 };
  if (graph.unit)
    throw new InputError(
      name,
      undefined,
      "nothing says how long a trip takes; give --speed KMH, or a --matrix with durations",
    );
  return {};
}

export function readStopTimes(stops: Stops, kilometresPerHour: number | undefined, warn: Warn): Times {
  const { columns } = stops;
  const { name, lines } = columns.table;
  const column = (field: TimeField, unbounded: number) =>
    columns.rows.map((row) => readTime(columns, row, field, unbounded));
  const times = { ready: column("ready", 0), due: column("due", Infinity), service: column("service", 0) };
  const bounds = (row: number) => [columns.text(row, "ready"), columns.text(row, "due")];
  const hasClockTimes = columns.rows.some((row) => bounds(row).some(isClock));
  const seemsHours = (text: string) => Number(text) > 0 && Number(text) <= 24;
  const doubtful = hasClockTimes ? columns.rows.find((row) => bounds(row).some(seemsHours)) : undefined;
  if (doubtful !== undefined)
    warn(`${name}:${lines[doubtful]}: a bare number is minutes after midnight; write an hour as 9:00`);
  const travel = travelTimes(stops, kilometresPerHour, warn);
  if (hasClockTimes && !travel.durations && !travel.speed)
    warn(`${name}: without --speed, a unit of distance takes a minute`);
  return { ...times, ...travel, hasClockTimes };
}
