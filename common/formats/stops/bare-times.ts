// Times that are numbers alone. They are minutes, unless that is absurd: then the user is asked.

import { median } from "../../basics/median.ts";
import { MINUTES_PER_DAY } from "../text/dates.ts";
import { hhmmMinutes } from "./time-cells.ts";

/** The earliest that a working day written as 850 would begin. */
const EARLIEST_HHMM = 400;
const LONGEST_USUAL_SERVICE = 480;

/** Whether a text is written as only a clock time would be: 0850 or 08.50. */
export const hasClockDigits = (text: string) => /^0\d[.,]?[0-5]\d$/.test(text) && /[1-9]/.test(text);

function seemHhmm(times: number[], areBesideClocks: boolean): boolean {
  if (!times.every((time) => time >= EARLIEST_HHMM && hhmmMinutes(String(time)) !== undefined)) return false;
  const areQuarters = (minutesOf: (time: number) => number) => times.every((time) => minutesOf(time) % 15 === 0);
  const isRoundOnlyAsClock = areQuarters((time) => time % 100) && !areQuarters((time) => time);
  return (
    times.some((time) => time > MINUTES_PER_DAY) || (isRoundOnlyAsClock && (areBesideClocks || new Set(times).size > 2))
  );
}

/** What the ends of windows seem to be, if they cannot well be minutes. `times` are all above 0. */
export function doubtOfMoments(times: number[], areBesideClocks: boolean): string | undefined {
  const areSmall = (time: number) => time <= 24;
  if (times.length === 0) return undefined;
  if (areBesideClocks ? times.some(areSmall) : times.every(areSmall)) return "hours";
  if (seemHhmm(times, areBesideClocks)) return "hhmm";
  // A far due time such as 99999 only stands for none.
  const meant = times.filter((time) => !/^(9{4,}|10{4,})$/.test(String(time)));
  return median(meant) > 2 * MINUTES_PER_DAY ? "seconds" : undefined;
}

/** The same for service times. */
export function doubtOfServices(minutes: number[]): string | undefined {
  const usual = median(minutes);
  return usual > LONGEST_USUAL_SERVICE ? "seconds" : usual < 1 ? "hours" : undefined;
}
