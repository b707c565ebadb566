// The parts that search routes whose number is fixed, on the whole instance at once.

import type { Random } from "../../search/random.ts";
import type { Routes } from "../instance.ts";
import { planOf } from "../plan.ts";
import { scalesOf } from "../regions/subproblem.ts";
import type { TimedInstance } from "../windows/time-windows.ts";
import { createJournal } from "./journal.ts";
import { createMoves } from "./moves.ts";
import { createPenalty } from "./penalty.ts";
import { createPlacement } from "./placement.ts";
import type { Successors } from "./successors.ts";
import { createTwoWayRoutes, NONE, nodeOf } from "./two-way-routes.ts";

export type FleetEngine = ReturnType<typeof createFleetEngine>;

const TICKS_PER_VISIT = 8;
const TRIES_PER_NODE = 10;

export function createFleetEngine(instance: TimedInstance, mostRoutes: number, successors: Successors, random: Random) {
  const routes = createTwoWayRoutes(instance, mostRoutes);
  const penalty = createPenalty(routes);
  const placement = createPlacement(routes, penalty, successors, random);
  const journal = createJournal(routes, penalty);
  const tryMoves = createMoves(routes, penalty, journal, successors, random);
  const { routeOf, tally } = routes;
  /** The steps that try each customer once in each direction. */
  const sweepSteps = nodeOf(routes.size);
  const state = { steps: 0, node: nodeOf(1), arc: 0.5 };

  /** Starts from these routes, and takes its units from `typical` ones. */
  function reset(start: Routes, typical: Routes): void {
    const { longArc, shortArc, costPerDemand } = scalesOf(instance, { routes: planOf(instance, typical) });
    state.arc = Math.sqrt(longArc * shortArc);
    routes.reset(start);
    penalty.reset(state.arc, costPerDemand);
  }

  /** Tries moves under Metropolis's rule, at a temperature in arcs. Nodes come in order, which suits the cache. */
  function advance(steps: number, temperature: number, wantedReach = Infinity): void {
    const reach = Math.min(successors.width, Math.round(wantedReach)) | 0;
    const tries = Math.min(TRIES_PER_NODE, reach);
    let { node } = state;
    for (let left = steps; left > 0; left--) {
      node += 1 + random.below(3);
      if (node >= sweepSteps) node = nodeOf(1) + (node & 1);
      if (routeOf[node] !== NONE) tryMoves(node, tries, reach, temperature * state.arc * random.exponential());
    }
    state.node = node;
    state.steps += steps;
  }

  /** The work since the last call. */
  function takeTicks(): number {
    const ticks = TICKS_PER_VISIT * (tally.visits + 1);
    tally.visits = 0;
    return ticks;
  }

  return { routes, penalty, placement, journal, tryMoves, successors, state, sweepSteps, reset, advance, takeTicks };
}
