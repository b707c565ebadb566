// Takes routes out of a solution, for the fewest vehicles or for a fleet that is too small for it. Two methods take turns:
// leaving customers absent does best where time binds, and annealing with a route fewer where the load does too.

import type { Attempt, RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { widePass } from "../../../common/routing/regions/wide-pass.ts";
import { geometricallyBetween } from "../../../common/search/anneal.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { RouteEmptier } from "./route-emptier.ts";

const FIRST_SWEEPS = 20;
const GROWTH = 1.5;
/** Short routes leave time for more customers, so each round begins with an anneal of this share of its sweeps. */
const ANNEALING_SHARE = 0.5;
const ANNEALED_SIZES = { least: 100, most: 600 };

/** Ends with `enough` routes, or after this share of the run if the fleet suffices by then. */
export function* removeRoutes(search: RegionSearch, enough: number, share: number): Steps {
  const { current, choice, parameters, run, customerCount } = search;
  const { initialTemperature: temperature } = parameters;
  const emptier = new RouteEmptier(search, enough);
  const finishBy = () => (current.spareVehicles < 0 ? 1 : share);
  const goesOn = () => current.routeCount > enough && search.progress < finishBy();

  /** Goes on until its regions have had as many customers as the instance, without a success. */
  function* pass(drawSize: () => number, attempt: Omit<Attempt, "region">): Steps {
    for (let inVain = 0; inVain < customerCount && goesOn(); ) {
      search.hearFromTeam();
      const size = Math.min(drawSize(), parameters.regionSize);
      const routes = choice.wholeAround(1 + run.random.below(customerCount), size, search.unlessClaimed);
      const routesBefore = current.routeCount;
      yield* search.attempt({ ...attempt, region: { routes } });
      if (current.routeCount < routesBefore) search.publish();
      if (current.routeCount === routesBefore || attempt.solver) inVain += size;
    }
  }

  const annealedSize = () => geometricallyBetween(ANNEALED_SIZES.least, ANNEALED_SIZES.most, run.random.fraction());
  for (let sweeps = FIRST_SWEEPS; goesOn(); sweeps *= GROWTH) {
    const recipeFor = () => ({ sweeps, finishBy: finishBy(), temperature, routePrice: 0 });
    search.beginRound(current.routes);
    yield* widePass(search, { sweeps: ANNEALING_SHARE * sweeps, finishBy: finishBy() });
    yield* pass(annealedSize, { recipeFor, change: "shed" });
    yield* pass(() => Infinity, { recipeFor, solver: emptier });
  }
  search.publish();
  run.trace.endPhase("remove", current.feasibleCost);
}
