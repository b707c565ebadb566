// For the fewest vehicles: regions are annealed with a route fewer than they have, until the time warp is gone.

import type { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { fewestRoutes } from "../../../common/routing/regions/route-count.ts";
import { geometricallyBetween } from "../../../common/search/anneal.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { incompatibleCustomers } from "../fleet-bound.ts";
import type { VrptwInstance } from "../instance.ts";

const REGION_SIZES = { least: 100, most: 600 };
const FIRST_SWEEPS = 10;
/** Anneals grow by this factor for each time that they have been over all customers in vain. */
const GROWTH = 1.3;
const MOST_SWEEPS = 1000;

/** Ends at a lower bound on the routes, or at this progress of the run. */
export function* removeRoutes(instance: VrptwInstance, search: RegionSearch, finishBy: number): Steps {
  const { current, choice, parameters, run, customerCount } = search;
  const byLoad = fewestRoutes(instance, current.routes);
  const fewest = Math.max(byLoad, incompatibleCustomers(instance, byLoad + 1).length);
  search.beginRound(current.routes);
  for (let sweeps = FIRST_SWEEPS; current.routeCount > fewest && search.progress < finishBy; ) {
    search.hearFromTeam();
    const size = geometricallyBetween(REGION_SIZES.least, REGION_SIZES.most, run.random.fraction());
    const centre = 1 + run.random.below(customerCount);
    const routes = choice.wholeAround(centre, Math.min(size, parameters.regionSize), search.unlessClaimed);
    const routesBefore = current.routeCount;
    const recipe = {
      sweeps,
      finishBy,
      temperature: parameters.initialTemperature,
      routePrice: 0,
    };
    yield* search.attempt({ region: { routes }, change: "shed", recipeFor: () => recipe });
    if (current.routeCount < routesBefore) search.publish();
    else
      sweeps = Math.min(MOST_SWEEPS, geometricallyBetween(sweeps, GROWTH * sweeps, Math.min(1, size / customerCount)));
  }
  search.publish();
  run.trace.endPhase("remove", current.cost);
}
