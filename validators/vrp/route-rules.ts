// The rules for one route that do not depend on its times.

import { quote } from "../../common/basics/errors.ts";
import { counted } from "../../common/basics/values.ts";
import { firstVehicles, type RoutingModel } from "../../common/formats/vrp/model.ts";
import { exceeds, shown } from "../route-tally.ts";
import { type Fault, type Route, totalOf } from "./route.ts";
import type { TaskStop } from "./stops.ts";
import { loadText, routeFault, stopName } from "./wording.ts";

export function* numberFaults(model: RoutingModel, route: Route): Generator<Fault> {
  if (!route.isInFleet) {
    const fleetSize = firstVehicles(model)[model.vehicleTypes.length] - 1;
    yield routeFault(route, `has no vehicle; the fleet has ${counted(fleetSize, "vehicle")}, numbered from 1`);
  }
  for (const number of route.unknown) yield routeFault(route, `visits unknown task ${number}`);
}

function* roadFaults(model: RoutingModel, route: Route): Generator<Fault> {
  const { legs, stops, type } = route;
  for (const [index, { hasRoad }] of legs.entries()) {
    if (hasRoad) continue;
    const [from, to] = [stops[index], stops[index + 1]];
    yield routeFault(route, `goes from ${stopName(model, from)} to ${stopName(model, to)}, where there is no road`, [
      to,
    ]);
  }
  const distance = totalOf(route, "distance");
  if (exceeds(distance, type.maxDistance))
    yield routeFault(
      route,
      `has length ${shown(distance)}, above the limit ${shown(type.maxDistance)}`,
      stops.slice(-1),
    );
}

function* taskFaults(model: RoutingModel, route: Route): Generator<Fault> {
  const { maxTasks, skills } = route.type;
  const tasks = route.trips.flatMap((trip) => trip.tasks);
  if (tasks.length > maxTasks)
    yield routeFault(route, `has ${counted(tasks.length, "task")}, above the limit ${maxTasks}`, tasks.slice(maxTasks));
  const owned = new Set(skills);
  for (const stop of tasks)
    for (const skill of stop.job.skills)
      if (!owned.has(skill))
        yield routeFault(route, `visits ${stopName(model, stop)}, but its vehicle lacks the skill ${quote(skill)}`, [
          stop,
        ]);
}

function* reloadFaults(model: RoutingModel, route: Route): Generator<Fault> {
  const { reloadDepots, maxReloads } = route.type;
  const reloads = route.trips.slice(1).map(({ loading }) => loading);
  for (const stop of reloads)
    if (!reloadDepots.some((index) => model.depots[index] === stop.depot))
      yield routeFault(route, `reloads at ${stopName(model, stop)}, where its vehicle may not`, [stop]);
  if (reloads.length > maxReloads)
    yield routeFault(
      route,
      `has ${counted(reloads.length, "reload")}, above the limit ${maxReloads}`,
      reloads.slice(maxReloads),
    );
}

/** One for each trip and measure, which names the greatest load. */
function* capacityFaults(model: RoutingModel, route: Route): Generator<Fault> {
  const { stops, loads, trips, type } = route;
  let nextLeg = 0;
  for (const { tasks } of trips) {
    const legs = Array.from({ length: tasks.length + 1 }, () => nextLeg++);
    for (const [measure, capacity] of type.capacity.entries()) {
      const overloaded = legs.filter((leg) => exceeds(loads[leg][measure], capacity));
      if (overloaded.length === 0) continue;
      const worst = overloaded.reduce((one, other) => (loads[other][measure] > loads[one][measure] ? other : one));
      const text = `leaves ${stopName(model, stops[worst])} with ${loadText(model, loads[worst], measure)}`;
      const blamed = overloaded.map((leg) => stops[leg]);
      yield routeFault(route, `${text}, above the capacity ${capacity}`, blamed);
    }
  }
}

function* backhaulFaults(model: RoutingModel, route: Route): Generator<Fault> {
  const picksUp = ({ task }: TaskStop) => task.pickup.some((amount) => amount > 0);
  for (const { tasks } of route.trips)
    for (const [index, stop] of tasks.entries()) {
      if (index === 0 && picksUp(stop))
        yield routeFault(route, `begins a trip with the pickup at ${stopName(model, stop)}, and not with a delivery`, [
          stop,
        ]);
      if (index > 0 && picksUp(tasks[index - 1]) && !picksUp(stop)) {
        const text = `delivers to ${stopName(model, stop)} after the pickup at ${stopName(model, tasks[index - 1])}`;
        yield routeFault(route, text, [stop]);
      }
    }
}

export function* routeFaults(model: RoutingModel, route: Route): Generator<Fault> {
  yield* roadFaults(model, route);
  yield* taskFaults(model, route);
  yield* reloadFaults(model, route);
  yield* capacityFaults(model, route);
  if (model.hasBackhauls) yield* backhaulFaults(model, route);
}
