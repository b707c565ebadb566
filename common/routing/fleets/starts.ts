// The starts of a mixed fleet. Each fresh one guesses at another choice of vehicles.

import type { Run } from "../../search/run.ts";
import { firstRoutes } from "../first-routes.ts";
import type { Routes } from "../instance.ts";
import { type FleetInstance, fleetCost } from "./assignment.ts";
import { offerFirstSolution, withEveryCustomer } from "./first-routes.ts";
import { FleetChoice } from "./fleet-choice.ts";

/** How far a fresh start may stray from the fleet that seems cheapest. */
const FLEET_NOISE = 0.3;
/** The share of fresh starts whose dearest vehicles stay near the depot. */
const NEAR_SHARE = 0.6;

export function* fleetStarts(instance: FleetInstance, run: Run<Routes>) {
  const offered = yield* offerFirstSolution(instance, run);
  if (instance.metric.size <= 2) return undefined;
  const fleet = new FleetChoice(instance, yield* firstRoutes(instance, run), run.random);
  const startFrom = (guess: Routes) =>
    fleetCost(instance, guess) < Infinity ? guess : (offered?.routes ?? withEveryCustomer(instance, guess));

  function fresh(): Routes {
    const filled = fleet.fill(FLEET_NOISE);
    return startFrom(run.random.chance(NEAR_SHARE) ? fleet.refillFromDepot(filled) : filled);
  }

  return { first: startFrom(fleet.fill(0)), fresh };
}
