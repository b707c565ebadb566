// The first plan under constraints: the engine inserts the jobs one by one, the highest priority first, within every limit.

import type { Run } from "../../search/run.ts";
import { completed } from "../../search/steps.ts";
import { onTerms, type RoutingInstance } from "../instance.ts";
import { findNeighbours } from "../neighbours.ts";
import { isDriven, type Plan, withLeftOut } from "../plan.ts";
import type { RegionSearch } from "../regions/region-search.ts";

/** Finding more would delay the first plan of a large instance. */
const NEIGHBOURS = 16;

/** A plan that leaves everything out would be valid but of no use, so the first is built without a pause. */
export function* insertionStarts(
  instance: RoutingInstance,
  run: Run<Plan>,
  searchFrom: (start: Plan) => RegionSearch,
  initial: Plan = [],
) {
  const { metric } = instance;
  const start = withLeftOut(instance, initial);
  if (metric.size <= 1 || instance.vehicles === 0) {
    run.offer(start);
    return undefined;
  }
  const search = searchFrom(start);
  const { engine, annealer, best, current, parameters } = search;
  const strict = onTerms(instance, { isStrict: true });
  const neighbours =
    metric.size > parameters.regionSize ? completed(findNeighbours(metric, NEIGHBOURS, run.budget)) : undefined;

  function filled(routes: Plan): Plan {
    completed(engine.load(strict, neighbours));
    annealer.restart(routes.filter(isDriven), { load: 1, time: 1 });
    return withLeftOut(instance, engine.currentRoutes());
  }

  const first = start.every(isDriven) ? start : filled(start);
  for (const solution of [best, current]) solution.choose(solution.partsAgainst(first));
  run.offer(best.routes);
  yield;
  return { search, fresh: () => (neighbours ? first : filled([])) };
}
