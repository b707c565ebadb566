import { BadStartError } from "../../common/cli/errors.ts";
import { readLastSolution } from "../../common/formats/solution-stream.ts";
import type { Source } from "../../common/formats/source.ts";
import { readTypedRoutes } from "../../common/formats/typed-route-lines.ts";
import { assignVehicles } from "../../common/routing/fleet.ts";
import { type Routes, routeLoad } from "../../common/routing/instance.ts";
import { routesOnLines, shown } from "../../common/routing/numbering.ts";
import type { HfvrpInstance } from "./instance.ts";

/** The routes of the last complete solution. They get the best vehicles for them, whichever the file names. */
export function readInitialSolution(source: Source, instance: HfvrpInstance): Routes {
  const written = readTypedRoutes(source.name, readLastSolution(source), instance).routes;
  const lines = written.filter(({ customers }) => customers.length > 0);
  const routes = routesOnLines(source.name, lines, instance);
  const heavy = routes.findIndex((route) => routeLoad(instance, route) > instance.capacity);
  if (heavy >= 0) {
    const cause = `load ${shown(routeLoad(instance, routes[heavy]))} is above the largest capacity, ${shown(instance.capacity)}`;
    throw new BadStartError(source.name, lines[heavy].line, cause);
  }
  if (assignVehicles(instance, routes)) return routes;
  throw new BadStartError(
    source.name,
    undefined,
    `the fleet has too few vehicles that can carry these ${routes.length} routes`,
  );
}
