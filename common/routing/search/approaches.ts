// All that the search takes from the kind of its instance: the engine's parts, the tuning, the first routes, and the way to
// remove routes. It is chosen once, from the data.

import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import { suitsChains } from "../chains/chain-annealer.ts";
import { limitedDuration, noTimeLimit } from "../engine/duration.ts";
import { mixedFleet } from "../engine/mixed-fleet.ts";
import { steepOverload } from "../engine/overload.ts";
import { type PartsMaker, partsOfRules } from "../engine/parts.ts";
import { uniformFleet } from "../engine/uniform-fleet.ts";
import { firstRoutes } from "../first-routes.ts";
import type { FleetInstance } from "../fleets/assignment.ts";
import { fleetStarts } from "../fleets/starts.ts";
import type { Routes, RoutingInstance } from "../instance.ts";
import { customersOf, type Plan, planOf } from "../plan.ts";
import type { RegionParameters, Tuning } from "../regions/parameters.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import { RouteRemoval } from "../route-removal/route-removal.ts";
import { partsOfSegments } from "../segments/parts.ts";
import { firstRoutes as firstTimedRoutes } from "../windows/first-routes.ts";
import { timeWarp } from "../windows/time-warp.ts";
import type { TimedInstance } from "../windows/time-windows.ts";
import { geometryOf } from "./geometry.ts";
import { insertionStarts } from "./insertion-starts.ts";
import { RouteShedding } from "./route-shedding.ts";
import { runOfRoutes } from "./runs.ts";
import {
  CONSTRAINED,
  FEWEST_CONSTRAINED,
  FEWEST_ROUTES,
  MIXED_FLEET,
  NO_GEOMETRY,
  PLAIN,
  ROUGH,
  WINDOWS,
} from "./tunings.ts";

/** A search at its first solution, and what gives it starts that owe nothing to the search so far. */
export interface Starts {
  search: RegionSearch;
  fresh(): Plan;
}

export interface Approach {
  tuning: Tuning;
  parts(parameters: RegionParameters): PartsMaker;
  /** Offers a solution before its first yield. It gives nothing where there is nothing to choose. */
  begin(run: Run<Plan>, searchFrom: (start: Plan) => RegionSearch, initial?: Plan): Steps<Starts | undefined>;
  /** Gives a function that makes a plan into one of fewer routes if it can, but of no fewer than `enough`. */
  removal?(search: RegionSearch, enough: () => number): (plan: Plan) => Steps<Plan>;
}

type RouteStarts = (run: Run<Routes>) => Steps<{ first: Routes; fresh(): Routes } | undefined>;

function beginningOf(instance: RoutingInstance, startsOf: RouteStarts): Approach["begin"] {
  return function* (run, searchFrom, initial) {
    const starts = yield* startsOf(runOfRoutes(instance, run));
    if (!starts || instance.metric.size <= 2) return undefined;
    return {
      search: searchFrom(initial ?? planOf(instance, starts.first)),
      fresh: () => planOf(instance, starts.fresh()),
    };
  };
}

function beginningAt(instance: RoutingInstance, build: (run: Run<Routes>) => Steps<Routes>): Approach["begin"] {
  return beginningOf(instance, function* (run) {
    const first = yield* build(run);
    return { first, fresh: () => first };
  });
}

function ofPlainFleet(instance: RoutingInstance): Approach {
  const time = instance.durationLimit < Infinity ? limitedDuration : noTimeLimit;
  return {
    tuning: { map: PLAIN, rough: ROUGH, none: suitsChains(instance) ? NO_GEOMETRY : ROUGH }[geometryOf(instance)],
    parts: () => partsOfRules({ fleet: uniformFleet, load: steepOverload, time }),
    begin: beginningAt(instance, (run) => firstRoutes(instance, run)),
  };
}

function ofMixedFleet(instance: FleetInstance): Approach {
  return {
    tuning: MIXED_FLEET,
    parts: ({ fleetShare }) =>
      partsOfRules({ fleet: mixedFleet(instance.types, fleetShare), load: steepOverload, time: noTimeLimit }),
    begin: beginningOf(instance, (run) => fleetStarts(instance, run)),
  };
}

function ofWindows(instance: TimedInstance): Approach {
  return {
    tuning: instance.minimisesRoutes ? FEWEST_ROUTES : WINDOWS,
    parts: () => partsOfRules({ fleet: uniformFleet, load: steepOverload, time: timeWarp }),
    begin: beginningAt(instance, (run) => firstTimedRoutes(instance, run)),
    removal({ run, parameters }, enough) {
      const removal = new RouteRemoval(instance, runOfRoutes(instance, run), enough, parameters.removalShare);
      return function* (plan) {
        return planOf(instance, yield* removal.remove(customersOf(plan)));
      };
    },
  };
}

function ofConstraints(instance: RoutingInstance): Approach {
  return {
    tuning: instance.minimisesRoutes ? FEWEST_CONSTRAINED : CONSTRAINED,
    parts: ({ fleetShare }) => partsOfSegments(fleetShare),
    begin: (run, searchFrom, initial) => insertionStarts(instance, run, searchFrom, initial),
    removal: (search) => new RouteShedding(search).remove,
  };
}

export function approachTo(instance: RoutingInstance): Approach {
  if (instance.constraints) return ofConstraints(instance);
  if (instance.sequencing) return ofWindows(instance as TimedInstance);
  return instance.types ? ofMixedFleet(instance as FleetInstance) : ofPlainFleet(instance);
}
