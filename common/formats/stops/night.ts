// Working days that pass midnight, on a clock that then starts again.

import { MINUTES_PER_DAY } from "../text/dates.ts";

/** In minutes after midnight. An end that is absent is open. */
export interface Window {
  ready?: number;
  due?: number;
}

/** "9:00 to 5:00" and "17:00 to 8:00" are more likely slips than nights, so a night starts after lunch and is short. */
const NIGHT = { earliestStart: 13 * 60, longest: 14 * 60 };

function passesMidnight({ ready = 0, due = Infinity }: Window): boolean {
  if (due >= ready || ready > MINUTES_PER_DAY) return false;
  return due === 0 || (ready >= NIGHT.earliestStart && due + MINUTES_PER_DAY - ready <= NIGHT.longest);
}

const nextDay = (time: number | undefined) => (time === undefined ? undefined : time + MINUTES_PER_DAY);

export const overMidnight = (window: Window) =>
  passesMidnight(window) ? { ...window, due: nextDay(window.due) } : window;

/** Gives each of the `written` windows with its times after midnight counted on from 24:00. `hours` are the depot's. */
export function throughMidnight(written: Window[], hours: Window): (window: Window) => Window {
  const depot = overMidnight(hours);
  const hasNight = written.some((window) => passesMidnight(window) && window.due !== 0);
  const start = depot.ready ?? (hasNight ? NIGHT.earliestStart : 0);
  const end = depot.due ?? (hasNight ? start + MINUTES_PER_DAY : start + NIGHT.longest);
  if (start < NIGHT.earliestStart || start >= MINUTES_PER_DAY || end <= MINUTES_PER_DAY) return overMidnight;

  const isInMorning = (time: number | undefined) => time !== undefined && time + MINUTES_PER_DAY <= end;
  const overlap = (ready: number, due: number) => Math.min(end, due) - Math.max(start, ready);
  return (given) => {
    const window = overMidnight(given);
    const { ready, due } = window;
    if (given === hours) return window;
    if (ready === undefined) return due !== undefined && due < start ? { due: nextDay(due) } : window;
    if (due === undefined) return isInMorning(ready) && ready > 0 ? { ready: nextDay(ready) } : window;
    if (ready === 0 && due >= MINUTES_PER_DAY - 1 && due <= MINUTES_PER_DAY) return {};
    const isBetterNextDay = overlap(ready + MINUTES_PER_DAY, due + MINUTES_PER_DAY) > overlap(ready, due);
    return isBetterNextDay && isInMorning(ready) ? { ready: nextDay(ready), due: nextDay(due) } : window;
  };
}
