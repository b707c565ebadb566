// Dates as people write them, perhaps with a time of day.

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[T, ] ?(.+))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?:[T, ] ?(.+))?$/;
const CLOCK = /^(\d{1,4})(?: ?[:h]([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)? ?(?:([ap])\.?m\.?|h|uhr)?$/i;
const ZONE = / ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)$/;
const MILLISECONDS_PER_MINUTE = 60_000;
export const MINUTES_PER_DAY = 1440;

export interface Moment {
  /** Since 1970. */
  day: number;
  /** After that day's midnight, if a time is given. */
  minutes?: number;
  /** Its minutes ahead of UTC, if that is given. */
  offset?: number;
}

/** The minutes of a text such as 8:30, 8h30, 20:30:15 or 8 pm. A bare number is none. */
export function clockMinutes(text: string): number | undefined {
  const [, hours, minutes, seconds = "0", half] = CLOCK.exec(text) ?? [];
  if ((minutes ?? half) === undefined || (half && Number(hours) > 12)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return 60 * hour + Number(minutes ?? 0) + Number(seconds.replace(",", ".")) / 60;
}

/** `isDayFirst` says how to take a date such as 02/03/2025. */
export function momentOf(text: string, isDayFirst: boolean): Moment | undefined {
  const [, first, , second, third, time] = YEAR_FIRST.exec(text) ?? YEAR_LAST.exec(text) ?? [];
  if (first === undefined) return undefined;
  const lastYear = Number(third) + (third.length > 2 ? 0 : Number(third) < 70 ? 2000 : 1900);
  const parts =
    first.length === 4 ? [first, second, third] : isDayFirst ? [lastYear, second, first] : [lastYear, first, second];
  const [year, month, dayOfMonth] = parts.map(Number);
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== dayOfMonth) return undefined;
  const day = date.getTime() / MILLISECONDS_PER_MINUTE / MINUTES_PER_DAY;
  if (time === undefined) return { day };
  const [zone, hours = "0", minutesAhead = "0"] = ZONE.exec(time) ?? [];
  const minutes = clockMinutes(time.replace(ZONE, ""));
  const offset =
    zone === undefined ? undefined : 60 * Number(hours) + Number(minutesAhead) * (hours[0] === "-" ? -1 : 1);
  return minutes === undefined ? undefined : { day, minutes, offset };
}

/** The values of `isDayFirst` under which all these texts are dates. Two, if nothing in them tells which is meant. */
export function dateOrders(texts: string[]): boolean[] {
  const orders = [true, false].filter((isDayFirst) => texts.every((text) => momentOf(text, isDayFirst)));
  const differs = (text: string) => momentOf(text, true)?.day !== momentOf(text, false)?.day;
  // Points part a date only where the day comes first.
  return orders.length === 2 && texts.some((text) => !/^\d+\./.test(text) && differs(text))
    ? orders
    : orders.slice(0, 1);
}
