// A segment sums up a stretch of a route, and two join in constant time (Vidal and others, 2013 and 2014).

import { drive, leastStay, leg } from "../constraints/legs.ts";
import type { Stop } from "../constraints/stop.ts";
import type { Constraints, Vehicle } from "../constraints/vehicle.ts";
import { positivePart } from "../engine/rules.ts";
import type { Features } from "./features.ts";

/** Of the legs and the work, less the prizes. */
const COST = 0;
const FAULTS = 1;
// Begun between its earliest and its latest time, a segment lasts its duration until its last stop's service starts.
const DURATION = 2;
const WARP = 3;
const EARLIEST = 4;
const LATEST = 5;
const DISTANCE = 6;
const DRIVING = 7;
const TASKS = 8;
const RELOADS = 9;
/** Of the trips that have ended. The fields from here on are of the trip that has not. */
const OVERLOAD = 10;
const SHIPMENTS_ABOARD = 11;
/** For each measure: all that is delivered, all that is picked up, and the most on board. */
const LOADS = 12;

export type Segments = ReturnType<typeof createSegments>;

/** Room for so many segments, each known by its slot. */
export function createSegments(slots: number, { scales }: Constraints, features: Features) {
  const { measures, isTimed, hasLimits, hasReloads } = features;
  const stride = LOADS + 3 * measures;
  const fields = new Float64Array(slots * stride);
  const heads = new Array<Stop>(slots);
  const tails = new Array<Stop>(slots);
  const loadScales = Float64Array.from(scales.loads);
  /** Of the last call of `assess`. The overload is in vehicles, and the overtime in units of cost. */
  const measure = { cost: 0.5, overload: 0.5, overtime: 0.5 };

  function setStop(slot: number, stop: Stop, prize: number): void {
    const at = slot * stride;
    heads[slot] = stop;
    tails[slot] = stop;
    fields.fill(0, at, at + stride);
    fields[at + COST] = -prize;
    fields[at + EARLIEST] = Math.min(stop.due, Math.max(stop.ready, stop.release));
    fields[at + LATEST] = stop.due;
    fields[at + TASKS] = stop.tasks;
    fields[at + SHIPMENTS_ABOARD] = Number(stop.role === "load") - Number(stop.role === "unload");
    for (let load = 0; load < stop.delivery.length; load++) {
      fields[at + LOADS + 3 * load] = stop.delivery[load];
      fields[at + LOADS + 3 * load + 1] = stop.pickup[load];
      fields[at + LOADS + 3 * load + 2] = Math.max(stop.delivery[load], stop.pickup[load]);
    }
  }

  function joinTimes(to: number, one: number, two: number, between: number): void {
    const untilArrival = fields[one + DURATION] - fields[one + WARP] + between;
    const ready = fields[two + EARLIEST] - untilArrival;
    const due = fields[two + LATEST] - untilArrival;
    const wait = positivePart(ready - fields[one + LATEST]);
    const warp = positivePart(fields[one + EARLIEST] - due);
    fields[to + DURATION] = fields[one + DURATION] + fields[two + DURATION] + between + wait;
    fields[to + WARP] = fields[one + WARP] + fields[two + WARP] + warp;
    fields[to + EARLIEST] = Math.max(ready, fields[one + EARLIEST]) - wait;
    fields[to + LATEST] = Math.min(due, fields[one + LATEST]) + warp;
  }

  /** The first's stops carry the second's deliveries too, and the second's carry the first's pickups. */
  function joinLoads(to: number, one: number, two: number): void {
    for (let load = LOADS; load < stride; load += 3) {
      const peak = Math.max(
        fields[one + load + 2] + fields[two + load],
        fields[two + load + 2] + fields[one + load + 1],
      );
      fields[to + load] = fields[one + load] + fields[two + load];
      fields[to + load + 1] = fields[one + load + 1] + fields[two + load + 1];
      fields[to + load + 2] = peak;
    }
  }

  /** The target may be either of the other two. */
  function join(target: number, first: number, second: number, vehicle: Vehicle): void {
    const to = target * stride;
    const one = first * stride;
    const two = second * stride;
    const from = tails[first];
    drive(vehicle, from, heads[second]);
    fields[to + COST] = fields[one + COST] + fields[two + COST] + leg.cost;
    fields[to + FAULTS] = fields[one + FAULTS] + fields[two + FAULTS] + leg.faults;
    if (isTimed) joinTimes(to, one, two, leastStay(vehicle, from) + leg.time);
    if (hasLimits) {
      fields[to + DISTANCE] = fields[one + DISTANCE] + fields[two + DISTANCE] + leg.distance;
      fields[to + DRIVING] = fields[one + DRIVING] + fields[two + DRIVING] + leg.driving;
      fields[to + TASKS] = fields[one + TASKS] + fields[two + TASKS];
    }
    if (hasReloads) {
      for (let field = RELOADS; field < LOADS; field++) fields[to + field] = fields[one + field] + fields[two + field];
    }
    joinLoads(to, one, two);
    heads[target] = heads[first];
    tails[target] = tails[second];
  }

  function overloadOf(slot: number, { capacity }: Vehicle): number {
    let overload = hasReloads ? fields[slot * stride + OVERLOAD] : 0;
    for (let load = 0; load < measures; load++) {
      const excess = fields[slot * stride + LOADS + 3 * load + 2] - capacity[load];
      if (excess > 0) overload += loadScales[load] * excess;
    }
    return overload;
  }

  /** The least overload of a trip that has the stops of both segments, in any order. */
  function leastOverload(first: number, second: number, { capacity }: Vehicle): number {
    let overload = 0;
    for (let load = 0; load < measures; load++) {
      const one = first * stride + LOADS + 3 * load;
      const two = second * stride + LOADS + 3 * load;
      const excess = Math.max(fields[one] + fields[two], fields[one + 1] + fields[two + 1]) - capacity[load];
      if (excess > 0) overload += loadScales[load] * excess;
    }
    return overload;
  }

  /** Call once a segment has been joined to a reload. */
  function endTrip(slot: number, vehicle: Vehicle): void {
    const at = slot * stride;
    fields[at + OVERLOAD] = overloadOf(slot, vehicle);
    fields[at + RELOADS]++;
    if (fields[at + SHIPMENTS_ABOARD] !== 0) fields[at + FAULTS]++;
    for (let field = SHIPMENTS_ABOARD; field < stride; field++) fields[at + field] = 0;
  }

  /** Fills `measure` for a segment that is a whole route, with these times. */
  function assessWith(slot: number, vehicle: Vehicle, duration: number, warp: number): void {
    const at = slot * stride;
    measure.cost = vehicle.fixedCost + fields[at + COST] + vehicle.durationCost * duration;
    measure.overload = overloadOf(slot, vehicle) + fields[at + FAULTS];
    measure.overtime = scales.time * (warp + Math.max(0, duration - vehicle.maxDuration));
    if (!hasLimits) return;
    measure.overload += Math.max(0, fields[at + TASKS] - vehicle.maxTasks) / (1 + vehicle.maxTasks);
    if (hasReloads) measure.overload += Math.max(0, fields[at + RELOADS] - vehicle.maxReloads);
    measure.overtime += scales.time * Math.max(0, fields[at + DRIVING] - vehicle.maxDriving);
    measure.overtime += scales.distance * Math.max(0, fields[at + DISTANCE] - vehicle.maxDistance);
  }

  const field = (slot: number, offset: number) => fields[slot * stride + offset];
  return {
    heads,
    tails,
    measure,
    setStop,
    join,
    endTrip,
    assessWith,
    assess: (slot: number, vehicle: Vehicle) => assessWith(slot, vehicle, field(slot, DURATION), field(slot, WARP)),
    overloadOf,
    leastOverload,
    costOf: (slot: number) => field(slot, COST),
    warpOf: (slot: number) => field(slot, WARP),
    /** The earliest that its last stop's service can start, and the latest that its first stop's may. */
    finishOf: (slot: number) => field(slot, EARLIEST) + field(slot, DURATION) - field(slot, WARP),
    earliestOf: (slot: number) => field(slot, EARLIEST),
    latestOf: (slot: number) => field(slot, LATEST),
  };
}
