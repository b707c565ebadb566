import type { DistanceUnit } from "../formats/routing/tsplib-graph.ts";
import { clockTime } from "../formats/routing/vrptw-file.ts";
import type { RoutingModel } from "../formats/vrp/model.ts";

/** For people: metres are shown as kilometres. */
export function distanceText(distance: number, unit: DistanceUnit | undefined, decimals = 3): string {
  const shown = Number((unit === "m" ? distance / 1000 : distance).toFixed(decimals));
  return unit ? `${shown} ${unit === "m" ? "km" : unit}` : String(shown);
}

const SECONDS_PER_DAY = 86_400;

/** On a clock where there is one: to the minute, unless it is to be exact. Seconds since 1970 count from their day's midnight. */
export function timeText(time: number, clock: RoutingModel["clock"], isExact = false): string {
  if (clock === undefined) return String(Number(time.toFixed(1)));
  const minutes = clock === "seconds" ? (time < 1e8 ? time : time % SECONDS_PER_DAY) / 60 : time;
  return clockTime(isExact ? minutes : Math.floor(minutes + 1e-3));
}

export function durationText(duration: number, clock: RoutingModel["clock"]): string {
  if (clock === undefined) return timeText(duration, clock);
  const minutes = Math.round(clock === "seconds" ? duration / 60 : duration);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
