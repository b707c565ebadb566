// The search of every vehicle routing solver. For the fewest routes, or for too small a fleet, each lap of the run begins by
// removing routes. The rest is the population's.

import type { Parameters } from "../../search/parameters.ts";
import type { SearchOptions } from "../../search/preset.ts";
import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import type { Routes, RoutingInstance } from "../instance.ts";
import { type Plan, planOf } from "../plan.ts";
import { createEvolution } from "../population/evolution.ts";
import { withAutomaticValues } from "../regions/parameters.ts";
import { RegionSearch } from "../regions/region-search.ts";
import type { Advance } from "../regions/round-plan.ts";
import { approachTo } from "./approaches.ts";
import { runOfPlans } from "./runs.ts";

export function* searchPlans(
  instance: RoutingInstance,
  run: Run<Plan>,
  options: SearchOptions<Plan, Parameters>,
): Steps {
  const { mining, initial } = options;
  const { budget } = run;
  const approach = approachTo(instance);
  const parameters = withAutomaticValues(options.parameters, approach.tuning, instance.metric.size);
  const searchFrom = (start: Plan) =>
    new RegionSearch(instance, start, approach.parts(parameters), run, parameters, mining !== "off");
  const starts = yield* approach.begin(run, searchFrom, initial);
  if (!starts) return;

  const { search } = starts;
  const { best } = search;
  const enough = () => (instance.minimisesRoutes ? run.leastRank : instance.vehicles);
  const remove = approach.removal?.(search, enough);
  const hasTooMany = () => remove && best.routeCount > enough();
  // A fresh start would have more routes again.
  let fewest = instance.minimisesRoutes ? best.routes : undefined;
  const evolve = createEvolution(search, () => fewest ?? starts.fresh(), mining);
  for (let isNew = true; ; isNew = false) {
    const { lapEnd } = budget;
    let began: Advance | undefined;
    if (remove && hasTooMany()) {
      const { routeCount } = best;
      best.replace({ own: best.routes, offered: yield* remove(best.routes) });
      if (best.routeCount < routeCount) [fewest, isNew] = [best.routes, true];
      began = search.advance;
    }
    for (const _ of evolve({ isNew, began })) {
      yield;
      if (budget.lapEnd > lapEnd && hasTooMany()) break;
    }
  }
}

/** The same, for a solver whose solutions are routes alone. */
export function searchRoutes(
  instance: RoutingInstance,
  run: Run<Routes>,
  options: SearchOptions<Routes, Parameters>,
): Steps {
  const initial = options.initial && planOf(instance, options.initial);
  return searchPlans(instance, runOfPlans(instance, run), { ...options, initial });
}
