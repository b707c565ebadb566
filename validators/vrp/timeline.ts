// A schedule, spelt out stop by stop and break by break.

import type { Break } from "../../common/formats/vrp/model.ts";
import type { Agenda } from "./agenda.ts";
import { type Choice, finalLabels } from "./labels.ts";
import { overloadedMeasure } from "./loads.ts";
import type { Schedule } from "./schedule.ts";

export interface Activity {
  /** The index of its stop, or for a break that of the next stop. */
  stop: number;
  break?: Break;
  /** The part of the leg to that stop that has been driven, from 0 to 1. */
  share: number;
  arrival: number;
  start: number;
  departure: number;
  isLate: boolean;
  /** For a break: too much is on board. */
  isOverloaded: boolean;
}

function choicesOf(agenda: Agenda, { beginning, breaks }: Schedule): Choice[] {
  const [last] = finalLabels({ ...agenda, breaks }, [beginning, beginning]);
  const choices: Choice[] = [];
  for (let choice = last.choice; choice; choice = choice.previous) choices.push(choice);
  return choices.reverse();
}

/** The vehicle drives on until a break's window opens, and waits for it only at the end of the leg. */
export function timelineOf(agenda: Agenda, schedule: Schedule): Activity[] {
  let [stop, driven, time] = [0, 0, schedule.beginning];
  return choicesOf(agenda, schedule).map(({ break: taken, window: [ready], isLate }) => {
    const { driving, setup, service, load } = agenda.appointments[stop];
    const stretch = taken ? Math.min(driving - driven, Math.max(0, ready - time)) : driving - driven;
    const arrival = time + stretch;
    const start = Math.max(arrival, ready);
    time = start + (taken ? taken.service : setup + service);
    driven = taken ? Math.min(driving, driven + stretch) : 0;
    return {
      stop: taken ? stop : stop++,
      break: taken,
      share: taken ? driven && driven / driving : 1,
      arrival,
      start,
      departure: time,
      isLate,
      isOverloaded: overloadedMeasure(load, taken?.maxLoad) >= 0,
    };
  });
}
