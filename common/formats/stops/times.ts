// The times of a table of stops, in minutes: of trips, of service, and the windows.

import { InputError, quote, type Warn } from "../../basics/errors.ts";
import { TIME, type VrptwFile } from "../routing/vrptw-file.ts";
import { clockMinutes } from "../text/dates.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { doubtOfServices } from "./bare-times.ts";
import { unitsPerKilometre } from "./distance-units.ts";
import type { RoleTable } from "./role-table.ts";
import type { Stops } from "./stop-table.ts";
import { spelledDuration } from "./time-cells.ts";
import { converted, sizeOf, splitUnit, unitNamed } from "./units.ts";
import { readWindows } from "./windows.ts";

type Times = Pick<VrptwFile, "ready" | "due" | "service" | "hasClockTimes" | "durations" | "speed">;

/** The minutes of a cell such as 0:15, "1h 30m" or 15. `bareSize` is the minutes in a unit that the cell does not name. */
export function readDuration<Name extends string>(table: RoleTable<Name>, row: number, role: Name, bareSize: number) {
  const text = table.value(row, role);
  if (text === "") return 0;
  const [number, word] = splitUnit(text);
  const size = word ? unitNamed(word, ["time"])?.size : bareSize;
  if (size && isWrittenNumber(number)) return converted(table.number(row, role, TIME, number), size, 1);
  const minutes = clockMinutes(text) ?? spelledDuration(text);
  return minutes ?? table.fail(row, role, `${quote(text)} is no duration; write one such as 0:15, or minutes`);
}

/** The minutes in a unit of a role's bare numbers, if its heading or `--time-unit` says. */
export function statedTimeSize<Name extends string>(table: RoleTable<Name>, role: Name, timeUnit: string | undefined) {
  return table.unitOf(role)?.size ?? (timeUnit && timeUnit !== "hhmm" ? sizeOf(timeUnit, "time") : undefined);
}

export function readServices({ table, options }: Stops, isRealTime: boolean): number[] {
  const size = statedTimeSize(table, "service", options.timeUnit) ?? 1;
  const service = table.rows.map((row) => readDuration(table, row, "service", size));
  const isSure = table.unitOf("service") || options.timeUnit === "minutes" || !isRealTime;
  const rows = isSure ? [] : table.rows.filter((row) => service[row] > 0 && !/\p{L}/u.test(table.text(row, "service")));
  const doubt = doubtOfServices(rows.map((row) => service[row]));
  const text = doubt && table.text(rows[0], "service");
  if (!text || (doubt === "hours" && text.includes(":"))) return service;
  const cure = text.includes(":") ? "write 15 minutes as 0:15" : `give --time-unit ${size === 1 ? doubt : "minutes"}`;
  const cause = `${text} would be a visit of ${Number(service[rows[0]].toPrecision(4))} minutes`;
  return table.fail(rows[0], "service", `${cause}; ${cure}, or put the unit in the heading, as in "service (min)"`);
}

/** Neither where they are not needed, or where a unit of distance takes a minute. */
export function travelTimes(
  stops: Stops,
  kilometresPerHour: number | undefined,
  warn: Warn,
  areNeeded = true,
): Pick<Times, "durations" | "speed"> {
  const { graph, table, options } = stops;
  const durations = stops.readDurations?.();
  if (durations && kilometresPerHour) warn("--speed plays no part, since the matrix has durations");
  if (durations) return { durations };
  if (kilometresPerHour)
    return { speed: (kilometresPerHour * unitsPerKilometre(graph, table.name, "--speed", warn)) / 60 };
  const isOnEarth = graph.weightType === "GREAT_CIRCLE" || graph.positions?.areDegrees;
  if (!areNeeded || (!isOnEarth && !options.distanceUnit && !(graph.unit && graph.matrix))) return {};
  const cause = "nothing says how long a trip takes; give --speed KMH, or a --matrix with durations";
  throw new InputError(table.name, undefined, cause);
}

export function readStopTimes(stops: Stops, kilometresPerHour: number | undefined, warn: Warn): Times {
  const travel = travelTimes(stops, kilometresPerHour, warn);
  const hasRealTrips = (travel.durations ?? travel.speed) !== undefined;
  const { windows, hasClockTimes } = readWindows(stops, hasRealTrips);
  if (hasClockTimes && !hasRealTrips) warn(`${stops.table.name}: without --speed, a unit of distance takes a minute`);
  const [ready, due] = [windows.map(([{ ready = 0 }]) => ready), windows.map(([{ due = Infinity }]) => due)];
  return { ready, due, hasClockTimes, service: readServices(stops, hasRealTrips || hasClockTimes), ...travel };
}
