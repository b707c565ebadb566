// The parts of the engine that depend on the data. They are chosen once for a run, so a plain instance pays for no others.

import type { Random } from "../../search/random.ts";
import { createPlaceFinder } from "./cheapest-place.ts";
import { createGreedyInsertion } from "./greedy-insertion.ts";
import type { LinkedRoutes } from "./linked-routes.ts";
import type { EngineParameters } from "./parameters.ts";
import { applyRules, type Constraint, type Fleet, type LoadConstraint, type ProposeMove, type Rules } from "./rules.ts";
import { createSmallMoves } from "./small-moves.ts";

export interface Parts {
  /** With operations that also keep the parts' own records. */
  routes: LinkedRoutes;
  fleet: Fleet;
  load: LoadConstraint;
  time: Constraint;
  /** Puts the removed customers back. It may give up once the result is sure to cost more than the allowance. */
  recreate(removedCount: number, allowance: number, seed: number): boolean;
  /** Inserts those of these customers that must be served, at any cost, and the others where that pays. */
  insertAll(customers: number[]): void;
  proposeMove: ProposeMove;
  /** The stop at which a customer's job is served, or else the customer. */
  servedAt(customer: number): number;
  /** What it would cost to leave out all that may be. A route's cost is less the prizes that it collects. */
  totalPrize(): number;
  /** Raises the prizes of the jobs that are left out, and returns a customer of each. */
  countAbsences?(): number[];
}

export type PartsMaker = (routes: LinkedRoutes, random: Random, parameters: EngineParameters) => Parts;

/** For one depot and one load, where every customer is served. */
export function partsOfRules(rules: Rules): PartsMaker {
  return (linked, random, parameters) => {
    const applied = applyRules(rules, linked, random);
    const { routes, load, time } = applied;
    const finder = createPlaceFinder(routes, applied, random, parameters);
    return {
      ...applied,
      ...createGreedyInsertion(routes, finder, random, time.insertionOrders),
      proposeMove: time.smallMoves?.(routes, load, random) ?? createSmallMoves(routes, applied, random),
      servedAt: (customer) => customer,
      totalPrize: () => 0,
    };
  };
}

/** Gives a function for the change in penalised cost since the last commit. */
export function costChangeOf({ routes, fleet, load, time }: Pick<Parts, "routes" | "fleet" | "load" | "time">) {
  const { changedRoutes, tally, committed } = routes;
  const { costOf } = fleet;
  const { penaltyChange: loadChange } = load;
  const { penaltyChange: timeChange } = time;
  return function costChange(): number {
    let change = 0;
    for (let index = 0; index < tally.changedRoutes; index++) {
      const route = changedRoutes[index];
      change += costOf(route) - costOf(committed(route)) + loadChange(route);
      change += timeChange(route);
    }
    return change;
  };
}
