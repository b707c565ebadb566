// When a route begins, how long it lasts, and which of its breaks it needs.

import type { Break } from "../../common/formats/vrp/model.ts";
import type { Agenda } from "./agenda.ts";
import { finalLabels, lastDue, TIME_TOLERANCE } from "./labels.ts";

export interface Schedule {
  beginning: number;
  duration: number;
  /** Those that it takes. */
  breaks: Break[];
  /** It keeps every window, and every break's limit on the load. The limit on duration is not its concern. */
  isFeasible: boolean;
}

/** Durations this close differ only by rounding errors. */
const SAME_DURATION = 1e-7;

const firstReady = ({ windows }: Break) => windows[0][0];

/** The times that decide which breaks a route may skip, in order. */
function dutyTimes({ breaks }: Agenda, timeOf: (one: Break) => number): number[] {
  const times = breaks.filter(({ isOnlyOnDuty }) => isOnlyOnDuty).map(timeOf);
  return [...new Set(times)].sort((one, other) => one - other);
}

/** The best schedules that begin from `from` to `to`, for each choice of breaks to skip. Those that skip most come first. */
function schedulesFrom(agenda: Agenda, from: number, to: number): Schedule[] {
  const deadlines = [...dutyTimes(agenda, firstReady).filter((time) => from <= time), Infinity];
  return deadlines.flatMap((deadline) => {
    const breaks = agenda.breaks.filter(
      (one) => !one.isOnlyOnDuty || (from < lastDue(one) && firstReady(one) < deadline),
    );
    return finalLabels({ ...agenda, breaks }, [from, to])
      .filter(({ earliest, busy }) => earliest <= deadline - busy + TIME_TOLERANCE)
      .map(({ earliest, latest, busy, faults }) => ({
        beginning: Math.min(earliest, latest),
        duration: busy + Math.max(0, earliest - latest),
        breaks,
        isFeasible: faults === 0,
      }));
  });
}

function better(one: Schedule, other: Schedule): Schedule {
  const saved = one.duration - other.duration;
  return (Math.abs(saved) > SAME_DURATION ? saved > 0 : other.beginning < one.beginning) ? other : one;
}

/**
 * A feasible schedule, or the earliest one if there is none. The "shortest" has the least duration, and of those begins
 * first; "any" takes less work to find.
 */
export function findSchedule(agenda: Agenda, wanted: "shortest" | "any"): Schedule {
  const [[opening]] = agenda.appointments[0].windows;
  const feasible = [opening, ...dutyTimes(agenda, lastDue).filter((time) => opening < time && time < Infinity)]
    .flatMap((from) => schedulesFrom(agenda, from, wanted === "any" ? from : Infinity))
    .filter(({ isFeasible }) => isFeasible);
  return feasible.length > 0 ? feasible.reduce(better) : schedulesFrom(agenda, opening, opening)[0];
}
