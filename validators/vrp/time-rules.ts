// What is wrong with a route's times.

import type { Break, RoutingModel } from "../../common/formats/vrp/model.ts";
import { type Agenda, lastReleased } from "./agenda.ts";
import { TIME_TOLERANCE } from "./labels.ts";
import { overloadedMeasure } from "./loads.ts";
import { type Fault, type Route, totalOf } from "./route.ts";
import type { Schedule } from "./schedule.ts";
import type { DepotStop } from "./stops.ts";
import { type Activity, timelineOf } from "./timeline.ts";
import { breakName, lastWindowText, loadText, routeFault, stopName, taskName, timeText } from "./wording.ts";

function breakFailure(model: RoutingModel, route: Route, taken: Break, { stop, start, isLate }: Activity): string {
  const [name, at] = [breakName(route, taken), timeText(model, start)];
  if (isLate) return `cannot start ${name} before ${at}, after ${lastWindowText(model, taken.windows)}`;
  const load = route.loads[stop - 1];
  const measure = overloadedMeasure(load, taken.maxLoad);
  const where = `on the way to ${stopName(model, route.stops[stop])}`;
  return `must take ${name} ${where} with ${loadText(model, load, measure)}, above the break's limit ${taken.maxLoad?.[measure]}`;
}

function depotFailure(model: RoutingModel, { type, trips }: Route, stop: DepotStop, start: number): string {
  const closing = stop.depot?.window[1] ?? Infinity;
  const limit =
    stop.kind !== "reload" && type.shift[1] <= closing
      ? `its shift ends at ${timeText(model, type.shift[1])}`
      : `the depot closes at ${timeText(model, closing)}`;
  const trip = trips.find(({ loading }) => loading === stop);
  if (!trip) return `${stop.depot ? "returns" : "ends"} at ${timeText(model, start)}, after ${limit}`;
  const awaited = lastReleased(trip);
  const cause = awaited?.release === start ? `, when ${taskName(model, awaited)} is released` : "";
  const action = stop.kind === "start" ? "begin" : `reload at ${stopName(model, stop)}`;
  return `cannot ${action} before ${timeText(model, start)}${cause}, but ${limit}`;
}

function failure(model: RoutingModel, route: Route, activity: Activity): Fault {
  if (activity.break) return routeFault(route, breakFailure(model, route, activity.break, activity));
  const stop = route.stops[activity.stop];
  if (stop.kind !== "task") return routeFault(route, depotFailure(model, route, stop, activity.start), [stop]);
  const [at, window] = [timeText(model, activity.arrival), lastWindowText(model, stop.task.windows)];
  return routeFault(route, `reaches ${stopName(model, stop)} at ${at}, after ${window}`, [stop]);
}

/** Of the windows that are missed only the first is named, since the others may follow from it. */
export function* timeFaults(model: RoutingModel, route: Route, agenda: Agenda, schedule: Schedule): Generator<Fault> {
  const { maxDriving, maxDuration } = route.type;
  const tooLong = (verb: string, time: number, limit: number) =>
    routeFault(
      route,
      `${verb} ${timeText(model, time)}, above the limit ${timeText(model, limit)}`,
      route.stops.slice(-1),
    );
  const driving = totalOf(route, "driving");
  if (driving > maxDriving + TIME_TOLERANCE) yield tooLong("drives for", driving, maxDriving);
  if (!schedule.isFeasible) {
    const [first] = timelineOf(agenda, schedule).filter(({ isLate, isOverloaded }) => isLate || isOverloaded);
    yield failure(model, route, first);
  } else if (schedule.duration > maxDuration + TIME_TOLERANCE) {
    yield tooLong("lasts at least", schedule.duration, maxDuration);
  }
}
