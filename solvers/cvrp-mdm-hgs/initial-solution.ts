import type { Refuse } from "../../common/basics/errors.ts";
import type { RouteLine } from "../../common/formats/routing/route-lines.ts";
import { type Routes, routeDuration, routeLoad } from "../../common/routing/instance.ts";
import { routesOnLines, shown } from "../../common/routing/numbering.ts";
import type { CvrpInstance } from "./instance.ts";

export function adoptRoutes(written: RouteLine[], instance: CvrpInstance, refuse: Refuse): Routes {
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
    if (index >= vehicles) refuse(`${routes.length} routes are above VEHICLES ${vehicles}`, line);
  }
  return routes;
}
