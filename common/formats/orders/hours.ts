// The times of a day: of trips, windows and shifts, with a usual working day where the tables give none.

import type { Warn } from "../../basics/errors.ts";
import type { FleetTable } from "../stops/fleet-rows.ts";
import type { Window as Written } from "../stops/night.ts";
import { WINDOW_ROLES } from "../stops/roles.ts";
import type { Stops } from "../stops/stop-table.ts";
import { readServices, travelTimes } from "../stops/times.ts";
import { readWindows } from "../stops/windows.ts";
import { MINUTES_PER_DAY } from "../text/dates.ts";
import { type Break, orderedWindows, type RoutingModel, type VehicleType, type Window } from "../vrp/model.ts";
import { readShifts, type Shift, TIME_ROLES } from "./shifts.ts";

export type Hours = ReturnType<typeof readHours>;

/** When stops are served, where nothing else keeps a vehicle from coming at midnight. */
const USUAL_DAY: Window = [8 * 60, 22 * 60];
/** A stop that is due early, or ready late, has at least this long. */
const LEAST_WINDOW = 120;
const NO_SHIFT: Shift = { hours: {}, pause: {}, pauseLength: 0, maxDuration: Infinity };

const whole = ({ ready = 0, due = Infinity }: Written): Window => [ready, due];

/** From the first start to the last end. An end is open if it is for any of them. */
function spanOf(windows: Written[]): Written {
  const [starts, ends] = [windows.map(({ ready }) => ready), windows.map(({ due }) => due)];
  const outermost = (times: (number | undefined)[], pick: typeof Math.min) =>
    times.includes(undefined) ? undefined : (times as number[]).reduce((one, other) => pick(one, other));
  return { ready: outermost(starts, Math.min), due: outermost(ends, Math.max) };
}

/** Gives a stop's window with its open ends closed, on the sides on which the depots and the shifts leave the day open. */
function withinUsualDay(depots: Written[], shifts: Written[]): (window: Written) => Written {
  const [ofDepots, ofShifts] = [spanOf(depots), spanOf(shifts)];
  const hasStart = (ofDepots.ready ?? ofShifts.ready) !== undefined;
  const hasHours = hasStart || (ofDepots.due ?? ofShifts.due) !== undefined;
  const stated = [...depots, ...shifts].flatMap(({ ready, due }) => [ready ?? [], due ?? []].flat());
  const opens = stated.reduce((one, other) => Math.min(one, other), USUAL_DAY[0]);
  const closes = stated.reduce((one, other) => Math.max(one, other), USUAL_DAY[1]);
  return ({ ready, due }) => ({
    ready: ready ?? (hasStart ? undefined : Math.max(0, Math.min(opens, (due ?? Infinity) - LEAST_WINDOW))),
    due: due ?? (hasHours ? undefined : Math.max(closes, (ready ?? 0) + LEAST_WINDOW)),
  });
}

/** Where day and night shifts run, a window that is over before the first begins is one of the coming night. */
function inComingNight({ ready: start = 0, due: end = 0 }: Written, window: Written): Written {
  const { ready = 0, due = Infinity } = window;
  return due < start && ready + MINUTES_PER_DAY <= end
    ? { ready: ready + MINUTES_PER_DAY, due: due + MINUTES_PER_DAY }
    : window;
}

/** A break without times may begin in the middle third of the day. */
function breaksOf({ hours, pause, pauseLength: service }: Shift, depot: Written): Break[] {
  if (service === 0) return [];
  const start = hours.ready ?? depot.ready ?? USUAL_DAY[0];
  const third = ((hours.due ?? depot.due ?? start + 9 * 60) - start) / 3;
  const { ready = Math.min(start + third, pause.due ?? Infinity), due = Math.max(ready, start + 2 * third) } = pause;
  return [{ windows: [[ready, due]], service, isOnlyOnDuty: true }];
}

export function readHours(
  stops: Stops,
  depotRows: number[],
  fleet: FleetTable | undefined,
  kilometresPerHour: number | undefined,
  warn: Warn,
) {
  const { table, options, depotIndex } = stops;
  const needsTimes = WINDOW_ROLES.some((role) => table.isUsed(role)) || TIME_ROLES.some((role) => fleet?.isUsed(role));
  const travel = travelTimes(stops, kilometresPerHour, warn, needsTimes);
  const hasRealTrips = (travel.durations ?? travel.speed) !== undefined;
  const ofFleet = fleet ? readShifts(fleet, options, hasRealTrips) : { shifts: [NO_SHIFT], hasClockTimes: false };
  const shifts = ofFleet.shifts.map(({ hours }) => hours);
  const span = spanOf(shifts);
  const { windows: written, hasClockTimes } = readWindows(stops, hasRealTrips, span);
  const windows = hasClockTimes ? written.map((all) => all.map((window) => inComingNight(span, window))) : written;
  const hasMoments = [...windows.flat(), ...shifts].some(({ ready, due }) => (ready ?? due) !== undefined);
  const isOnClock = hasClockTimes || ofFleet.hasClockTimes || (hasRealTrips && !hasMoments);
  if (isOnClock && !hasRealTrips) warn(`${table.name}: without --speed, a unit of distance takes a minute`);
  const meant = isOnClock
    ? withinUsualDay(
        depotRows.map((row) => windows[row][0]),
        shifts,
      )
    : (window: Written) => window;
  return {
    ...travel,
    clock: (isOnClock ? "minutes" : needsTimes || hasRealTrips ? undefined : "none") as RoutingModel["clock"],
    windows: windows.map((all, row) => orderedWindows((depotRows.includes(row) ? all : all.map(meant)).map(whole))),
    service: readServices(stops, hasRealTrips || isOnClock),
    ofVehicle(row: number): Partial<VehicleType> {
      const shift = ofFleet.shifts[row];
      return {
        shift: whole(shift.hours),
        breaks: breaksOf(shift, windows[depotIndex][0]),
        maxDuration: shift.maxDuration,
      };
    },
  };
}
