import { type CvrpFile, cvrp } from "../../common/formats/routing/cvrp.ts";
import type { RouteLine } from "../../common/formats/routing/route-lines.ts";
import type { Rounding } from "../../common/formats/routing/tsplib-graph.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { drawSolution } from "../picture/drawing.ts";
import { exceeds, RouteTally, shown } from "../route-tally.ts";

function checkRoutes(file: CvrpFile, rounding: Rounding, routes: RouteLine[]): Verdict {
  const tally = new RouteTally(file, rounding);
  const { violations } = tally;
  const usedRoutes = routes.filter(({ customers }) => customers.length > 0);
  let cost = 0;
  for (const [index, route] of usedRoutes.entries()) {
    const { label, customers } = route;
    const { load, length } = tally.follow(route, index);
    cost += length;
    const duration = length + file.serviceTime * customers.length;
    if (exceeds(load, file.capacity)) {
      tally.blameRoute(`route #${label} has load ${shown(load)}, above the capacity ${file.capacity}`);
    }
    if (exceeds(duration, file.durationLimit)) {
      const what = file.serviceTime > 0 ? "length and service time" : "length";
      tally.blameRoute(
        `route #${label} has ${what} ${shown(duration)}, above the DISTANCE limit ${file.durationLimit}`,
      );
    }
  }
  tally.checkVisits();
  if (usedRoutes.length > file.vehicles) {
    violations.push(`the solution has ${usedRoutes.length} routes, above the VEHICLES limit ${file.vehicles}`);
  }
  return { cost: tally.hasCost ? cost : null, violations, sketch: tally.sketch };
}

export const validator: Validator<typeof cvrp> = {
  problem: cvrp,
  subject: "a capacitated vehicle routing solution",
  check: (routes, { data, options }) => checkRoutes(data, options.rounding, routes),
  draw: drawSolution,
};
