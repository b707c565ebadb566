// The routing search, with a vehicle type for each route. A region has the vehicles that its routes hold and the
// spare ones. Each fresh start guesses at another fleet.

import { noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { mixedFleet } from "../../../common/routing/engine/mixed-fleet.ts";
import { steepOverload } from "../../../common/routing/engine/overload.ts";
import { firstRoutes } from "../../../common/routing/first-routes.ts";
import type { FleetInstance } from "../../../common/routing/fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { createEvolution } from "../../../common/routing/population/evolution.ts";
import { withAutomaticValues } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import type { Preset } from "../../../common/search/preset.ts";
import { offerFirstSolution, withEveryCustomer } from "../first-routes.ts";
import { feasibleCost } from "../instance.ts";
import { FleetChoice } from "./fleet-choice.ts";
import { FLEET_TRAITS, PARAMETERS } from "./parameters.ts";

/** How far a fresh start may stray from the fleet that seems cheapest. */
const FLEET_NOISE = 0.3;
/** The share of fresh starts whose dearest vehicles stay near the depot. */
const NEAR_SHARE = 0.6;

export const competition: Preset<FleetInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 320,
  *search(instance, run, { parameters: given, mining, initial }) {
    const { metric, types } = instance;
    const parameters = withAutomaticValues(given, metric.size, FLEET_TRAITS);
    const first = yield* offerFirstSolution(instance, run);
    if (metric.size <= 2) return;
    const fleet = new FleetChoice(instance, yield* firstRoutes(instance, run), run.random);

    function startFrom(guess: Routes): Routes {
      return feasibleCost(instance, guess) < Infinity ? guess : (first?.routes ?? withEveryCustomer(instance, guess));
    }

    function freshRoutes(): Routes {
      const filled = fleet.fill(FLEET_NOISE);
      return startFrom(run.random.chance(NEAR_SHARE) ? fleet.refillFromDepot(filled) : filled);
    }

    const rules = { fleet: mixedFleet(types, given.fleetShare), load: steepOverload, time: noTimeLimit };
    const start = initial ?? startFrom(fleet.fill(0));
    const search = new RegionSearch(instance, start, rules, run, parameters, mining !== "off");
    yield* createEvolution(search, freshRoutes, mining)();
  },
};
