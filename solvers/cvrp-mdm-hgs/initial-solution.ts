import { BadStartError } from "../../common/cli/errors.ts";
import { readRouteLines } from "../../common/formats/route-lines.ts";
import { readLastSolution } from "../../common/formats/solution-stream.ts";
import type { Source } from "../../common/formats/source.ts";
import { type Routes, routeDuration, routeLoad } from "../../common/routing/instance.ts";
import { routesOnLines, shown } from "../../common/routing/numbering.ts";
import type { CvrpInstance } from "./instance.ts";

/** The last complete solution of a file or stream, which must be feasible. */
export function readInitialSolution(source: Source, instance: CvrpInstance): Routes {
  const { capacity, durationLimit, vehicles } = instance;
  const lines = readRouteLines(source.name, readLastSolution(source)).filter(({ customers }) => customers.length > 0);
  const routes = routesOnLines(source.name, lines, instance);
  for (const [index, route] of routes.entries()) {
    const refusal = (cause: string) => new BadStartError(source.name, lines[index].line, cause);
    const load = routeLoad(instance, route);
    const duration = routeDuration(instance, route);
    if (load > capacity) throw refusal(`load ${shown(load)} is above the CAPACITY ${shown(capacity)}`);
    if (duration > durationLimit)
      throw refusal(`duration ${shown(duration)} is above the DISTANCE ${shown(durationLimit)}`);
    if (index >= vehicles) throw refusal(`${routes.length} routes are above VEHICLES ${vehicles}`);
  }
  return routes;
}
