// An instance that needs no constraints, and so gets the engine's faster parts: one depot and one load, with either one
// window for each stop or a mixed fleet, and vehicles enough for everything.

import { mayServe } from "../../common/routing/constraints/legs.ts";
import { obstacleTo } from "../../common/routing/constraints/serving.ts";
import { NOWHERE, type Stop } from "../../common/routing/constraints/stop.ts";
import type { Vehicle } from "../../common/routing/constraints/vehicle.ts";
import { allCustomers, type RoutingInstance } from "../../common/routing/instance.ts";
import { type Distance, directed } from "../../common/routing/metric.ts";
import { TimeWindows } from "../../common/routing/windows/time-windows.ts";
import { NEVER } from "../../common/routing/windows/visit.ts";
import type { VrpInstance } from "./instance.ts";

function isPlainStop({ role, isOptional, windows, pickup, release, setup, setups, services }: Stop): boolean {
  const hasPlainTimes = windows.length === 2 && release + setup === 0 && !setups && !services;
  return role === "task" && !isOptional && hasPlainTimes && pickup.every((amount) => amount === 0);
}

function isPlainVehicle(vehicle: Vehicle, { start, end }: Vehicle): boolean {
  const { roads, capacity, maxDuration, maxDriving, maxDistance, maxTasks, drivingCost, durationCost } = vehicle;
  const isUnlimited = Math.min(maxDuration, maxDriving, maxDistance, maxTasks, roads.noRoad) === Infinity;
  const isBased = start.entry !== NOWHERE && [NOWHERE, start.entry].includes(end.entry);
  const isLikeFirst = vehicle.start.entry === start.entry && vehicle.end.entry === end.entry;
  return isUnlimited && isBased && isLikeFirst && capacity.length <= 1 && drivingCost + durationCost === 0;
}

function windowsOf({ start, end, timeFactor }: Vehicle, stops: Stop[], distance: Distance): TimeWindows {
  const inDistance = (ofDepot: number, timeOf: (stop: Stop) => number) =>
    Float64Array.from(stops, (stop, node) => Math.min(NEVER, (node > 0 ? timeOf(stop) : ofDepot) / timeFactor));
  const [ready, due] = [inDistance(start.ready, (stop) => stop.ready), inDistance(end.due, (stop) => stop.due)];
  return new TimeWindows(
    distance,
    ready,
    due,
    inDistance(start.service, (stop) => stop.service),
  );
}

/** It has the same nodes, types and costs. */
export function plainInstanceOf(instance: VrpInstance): RoutingInstance | undefined {
  const { constraints, model, metric, minimisesRoutes } = instance;
  const { stops, vehicles } = constraints;
  const [first] = vehicles;
  const customers = allCustomers(instance);
  if (!first || customers.length < 2 || !constraints.isContractible || constraints.roundsCosts) return undefined;
  if (!vehicles.every((vehicle) => isPlainVehicle(vehicle, first))) return undefined;
  if (
    !customers.every((node) => isPlainStop(stops[node]) && vehicles.every((vehicle) => mayServe(vehicle, stops[node])))
  )
    return undefined;

  const demand = Float64Array.from(stops, ({ delivery: [amount = 0] }) => amount);
  const total = demand.reduce((sum, amount) => sum + amount);
  const types = vehicles.map(({ capacity: [most = 0], fixedCost, distanceCost: unitCost }, type) => ({
    capacity: Math.min(2 * total, most),
    fixedCost,
    unitCost,
    count: instance.types[type].count,
  }));
  const capacity = Math.max(...types.map((type) => type.capacity));
  const isUniform = types.length === 1 && first.fixedCost === 0 && first.distanceCost === 1;
  const isTimed = [...stops, ...vehicles.map(({ end }) => end)].some(({ due }) => due < NEVER);
  const isAmple = types.some((type) => type.capacity === capacity && type.count >= customers.length);
  if (isTimed ? !isUniform || first.roads.duration : minimisesRoutes) return undefined;
  if ((model.mayLeaveOut && !isAmple) || customers.some((node) => obstacleTo(constraints, node))) return undefined;

  const place = Int32Array.from(stops, ({ entry }, node) => (node > 0 ? entry : first.start.entry));
  const isOpen = first.end.entry === NOWHERE;
  const distance: Distance = (from, to) =>
    from === to || (isOpen && to === 0) ? 0 : first.roads.distance(place[from], place[to]);
  const isSymmetric = !isOpen && metric.plane !== undefined && !model.profiles[0].distances;
  const arcs = { ...metric, distance, isSymmetric };
  return {
    metric: isTimed ? directed(arcs) : arcs,
    demand,
    capacity,
    durationLimit: Infinity,
    serviceTime: 0,
    vehicles: instance.vehicles,
    minimisesRoutes,
    types: isUniform ? undefined : types,
    sequencing: isTimed ? windowsOf(first, stops, distance) : undefined,
  };
}
