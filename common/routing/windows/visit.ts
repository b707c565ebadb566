/** In place of a due time of Infinity, which the search's arithmetic would turn into NaN. */
export const NEVER = 1e18;

/** A stop, or stops in a row. Begun between `ready` and `due` it ends `service` later, with no stop late. */
export interface Visit {
  ready: number;
  due: number;
  service: number;
}

/** Lateness counts in full, as in Vidal and others (2013). A wait counts little, since it costs nothing by itself. */
const WAITING_WEIGHT = 0.02;

/** Makes `visit` go on, after some travel, to one more stop. Where that is late, the result is as little late as can be. */
export function extendVisit(visit: Visit, travel: number, ready: number, due: number, service: number): void {
  const untilArrival = visit.service + travel;
  const wait = Math.max(0, ready - untilArrival - visit.due);
  visit.ready = Math.min(visit.due, Math.max(visit.ready, ready - untilArrival));
  visit.due = Math.max(visit.ready, Math.min(visit.due, due - untilArrival));
  visit.service = untilArrival + wait + service;
}

/** How badly a stop suits as the next one, after this much service and travel. */
export function mismatchOf(ready: number, due: number, time: number, nextReady: number, nextDue: number): number {
  return Math.max(0, WAITING_WEIGHT * (nextReady - (due + time)), ready + time - nextDue);
}
