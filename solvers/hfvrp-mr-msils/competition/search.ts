// The CVRP's search by regions, with a vehicle type for each route. A region has the vehicles that its routes hold and the
// spare ones. Each fresh start guesses at another fleet.

import { noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { mixedFleet } from "../../../common/routing/engine/mixed-fleet.ts";
import { steepOverload } from "../../../common/routing/engine/overload.ts";
import { firstRoutes } from "../../../common/routing/first-routes.ts";
import type { FleetInstance } from "../../../common/routing/fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { withAutomaticValues } from "../../../common/routing/regions/parameters.ts";
import { RegionSearch } from "../../../common/routing/regions/region-search.ts";
import { Rounds } from "../../../common/routing/regions/rounds.ts";
import type { Preset } from "../../../common/search/preset.ts";
import { offerFirstSolution, withEveryCustomer } from "../first-routes.ts";
import { feasibleCost } from "../instance.ts";
import { FleetChoice } from "./fleet-choice.ts";
import { PARAMETERS } from "./parameters.ts";

export const competition: Preset<FleetInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 320,
  *search(instance, run, { parameters: given, mining, initial }) {
    const { metric, types } = instance;
    const parameters = withAutomaticValues(given, metric.size);
    const first = yield* offerFirstSolution(instance, run);
    if (metric.size <= 2) return;
    const fleet = new FleetChoice(instance, yield* firstRoutes(instance, run), run.random);

    function startFrom(guess: Routes): Routes {
      return feasibleCost(instance, guess) < Infinity ? guess : (first?.routes ?? withEveryCustomer(instance, guess));
    }

    function freshRoutes(): Routes {
      const filled = fleet.fill(given.fleetNoise);
      return startFrom(run.random.chance(given.nearShare) ? fleet.refillFromDepot(filled) : filled);
    }

    const rules = { fleet: mixedFleet(types, given.fleetShare), load: steepOverload, time: noTimeLimit };
    const start = initial ?? startFrom(fleet.fill(0));
    const search = new RegionSearch(instance, start, rules, run, parameters, mining !== "off");
    yield* new Rounds(search, freshRoutes, mining).run();
  },
};
