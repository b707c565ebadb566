// A route's cost and faults, from scratch.

import { drive, leg } from "./legs.ts";
import { fitsWithin, pairsShipments } from "./loads.ts";
import { scheduleOf, TIME_TOLERANCE } from "./schedule.ts";
import type { Stop } from "./stop.ts";
import type { Constraints, Vehicle } from "./vehicle.ts";

interface Driven {
  type: number;
  customers: number[];
  reloads?: number[];
}

/** Lets an exact half round upward, whatever the error of its sum. */
const HALF = 0.5 + 1e-7;

/** A route's stops with its start, its reloads and its end. */
export function walkOf({ stops, vehicles, depots }: Constraints, { type, customers, reloads }: Driven): Stop[] {
  const walk = [vehicles[type].start];
  for (const [position, customer] of customers.entries()) {
    if (position > 0 && reloads?.[position]) walk.push(depots[reloads[position]]);
    walk.push(stops[customer]);
  }
  walk.push(vehicles[type].end);
  return walk;
}

export function totalsOf(vehicle: Vehicle, walk: Stop[]) {
  const totals = { cost: vehicle.fixedCost, distance: 0, driving: 0, faults: 0, tasks: 0, reloads: -1 };
  for (let position = 1; position < walk.length; position++) {
    drive(vehicle, walk[position - 1], walk[position]);
    totals.cost += leg.cost;
    totals.distance += leg.distance;
    totals.driving += leg.driving;
    totals.faults += leg.faults;
    totals.tasks += walk[position].tasks;
    totals.reloads += Number(walk[position].role === "depot");
  }
  return totals;
}

function keepsLimits(vehicle: Vehicle, { distance, driving, tasks, reloads }: ReturnType<typeof totalsOf>): boolean {
  return (
    distance <= vehicle.maxDistance &&
    driving <= vehicle.maxDriving &&
    tasks <= vehicle.maxTasks &&
    reloads <= vehicle.maxReloads
  );
}

/** Infinity for a route that breaks any rule. */
export function constrainedCost(constraints: Constraints, route: Driven): number {
  const vehicle = constraints.vehicles[route.type];
  const walk = walkOf(constraints, route);
  const totals = totalsOf(vehicle, walk);
  if (totals.faults > 0 || !keepsLimits(vehicle, totals)) return Infinity;
  if (!fitsWithin(walk, vehicle.capacity) || !pairsShipments(walk)) return Infinity;
  const { warp, duration } = scheduleOf(vehicle, walk);
  if (warp > 0 || duration > vehicle.maxDuration) return Infinity;
  // The windows' tolerance must not shorten a whole duration.
  const isWhole = Math.abs(duration - Math.round(duration)) < 4 * TIME_TOLERANCE;
  const cost = totals.cost + vehicle.durationCost * (isWhole ? Math.round(duration) : duration);
  return constraints.roundsCosts ? Math.floor(cost + HALF) : cost;
}
