// What it takes a vehicle to go from one stop to the next, and whether it may.

import { ANY_VEHICLE, NOWHERE, type Stop } from "./stop.ts";
import type { Vehicle } from "./vehicle.ts";

/** Of the last call of `drive`, which so allocates nothing. Fractions make V8 keep the fields as doubles from the start. */
export const leg = { cost: 0.5, distance: 0.5, driving: 0.5, time: 0.5, faults: 0 };

export function serviceAt(vehicle: Vehicle, stop: Stop): number {
  return stop.services ? stop.services[vehicle.kind] : stop.service;
}

export function setupAt(vehicle: Vehicle, from: Stop, stop: Stop): number {
  if (from.exit === stop.entry) return 0;
  return stop.setups ? stop.setups[vehicle.kind] : stop.setup;
}

/** The least time at a stop, whichever comes before it. */
export function leastStay(vehicle: Vehicle, stop: Stop): number {
  const setup = stop.setups ? stop.setups[vehicle.kind] : stop.setup;
  return serviceAt(vehicle, stop) + (stop.isAlone ? setup : 0);
}

export function mayServe({ admits, type }: Vehicle, { skillSet, keeper }: Stop): boolean {
  return admits[skillSet] === 1 && (keeper === ANY_VEHICLE || keeper === type);
}

/** A trip starts with a delivery, and has none after a backhaul. */
function breaksBackhaulOrder(from: Stop, to: Stop): boolean {
  return to.isBackhaul ? from.role === "depot" : from.isBackhaul && to.role !== "depot";
}

/** As `drive` gives it, for less. */
export function travelTime({ roads, timeFactor }: Vehicle, { exit }: Stop, { entry }: Stop): number {
  return exit === NOWHERE || entry === NOWHERE ? 0 : timeFactor * (roads.duration ?? roads.distance)(exit, entry);
}

/** Fills `leg`. Its cost includes that of the work at `to`. A fault is a missing road, a missing skill or a wrong order. */
export function drive(vehicle: Vehicle, from: Stop, to: Stop): void {
  const { roads } = vehicle;
  const { exit } = from;
  const { entry } = to;
  const isDriven = exit !== NOWHERE && entry !== NOWHERE;
  const distance = isDriven ? roads.distance(exit, entry) : 0;
  leg.time = vehicle.timeFactor * (isDriven && roads.duration ? roads.duration(exit, entry) : distance);
  leg.distance = distance + to.innerDistance;
  leg.driving = leg.time + to.innerDriving;
  let cost = vehicle.distanceCost * leg.distance + vehicle.drivingCost * leg.driving;
  if (isDriven && roads.cost) cost += roads.cost(exit, entry);
  if (vehicle.serviceCost > 0 && to.role !== "depot")
    cost += vehicle.serviceCost * (setupAt(vehicle, from, to) + serviceAt(vehicle, to));
  leg.cost = cost;
  leg.faults = distance < roads.noRoad && mayServe(vehicle, to) && !breaksBackhaulOrder(from, to) ? 0 : 1;
}
