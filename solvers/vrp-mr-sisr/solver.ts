import { vrp } from "../../common/formats/vrp/vrp.ts";
import type { Plan } from "../../common/routing/plan.ts";
import type { Solver } from "../../common/solving/solver.ts";
import { competition } from "./competition.ts";
import { adoptPlan, type GivenRoute } from "./given-plans.ts";
import { createInstance, type VrpInstance } from "./instance.ts";
import { objective } from "./objective.ts";
import { outputFormats } from "./outputs.ts";
import { partsOf } from "./results.ts";
import { proveInfeasible, remarkOn, shortfallOf, summaryOf } from "./summary.ts";

function noteStart(instance: VrpInstance, plan: GivenRoute[]): void {
  const known = plan.flatMap(({ customers, vehicle }) =>
    vehicle ? customers.map((stop) => [stop, vehicle] as const) : [],
  );
  instance.former = { vehicleOf: new Map(known), cancelled: plan[0]?.cancelled ?? 0 };
}

export const solver: Solver<typeof vrp, VrpInstance, Plan> = {
  problem: vrp,
  presets: { competition },
  miningModes: ["mdm", "reduce", "off"],
  createInstance,
  proveInfeasible,
  ...objective,
  adopt: adoptPlan,
  noteStart,
  partsOf,
  outputFormats,
  summarise: summaryOf,
  remarkOn,
  shortfallOf,
};
