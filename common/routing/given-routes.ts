import type { Refuse } from "../basics/errors.ts";
import type { RouteLine } from "../formats/routing/route-lines.ts";
import { type Routes, type RoutingInstance, routeDuration, routeLoad } from "./instance.ts";
import { type Numbering, routesOnLines, shown } from "./numbering.ts";

/** An initial solution for a fleet of one kind. `otherFault` says what else is wrong with a route, if anything. */
export function adoptRoutes(
  written: RouteLine[],
  instance: RoutingInstance & Numbering,
  refuse: Refuse,
  otherFault?: (route: number[]) => string | undefined,
): Routes {
  const { capacity, durationLimit, vehicles } = instance;
  const lines = written.filter(({ customers }) => customers.length > 0);
  const routes = routesOnLines(lines, instance, refuse);
  for (const [index, route] of routes.entries()) {
    const { line } = lines[index];
    const load = routeLoad(instance, route);
    const duration = routeDuration(instance, route);
    if (load > capacity) refuse(`load ${shown(load)} is above the CAPACITY ${shown(capacity)}`, line);
    if (duration > durationLimit)
      refuse(`duration ${shown(duration)} is above the DISTANCE ${shown(durationLimit)}`, line);
    const fault = otherFault?.(route);
    if (fault) refuse(fault, line);
    if (index >= vehicles) refuse(`${routes.length} routes are above VEHICLES ${vehicles}`, line);
  }
  return routes;
}
