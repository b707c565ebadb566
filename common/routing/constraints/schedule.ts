// When a vehicle does what, with several windows for a stop, breaks anywhere on the road, and release times.
//
// A label is one way to get to a point of the walk, as a time segment (Vidal and others, 2013): begun between its earliest
// and its latest time, it lasts its duration. A late vehicle goes back in time, by its warp. Each choice of a window, or of
// a leg for a break, makes another label, and those that another beats in every way are dropped.

import { serviceAt, setupAt, travelTime } from "./legs.ts";
import { loadsAlong } from "./loads.ts";
import type { Stop } from "./stop.ts";
import type { Vehicle } from "./vehicle.ts";

export class Label {
  duration = 0.5;
  warp = 0.5;
  earliest = 0.5;
  latest = 0.5;
  /** The breaks that are taken or skipped. */
  breaks = 0;
  /** How it came about: from which label, by a break or a stop, and in the window that opens when. */
  parent: Label | undefined = undefined;
  isBreak = false;
  ready = 0.5;

  get finish(): number {
    return this.earliest + this.duration - this.warp;
  }
}

/** Lets a sum of fractional times reach its limit, whatever its rounding errors. The validator allows ten times this. */
export const TIME_TOLERANCE = 1e-6;

// Labels are used again by the next schedule, since the search makes millions.
const pool: Label[] = [];
const fronts: Label[][] = [[], []];
const state = { used: 0, seeksShortest: false, travel: 0.5 };

function newLabel(): Label {
  if (state.used === pool.length) pool.push(new Label());
  return pool[state.used++];
}

function extended(parent: Label, travel: number, ready: number, due: number, stay: number, isBreak: boolean): Label {
  const label = newLabel();
  const untilArrival = parent.duration - parent.warp + travel;
  const wait = Math.max(0, ready - untilArrival - parent.latest);
  const warp = Math.max(0, parent.earliest + untilArrival - due);
  label.duration = parent.duration + travel + wait + stay;
  label.warp = parent.warp + warp;
  label.earliest = Math.max(ready - untilArrival, parent.earliest) - wait;
  label.latest = Math.min(due - untilArrival, parent.latest) + warp;
  label.breaks = parent.breaks + Number(isBreak);
  label.parent = parent;
  label.isBreak = isBreak;
  label.ready = ready;
  return label;
}

function beats(one: Label, other: Label): boolean {
  if (one.breaks !== other.breaks) return false;
  if (one.warp !== other.warp) return one.warp < other.warp;
  if (one.finish > other.finish) return false;
  return !state.seeksShortest || (one.duration <= other.duration && one.latest >= other.latest);
}

function offer(front: Label[], label: Label): void {
  let kept = 0;
  for (let index = 0; index < front.length; index++) if (beats(front[index], label)) return;
  for (let index = 0; index < front.length; index++) if (!beats(label, front[index])) front[kept++] = front[index];
  front[kept] = label;
  while (front.length > kept + 1) front.pop();
}

/** The warp that a label has, and that it is sure to get because its next break is overdue. */
function leastWarp(label: Label, { breaks }: Vehicle): number {
  return (
    label.warp +
    (label.breaks < breaks.length ? Math.max(0, label.finish - breaks[label.breaks].due - 2 * TIME_TOLERANCE) : 0)
  );
}

/** Keeps the labels that can end with the least warp. So a late route's warp may be overrated, but no route is taken for late. */
function dropLate(front: Label[], vehicle: Vehicle): void {
  let least = Infinity;
  let kept = 0;
  for (let index = 0; index < front.length; index++) least = Math.min(least, leastWarp(front[index], vehicle));
  for (let index = 0; index < front.length; index++)
    if (leastWarp(front[index], vehicle) <= least) front[kept++] = front[index];
  while (front.length > kept) front.pop();
}

/** The latest release of the trip that begins at this position. */
function releaseOfTrip(walk: Stop[], position: number): number {
  let release = 0;
  for (let later = position + 1; later < walk.length && walk[later].role !== "depot"; later++)
    release = Math.max(release, walk[later].release);
  return release;
}

/** A route that begins after a break's time may skip it. */
function begin(front: Label[], { start, breaks }: Vehicle, release: number): void {
  for (let skipped = 0, ready = Math.max(start.ready, release); ; ready = Math.max(ready, breaks[skipped++].due)) {
    const label = newLabel();
    label.warp = Math.max(0, ready - start.due);
    label.duration = start.service;
    label.earliest = Math.min(ready, start.due);
    label.latest = start.due;
    label.breaks = skipped;
    label.parent = undefined;
    front.push(label);
    if (!breaks[skipped]?.isOnlyOnDuty) return;
  }
}

function isTooLoaded(maxLoad: number[], walk: Stop[], position: number): boolean {
  return maxLoad.some((most, measure) => loadsAlong(walk, measure)[position] > most);
}

/** Offers a label for each of the stop's windows, and returns a time by which the vehicle is as well done with the stop. */
function serve(front: Label[], label: Label, vehicle: Vehicle, walk: Stop[], position: number): number {
  const stop = walk[position];
  const { windows } = stop;
  const stay = setupAt(vehicle, walk[position - 1], stop) + serviceAt(vehicle, stop);
  const release = stop.role === "depot" ? releaseOfTrip(walk, position) : 0;
  let done = 0;
  for (let at = 0; at < windows.length; at += 2) {
    const due = windows[at + 1];
    const served = extended(label, state.travel, Math.min(Math.max(windows[at], release), due), due, stay, false);
    served.warp += Math.max(0, release - due);
    offer(front, served);
    if (state.seeksShortest) done = Math.max(done, served.latest + served.duration);
    else if (served.warp === label.warp) return served.finish;
  }
  return state.seeksShortest ? done : Infinity;
}

/**
 * Offers each way from a label to the stop at `position`: at once, or after more breaks. A break on a leg is as good as one
 * at the leg's start whose window opens sooner by the leg's time. `floor` is the earliest end of the leg's breaks so far.
 */
function cross(front: Label[], label: Label, vehicle: Vehicle, walk: Stop[], position: number, floor: number): void {
  const isLast = position === walk.length - 1;
  const done = isLast ? Infinity : serve(front, label, vehicle, walk, position);
  const returnBy = isLast ? dueWithoutBreaks(vehicle, label.breaks) : -1;
  if (returnBy >= 0) offer(front, extended(label, state.travel, 0, returnBy, 0, false));
  if (label.breaks === vehicle.breaks.length) return;
  const rest = vehicle.breaks[label.breaks];
  const { windows, service, maxLoad } = rest;
  // A break that cannot begin before the stop is done is better taken after it.
  if (done <= windows[0] && !maxLoad) return;
  for (let at = 0; at < windows.length; at += 2) {
    const ready = windows[at];
    const rested = extended(label, 0, ready - state.travel, windows[at + 1], service, true);
    rested.ready = ready;
    rested.warp += Math.max(0, floor - windows[at + 1]);
    if (maxLoad && isTooLoaded(maxLoad, walk, position - 1)) rested.warp += 1 + service;
    cross(front, rested, vehicle, walk, position, Math.max(floor, ready) + service);
  }
}

/** By when a route must end that takes no more breaks than these, or -1 if it must take more. */
function dueWithoutBreaks({ breaks, end }: Vehicle, taken: number): number {
  let { due } = end;
  for (let skipped = taken; skipped < breaks.length; skipped++)
    due = breaks[skipped].isOnlyOnDuty ? Math.min(due, breaks[skipped].windows[0] + TIME_TOLERANCE) : -1;
  return due;
}

/**
 * The last label of the schedule with the least warp. Of those it is the shortest, where duration counts, and else the one
 * that ends first. `isShown` also makes that one leave as late as it can. The label is valid until the next call.
 */
export function scheduleOf(vehicle: Vehicle, walk: Stop[], isShown = false): Label {
  const seeksShortest = durationCounts(vehicle);
  state.used = 0;
  state.seeksShortest = seeksShortest || isShown;
  let front = emptied(fronts[0]);
  begin(front, vehicle, releaseOfTrip(walk, 0));
  for (let position = 1; position < walk.length; position++) {
    const next = emptied(fronts[position & 1]);
    state.travel = travelTime(vehicle, walk[position - 1], walk[position]);
    if (front.length > 1) dropLate(front, vehicle);
    for (let index = 0; index < front.length; index++) cross(next, front[index], vehicle, walk, position, 0);
    front = next;
  }
  let best = front[0];
  for (let index = 1; index < front.length; index++) {
    const label = front[index];
    const longer = label.duration - best.duration;
    const later = label.finish - best.finish;
    if ((label.warp - best.warp || (seeksShortest ? longer || later : later || longer)) < 0) best = label;
  }
  return best;
}

/** Setting the length would give up the array's storage. */
export function emptied<Item>(items: Item[]): Item[] {
  while (items.length > 0) items.pop();
  return items;
}

export function durationCounts({ maxDuration, durationCost }: Vehicle): boolean {
  return maxDuration < Infinity || durationCost > 0;
}
