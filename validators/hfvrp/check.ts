import type { FleetFile } from "../../common/formats/routing/fleet-file.ts";
import { HFVRP_ROUNDING, hfvrp } from "../../common/formats/routing/hfvrp.ts";
import type { TypedRoutes } from "../../common/formats/routing/typed-route-lines.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { picturesOf } from "../picture/simple-routes.ts";
import { type Driving, exceeds, RouteTally, shown } from "../route-tally.ts";

function checkTypedRoutes(file: FleetFile, driving: Driving, { routes, types, isByVehicle }: TypedRoutes): Verdict {
  if (!types) return { cost: null, violations: ["there is no Types line to give each route's vehicle type"] };
  if (types.length !== routes.length) {
    return { cost: null, violations: [`Types gives ${types.length} types for ${routes.length} routes`] };
  }
  const tally = new RouteTally(file, driving);
  const { violations } = tally;
  const used = file.types.map(() => 0);
  let cost = 0;
  for (const [index, route] of routes.entries()) {
    if (route.customers.length === 0) continue;
    const number = types[index];
    const { load, length } = tally.follow(route, number - 1);
    const type = file.types[number - 1];
    if (!type) {
      const cause = isByVehicle
        ? `has no vehicle; vehicles are 1 to ${file.vehicleTypes?.length}`
        : `has unknown type ${number}; types are 1 to ${file.types.length}`;
      tally.blameRoute(`route #${route.label} ${cause}`);
      tally.hasCost = false;
      continue;
    }
    used[number - 1]++;
    cost += type.fixedCost + type.unitCost * length;
    if (exceeds(load, type.capacity)) {
      tally.blameRoute(
        `route #${route.label} has load ${shown(load)}, above the capacity ${type.capacity} of type ${number}`,
      );
    }
  }
  tally.checkVisits();
  for (const [index, { count }] of file.types.entries()) {
    if (used[index] <= count) continue;
    violations.push(`${used[index]} routes use type ${index + 1}, but the fleet has only ${count}`);
    for (const route of tally.sketch.routes) route.isViolated ||= route.colour === index;
  }
  const colourLabels = file.types.map(
    ({ name, capacity }, index) => `${name || `type ${index + 1}`}: ${used[index]} used, capacity ${capacity}`,
  );
  for (const route of tally.sketch.routes) route.vehicle = file.types[route.colour]?.name || `type ${route.colour + 1}`;
  const pictures = picturesOf(file, driving.rounding, { ...tally.sketch, colourLabels });
  return { cost: tally.hasCost ? cost : null, violations, ...pictures, statesOtherScale: isByVehicle };
}

export const validator: Validator<typeof hfvrp> = {
  problem: hfvrp,
  stopCount: ({ data }) => data.ids.length,
  subject: "a heterogeneous fleet routing solution",
  check: (routes, { data, options: { rounding = HFVRP_ROUNDING, open } }) =>
    checkTypedRoutes(data, { rounding, isOpen: open }, routes),
};
