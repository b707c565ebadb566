import type { Refuse } from "../../common/basics/errors.ts";
import type { TypedRoutes } from "../../common/formats/routing/typed-route-lines.ts";
import { assignVehicles } from "../../common/routing/fleets/assignment.ts";
import { type Routes, routeLoad } from "../../common/routing/instance.ts";
import { routesOnLines, shown } from "../../common/routing/numbering.ts";
import type { HfvrpInstance } from "./instance.ts";

/** The routes get the best vehicles for them, whichever the file names. */
export function adoptRoutes(written: TypedRoutes, instance: HfvrpInstance, refuse: Refuse): Routes {
  const lines = written.routes.filter(({ customers }) => customers.length > 0);
  const routes = routesOnLines(lines, instance, refuse);
  for (const [index, route] of routes.entries()) {
    const load = routeLoad(instance, route);
    if (load > instance.capacity)
      refuse(`load ${shown(load)} is above the largest capacity, ${shown(instance.capacity)}`, lines[index].line);
  }
  if (!assignVehicles(instance, routes))
    refuse(`the fleet has too few vehicles that can carry these ${routes.length} routes`);
  return routes;
}
