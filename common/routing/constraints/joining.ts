// Paths of stops as single stops, by which a region or a reduced instance is again a model.

import { hasAny } from "../../formats/vrp/model.ts";
import { extendVisit } from "../windows/visit.ts";
import { linkJobs } from "./jobs.ts";
import { drive, leg } from "./legs.ts";
import { Stop } from "./stop.ts";
import type { Constraints } from "./vehicle.ts";

function isPlain({ role, isOptional, windows, setup, setups, services }: Stop): boolean {
  return role === "task" && !isOptional && windows.length === 2 && setup === 0 && !setups && !services;
}

/** A path that only delivers, or only picks up, is fullest at one of its ends, as a single stop is. */
export function canJoin({ stops, isContractible, isStrict }: Constraints, from: number, to: number): boolean {
  const [one, other] = [stops[from], stops[to]];
  if (!isContractible || isStrict || !isPlain(one) || !isPlain(other)) return false;
  const picksUp = hasAny(one.pickup);
  const isAlike = one.skillSet === other.skillSet && one.keeper === other.keeper && picksUp === hasAny(other.pickup);
  return isAlike && !(picksUp && (hasAny(one.delivery) || hasAny(other.delivery)));
}

function joined({ vehicles: [vehicle] }: Constraints, path: Stop[]): Stop {
  const [first] = path;
  if (path.length === 1) return first;
  const visit = { ready: first.ready, due: first.due, service: first.service };
  const inner = { innerDistance: first.innerDistance, innerDriving: first.innerDriving };
  for (const [position, stop] of path.slice(1).entries()) {
    drive(vehicle, path[position], stop);
    extendVisit(visit, leg.time, stop.ready, stop.due, stop.service);
    inner.innerDistance += leg.distance;
    inner.innerDriving += leg.driving;
  }
  const total = (amountOf: (stop: Stop) => number) => path.reduce((sum, stop) => sum + amountOf(stop), 0);
  return new Stop({
    ...first,
    ...inner,
    exit: path[path.length - 1].exit,
    tasks: total(({ tasks }) => tasks),
    windows: [visit.ready, visit.due],
    service: visit.service,
    release: path.reduce((latest, { release }) => Math.max(latest, release), 0),
    delivery: first.delivery.map((_, measure) => total(({ delivery }) => delivery[measure])),
    pickup: first.pickup.map((_, measure) => total(({ pickup }) => pickup[measure])),
  });
}

/** The constraints of the instance whose nodes are these paths, the first of which is the depot. */
export function constraintsOfPaths(whole: Constraints, paths: number[][]): Constraints {
  const stops = paths.map((path) =>
    joined(
      whole,
      path.map((node) => whole.stops[node]),
    ),
  );
  return { ...whole, stops, nextOfJob: linkJobs(stops) };
}
