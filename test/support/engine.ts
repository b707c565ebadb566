import { limitedDuration, noTimeLimit } from "../../common/routing/engine/duration.ts";
import { mixedFleet } from "../../common/routing/engine/mixed-fleet.ts";
import { steepOverload } from "../../common/routing/engine/overload.ts";
import { ENGINE_PARAMETERS } from "../../common/routing/engine/parameters.ts";
import { partsOfRules } from "../../common/routing/engine/parts.ts";
import { createRuinAndRecreate } from "../../common/routing/engine/ruin-and-recreate.ts";
import { uniformFleet } from "../../common/routing/engine/uniform-fleet.ts";
import { Budget } from "../../common/search/budget.ts";
import { resolveParameters } from "../../common/search/parameters.ts";
import { completed } from "../../common/search/steps.ts";

export const engineParameters = (changes = {}) => ({
  ...resolveParameters(ENGINE_PARAMETERS),
  smallMoves: 2,
  ...changes,
});

export function rulesFor({ types, durationLimit }) {
  return {
    fleet: types ? mixedFleet(types, 0.5) : uniformFleet,
    load: steepOverload,
    time: durationLimit < Infinity ? limitedDuration : noTimeLimit,
  };
}

export function engineFor(instance, random, changes = {}, rules = rulesFor(instance)) {
  const engine = createRuinAndRecreate(instance, partsOfRules(rules), engineParameters(changes), {
    random,
    budget: new Budget({}),
  });
  completed(engine.load(instance));
  return engine;
}

/** Routes on the first type of vehicle. */
export const planWith = (routes) => routes.map((customers) => ({ type: 0, customers }));
