import { type Routes, routeLoad } from "../../../common/routing/instance.ts";
import type { Recipe } from "../../../common/routing/regions/region-annealer.ts";
import type { RegionSearch, RegionSolver } from "../../../common/routing/regions/region-search.ts";
import { fewestRoutes } from "../../../common/routing/regions/route-count.ts";
import type { Subproblem } from "../../../common/routing/regions/subproblem.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { createAbsenceSearch } from "./absence-search.ts";

const STEPS_PER_BATCH = 50;
const TICKS_PER_STEP = 5000;

/** Empties a region's lightest route, again and again, until one takes more sweeps than the recipe allows. */
export class RouteEmptier implements RegionSolver {
  result: Routes | undefined;
  private readonly absenceSearch;

  /** It stops once the whole solution has `enough` routes. */
  constructor(
    private readonly search: RegionSearch,
    private readonly enough: number,
  ) {
    this.absenceSearch = createAbsenceSearch(search.engine, search.run.random);
  }

  *solve({ instance, start, expand, shortArc }: Subproblem, { sweeps, finishBy }: Recipe): Steps {
    const { search, absenceSearch } = this;
    const { engine, current, run, parameters } = search;
    const fewest = Math.max(start.length - (current.routeCount - this.enough), fewestRoutes(instance, start));
    this.result = undefined;
    // With no vehicle to spare, the engine keeps to the routes that it is given.
    yield* engine.load({ ...instance, vehicles: 0 });
    for (let routes = start; routes.length > fewest; ) {
      const byLoad = routes.toSorted((first, second) => routeLoad(instance, first) - routeLoad(instance, second));
      absenceSearch.begin(byLoad.slice(1));
      for (let steps = 0, isDone = false; !isDone; steps += STEPS_PER_BATCH) {
        if (steps > sweeps * instance.metric.size || search.progress >= finishBy) return;
        isDone = absenceSearch.advance(STEPS_PER_BATCH, parameters.finalTemperature * shortArc);
        run.budget.spend(TICKS_PER_STEP * STEPS_PER_BATCH);
        yield;
      }
      routes = engine.currentRoutes();
      this.result = expand(routes);
    }
  }
}
