import { CVRP_ROUNDING, type CvrpFile, cvrp } from "../../common/formats/routing/cvrp.ts";
import type { RouteLine } from "../../common/formats/routing/route-lines.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { type Driving, exceeds, shown } from "../route-tally.ts";
import { checkUniformFleet } from "../uniform-fleet.ts";

function checkRoutes(file: CvrpFile, driving: Driving, routes: RouteLine[]): Verdict {
  return checkUniformFleet(file, driving, routes, (tally, { label, length }, { customers }) => {
    const duration = length + file.serviceTime * customers.length;
    if (exceeds(duration, file.durationLimit)) {
      const what = file.serviceTime > 0 ? "length and service time" : "length";
      tally.blameRoute(
        `route #${label} has ${what} ${shown(duration)}, above the DISTANCE limit ${file.durationLimit}`,
      );
    }
  });
}

export const validator: Validator<typeof cvrp> = {
  problem: cvrp,
  stopCount: ({ data }) => data.ids.length,
  subject: "a capacitated vehicle routing solution",
  check: (routes, { data, options: { rounding = CVRP_ROUNDING, open } }) =>
    checkRoutes(data, { rounding, isOpen: open }, routes),
};
