import type { RouteLine } from "../common/formats/routing/route-lines.ts";
import type { Depot } from "../common/formats/routing/tsplib-demands.ts";
import type { TsplibGraph } from "../common/formats/routing/tsplib-graph.ts";
import type { Verdict } from "./check-stream.ts";
import { picturesOf } from "./picture/simple-routes.ts";
import { type Driving, exceeds, type FollowedRoute, RouteTally, shown } from "./route-tally.ts";

/** An empty route takes no vehicle. */
export function usedRoutes(routes: RouteLine[]): RouteLine[] {
  return routes.filter(({ customers }) => customers.length > 0);
}

/** Checks visits, loads and the number of vehicles, which are all alike. `checkRoute` adds a problem's own rules. */
export function checkUniformFleet(
  file: TsplibGraph & Depot & { capacity: number; vehicles: number },
  driving: Driving,
  routes: RouteLine[],
  checkRoute: (tally: RouteTally, followed: FollowedRoute, written: RouteLine) => void,
): Verdict {
  const tally = new RouteTally(file, driving);
  const { violations } = tally;
  const used = usedRoutes(routes);
  let cost = 0;
  for (const [index, route] of used.entries()) {
    const followed = tally.follow(route, index);
    const { label, load, length } = followed;
    cost += length;
    if (exceeds(load, file.capacity)) {
      tally.blameRoute(`route #${label} has load ${shown(load)}, above the capacity ${file.capacity}`);
    }
    checkRoute(tally, followed, route);
  }
  tally.checkVisits();
  if (used.length > file.vehicles) {
    violations.push(`the solution has ${used.length} routes, above the VEHICLES limit ${file.vehicles}`);
  }
  return { cost: tally.hasCost ? cost : null, violations, ...picturesOf(file, driving.rounding, tally.sketch) };
}
