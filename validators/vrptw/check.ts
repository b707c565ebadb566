import type { InstanceFile } from "../../common/formats/problem.ts";
import type { RouteLine } from "../../common/formats/routing/route-lines.ts";
import { VRPTW_ROUNDING, vrptw } from "../../common/formats/routing/vrptw.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { DecimalSum } from "../decimal-sum.ts";
import { checkUniformFleet, usedRoutes } from "../uniform-fleet.ts";
import { checkSchedule } from "./schedule.ts";

function checkTimedRoutes(routes: RouteLine[], { data, options }: InstanceFile<typeof vrptw>): Verdict {
  // A plain sum of truncated distances would come to the likes of 53026.09999999998.
  const distance = new DecimalSum();
  const verdict = checkUniformFleet(
    data,
    { rounding: options.rounding ?? VRPTW_ROUNDING, isOpen: options.open },
    routes,
    (tally, route) => {
      for (const leg of route.legs) distance.add(leg);
      checkSchedule(data, tally, route);
    },
  );
  return {
    ...verdict,
    cost: verdict.cost === null ? null : distance.value,
    isCostExact: distance.isExact,
    ranks: options.objective === "vehicles" ? { routes: usedRoutes(routes).length } : undefined,
  };
}

export const validator: Validator<typeof vrptw> = {
  problem: vrptw,
  stopCount: ({ data }) => data.ids.length,
  subject: "a solution for vehicle routing with time windows",
  check: checkTimedRoutes,
};
