// A route's timetable.

import type { Step } from "../../common/formats/vrp/timetable.ts";
import { agendaOf } from "./agenda.ts";
import type { Route } from "./route.ts";
import { findSchedule } from "./schedule.ts";
import type { Stop } from "./stops.ts";
import { timelineOf } from "./timeline.ts";

function subjectOf(stop: Stop): Pick<Step, "kind" | "task" | "depot"> {
  if (stop.kind === "task") return { kind: "task", task: stop.task };
  return stop.depot ? { kind: stop.kind, depot: stop.depot } : { kind: stop.kind };
}

/** The end has the load that the vehicle arrives with. */
export function stepsOf(route: Route, isBlamed: (stop: Stop) => boolean): Step[] {
  const { stops, legs, loads } = route;
  const agenda = agendaOf(route);
  let atLastStop = { distance: 0, driving: 0 };
  return timelineOf(agenda, findSchedule(agenda, "shortest")).map((activity) => {
    const { stop, break: taken, share, arrival, start, departure } = activity;
    const { distance = 0, driving = 0 } = legs[stop - 1] ?? {};
    const covered = { distance: atLastStop.distance + share * distance, driving: atLastStop.driving + share * driving };
    if (!taken) atLastStop = covered;
    const isFaulty = activity.isLate || activity.isOverloaded || (!taken && isBlamed(stops[stop]));
    return {
      ...(taken ? { kind: "break", break: taken } : subjectOf(stops[stop])),
      arrival,
      waiting: start - arrival,
      setup: taken ? 0 : agenda.appointments[stop].setup,
      departure,
      ...covered,
      load: [...loads[taken || stop === legs.length ? stop - 1 : stop]],
      ...(isFaulty && { isFaulty }),
    };
  });
}
