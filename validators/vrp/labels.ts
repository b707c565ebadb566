// Dynamic programming over a route's stops and the number of breaks taken, for every time of beginning at once.
// A vehicle may wait anywhere, so of two ways to the same point the earlier is never the worse.

import type { Break, Window } from "../../common/formats/vrp/model.ts";
import type { Agenda, Appointment } from "./agenda.ts";
import { overloadedMeasure } from "./loads.ts";

/** By how much a time or a duration may pass its limit. */
export const TIME_TOLERANCE = 1e-5;

/** A stop made or a break taken, and the window chosen for it. */
export interface Choice {
  break?: Break;
  window: Window;
  isLate: boolean;
  previous?: Choice;
}

/**
 * A way through a part of the route. If the route begins at a time up to `latest`, that part is over at
 * max(time, `earliest`) + `busy`. Rounding errors add up only in `busy`, which is small even where the times are large.
 */
export interface Label {
  /** To begin before this only adds waiting. It may be after `latest`. */
  earliest: number;
  latest: number;
  /** All but the waiting. */
  busy: number;
  /** The windows missed, and the breaks taken with too much on board. */
  faults: number;
  /** Where labels have been joined, it holds only for the earliest beginning. */
  choice?: Choice;
}

/** The labels after a stop, by the number of breaks taken. */
type Fronts = Label[][];

export function lastDue({ windows }: Break): number {
  return windows[windows.length - 1][1];
}

/** A label for each window worth choosing. What misses them all starts late. */
function started(label: Label, windows: Window[], length: number, taken?: Break): Label[] {
  const { busy, faults, choice: previous } = label;
  const labels: Label[] = [];
  for (const window of windows) {
    const earliest = Math.max(label.earliest, window[0] - busy);
    const isLate = earliest > window[1] - busy + TIME_TOLERANCE;
    if (isLate && window !== windows[windows.length - 1]) continue;
    // The tolerance forgives a late start, but is not spent on beginning later.
    const latest = Math.min(label.latest, Math.max(earliest, window[1] - busy));
    const choice = { break: taken, window, isLate, previous };
    labels.push({ earliest, latest, busy: busy + length, faults: faults + Number(isLate), choice });
    if (latest === label.latest) break;
  }
  return labels;
}

function afterBreak(label: Label, taken: Break, load: number[]): Label[] {
  const faults = label.faults + Number(overloadedMeasure(load, taken.maxLoad) >= 0);
  return started({ ...label, faults }, taken.windows, taken.service, taken);
}

/**
 * `rested` has taken a leg's breaks as if at the stop that `left` is leaving. The driving can fill any wait for them, so
 * the leg ends with the last break, or after all its driving and breaks without a wait, whichever is later.
 */
function afterStop(left: Label, rested: Label, { driving, windows, setup, service }: Appointment): Label[] {
  const earliest = Math.max(left.earliest, rested.earliest - driving);
  return started({ ...rested, earliest, busy: rested.busy + driving }, windows, setup + service);
}

/** Drops the labels that another beats at both ends, and joins those whose times of beginning meet. */
function frontOf(labels: Label[]): Label[] {
  if (labels.length < 2) return labels;
  const front: Label[] = [];
  for (const label of labels.sort((one, other) => one.earliest - other.earliest || other.latest - one.latest)) {
    const last = front.at(-1);
    if (last && label.latest <= last.latest) continue;
    if (last && label.earliest <= last.latest) front[front.length - 1] = { ...last, latest: label.latest };
    else front.push(label);
  }
  return front;
}

/** Faulty labels go on only where no others do, so the first fault comes as late in the route as it can. */
function leastFaulty(fronts: Fronts): Fronts {
  let fewest = Infinity;
  for (const labels of fronts) for (const { faults } of labels) fewest = Math.min(fewest, faults);
  return fronts.map((labels) => frontOf(labels.filter(({ faults }) => faults === fewest)));
}

function canPutOff({ earliest, busy }: Label, next: Break | undefined, isEnd: boolean): boolean {
  return !next || (!isEnd && earliest <= lastDue(next) - busy + TIME_TOLERANCE);
}

/** Tries each run of breaks on the leg to an appointment. */
function advanced(fronts: Fronts, appointment: Appointment, breaks: Break[], isEnd: boolean): Fronts {
  const reached: Fronts = fronts.map(() => []);
  for (const [takenBefore, front] of fronts.entries())
    for (const left of front) {
      let rested = [left];
      for (let taken = takenBefore; taken <= breaks.length; taken++) {
        const next = breaks.at(taken);
        for (const label of rested)
          for (const served of afterStop(left, label, appointment))
            if (canPutOff(served, next, isEnd)) reached[taken].push(served);
        if (next) rested = rested.flatMap((label) => afterBreak(label, next, appointment.load));
      }
    }
  return leastFaulty(reached);
}

/**
 * The labels at the end of a route that takes all its breaks, and begins within `beginning`. There is at least one, and
 * for a single time of beginning only one. They have faults only if no schedule exists.
 */
export function finalLabels({ appointments, breaks }: Agenda, [earliest, latest]: Window): Label[] {
  const [start, ...others] = appointments;
  const loaded = started({ earliest, latest, busy: 0, faults: 0 }, start.windows, start.service);
  let fronts: Fronts = [loaded, ...breaks.map(() => [])];
  for (const appointment of others) fronts = advanced(fronts, appointment, breaks, appointment === others.at(-1));
  return fronts[breaks.length];
}
