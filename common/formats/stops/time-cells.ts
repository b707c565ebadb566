// Times, durations and windows as people write them in a cell.

import { clockMinutes, momentOf } from "../text/dates.ts";
import { isWrittenNumber } from "../text/written-numbers.ts";
import { splitUnit, unitNamed } from "./units.ts";

const LONGEST_CELL = 200;
const NAMED_TIMES: Record<string, number> = { noon: 720, midday: 720, midnight: 0 };
/** 0850, 850 or 8.50. */
const HHMM = /^([01]?\d|2[0-4])?[.,]?([0-5]\d)$/;
const ANY_TIME = /^(any ?(time)?|all ?day|flexible|24\/7)$/i;
const RANGE_MARK = /[-–—~/]| (?:to|until|till|bis|and) /gi;
const ONE_BOUND = /^(?:(after|from|>=?)|before|by|until|till|<=?) ?(.+)$/i;
const HALF_OF_DAY = /[ap]\.?m\.?$/i;
const DURATION = /^(?:PT)?(?:(\d+) ?h[a-z]{0,4} ?)?(?:(\d+) ?m[a-z]{0,6} ?)?(?:(\d+) ?s[a-z]{0,6})?$/i;

/** The minutes of a number that is written like a clock time, such as 850. */
export function hhmmMinutes(text: string): number | undefined {
  const [, hours = "0", minutes] = HHMM.exec(text.padStart(2, "0")) ?? [];
  return minutes === undefined ? undefined : 60 * Number(hours) + Number(minutes);
}

/** The minutes after midnight of a text that can only be a clock time. */
export function timeOfDay(text: string): number | undefined {
  const [, digits] = /^(\d{4}|\d\d?\.\d\d) ?(?:h|hrs|uhr)$/i.exec(text) ?? [];
  if (digits !== undefined) return hhmmMinutes(digits);
  const name = text.toLowerCase();
  return Object.hasOwn(NAMED_TIMES, name)
    ? NAMED_TIMES[name]
    : clockMinutes(text.replace(/^(\d\d?)\.(\d\d ?[ap])/i, "$1:$2"));
}

/** The minutes of a text such as "1h 30m" or "PT15M". */
export function spelledDuration(text: string): number | undefined {
  const [whole, hours = "0", minutes = "0", seconds = "0"] = DURATION.exec(text) ?? [];
  return /\d/.test(whole ?? "") ? 60 * Number(hours) + Number(minutes) + Number(seconds) / 60 : undefined;
}

const datedMoment = (text: string) => momentOf(text, true) ?? momentOf(text, false);
const isMoment = (text: string) => (timeOfDay(text) ?? datedMoment(text)?.minutes) !== undefined;

export function isDateAlone(text: string): boolean {
  const moment = datedMoment(text);
  return moment !== undefined && moment.minutes === undefined;
}

/** In "9-11am" and "2026-03-02 08:00-10:00", what stands at one end is meant for both. */
function completed(from: string, to: string): [string, string] {
  const [date] = /^[\d./-]{6,10}[T ]/.exec(from) ?? [];
  if (date && timeOfDay(to) !== undefined) return [from, date + to];
  const [half] = HALF_OF_DAY.exec(to) ?? [];
  if (!half || HALF_OF_DAY.test(from)) return [from, to];
  const isInOrder = (timeOfDay(from + half) ?? Infinity) <= (timeOfDay(to) ?? 0);
  return [isInOrder ? from + half : timeOfDay(`${from}am`) === undefined ? from : `${from}am`, to];
}

/** The two ends of a window in one cell. An end that is open is empty. */
export function endsOf(cell: string): [ready: string, due: string] | undefined {
  if (cell === "" || ANY_TIME.test(cell)) return ["", ""];
  if (cell.length > LONGEST_CELL) return undefined;
  const text = cell.replace(/\s+/g, " ").replace(/^between |^\[|\]$/gi, "");
  const isEnd = (end: string) => isMoment(end) || isWrittenNumber(end);
  for (const { 0: mark, index } of text.matchAll(RANGE_MARK)) {
    const ends = [text.slice(0, index).replace(/^from /i, ""), text.slice(index + mark.length)].map((end) =>
      end.trim(),
    );
    if (ends.every((end) => end === "" || isEnd(end))) return completed(ends[0], ends[1]);
  }
  const [, isStart, time = ""] = ONE_BOUND.exec(text) ?? [];
  if (!isEnd(time)) return undefined;
  return isStart ? [time, ""] : ["", time];
}

export function severalWindowsOf(cell: string): [ready: string, due: string][] | undefined {
  const parts = cell
    .split(/[;,|&\n]| or | and /)
    .map((part) => part.trim())
    .filter(Boolean)
    .map(endsOf);
  return parts.length > 0 && parts.every((ends) => ends !== undefined) ? parts : undefined;
}

/** Whether a cell is a time of day, or a window of such times. A number alone is none. */
export function looksLikeTime(cell: string): boolean {
  const isClock = (text: string) => isMoment(text) || (/^\d{4}$/.test(text) && hhmmMinutes(text) !== undefined);
  const [first] = cell.split(/[;,|&\n]/, 1);
  const ends = isDateAlone(cell) ? undefined : endsOf(first.trim());
  return isMoment(cell) || (ends !== undefined && (ends.some(isMoment) || (ends.every(isClock) && ends[0] < ends[1])));
}

export function looksLikeDuration(cell: string): boolean {
  const [number, unit] = splitUnit(cell);
  return unit.length > 1 && isWrittenNumber(number) && unitNamed(unit, ["time"]) !== undefined;
}

/** For a column whose heading speaks of time, where "9-11" and "8h-17h" are hours too. */
export function mayBeTime(cell: string): boolean {
  return /^[0-2]?\d([.h]\d\d|h)? ?[-–] ?[0-2]?\d([.h]\d\d|h)?$/i.test(cell) || (cell !== "" && looksLikeTime(cell));
}
