// A search in rounds of growing length, each of which anneals one solution region by region. Early rounds are wide: one
// long anneal for each large region. Later ones are narrow: many short anneals of small regions, guided by mining.

import type { Mining } from "../../search/preset.ts";
import type { Steps } from "../../search/steps.ts";
import { feasibleCost, type Routes } from "../instance.ts";
import { NarrowPasses } from "./narrow-pass.ts";
import type { RegionSearch } from "./region-search.ts";
import { type RoundPlan, RoundPlanner } from "./round-plan.ts";
import { RouteMining } from "./route-mining.ts";
import { widePass } from "./wide-pass.ts";

/** A fresh start spends this share of its round on one wide anneal. */
const FRESH_ANNEAL_SHARE = 0.3;
/** Routes are recombined after this share of a round. Earlier, the round's own worsenings would undo the gains. */
const RECOMBINING_FROM = 0.5;

export function* searchInRounds(search: RegionSearch, firstRoutes: Routes, mode: Mining): Steps {
  const { current, best, run, parameters } = search;
  const { budget, trace, others } = run;
  const planner = new RoundPlanner(parameters);
  const narrowPasses = new NarrowPasses(search);
  const mining = mode === "off" ? undefined : new RouteMining(search, mode);

  function* narrowRound(plan: RoundPlan, isFresh: boolean): Steps {
    const share = isFresh ? FRESH_ANNEAL_SHARE : 0;
    const finishBy = budget.progress + share * (plan.finishBy - budget.progress);
    if (isFresh) yield* widePass(search, { ...plan, sweeps: share * plan.sweeps, finishBy });
    if (mining && !isFresh) yield* mining.recombine();
    yield* narrowPasses.run(
      { ...plan, sweeps: (1 - share) * plan.sweeps },
      mining && ((subproblem) => mining.guidance(subproblem)),
      mining &&
        function* (passed) {
          if (passed > RECOMBINING_FROM) yield* mining.recombine();
        },
    );
  }

  for (let hasGained = true; ; ) {
    const plan = planner.next(budget.progress);
    const isFresh = !plan.isWide && !hasGained && !search.team && run.random.chance(parameters.freshShare);
    const costBefore = best.cost;
    for (const routes of others?.arrivals() ?? []) mining?.admit(routes, feasibleCost(search.instance, routes));
    const patternArcs = plan.isWide ? 0 : (mining?.takeNextPattern() ?? 0);
    search.beginRound(isFresh ? firstRoutes : best.routes);
    trace.endPhase("construct", current.cost);
    try {
      yield* plan.isWide ? widePass(search, plan, mining?.observe) : narrowRound(plan, isFresh);
    } finally {
      search.publish();
      trace.endPhase("anneal", current.cost);
      trace.endIteration({ start: isFresh || search.round === 1 ? "savings" : "member", patternArcs });
    }
    mining?.admit(current.routes, current.cost);
    if (!search.team) others?.share(current.routes);
    hasGained = best.cost < costBefore;
    yield;
  }
}
