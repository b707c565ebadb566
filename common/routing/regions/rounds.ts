// A search in rounds of growing length, each of which anneals one solution region by region. Early rounds are wide: one
// long anneal for each large region. Later ones are narrow: many short anneals of small regions, guided by mining.

import type { Mining } from "../../search/preset.ts";
import type { Steps } from "../../search/steps.ts";
import type { Routes } from "../instance.ts";
import { NarrowPasses } from "./narrow-pass.ts";
import type { RegionParameters } from "./parameters.ts";
import type { RegionSearch } from "./region-search.ts";
import { type Advance, narrowSpans, type Span, wideSpans } from "./round-plan.ts";
import { RouteMining } from "./route-mining.ts";
import { SharedAnneal } from "./shared-anneal.ts";
import { isAnnealedWhole, widePass } from "./wide-pass.ts";
import { LEAST_GAIN, WorkingSolution } from "./working-solution.ts";

/** A fresh start spends this share of its round on one wide anneal. */
const FRESH_ANNEAL_SHARE = 0.3;
/** Routes are recombined after this share of a round. Earlier, the round's own worsenings would undo the gains. */
const RECOMBINING_FROM = 0.5;

export class Rounds {
  private readonly mining: RouteMining | undefined;
  private readonly parameters: RegionParameters;

  constructor(
    private readonly search: RegionSearch,
    /** Gives the routes that a round starts from when it starts afresh. */
    private readonly freshRoutes: () => Routes,
    mode: Mining,
  ) {
    this.mining = mode === "off" ? undefined : new RouteMining(search, mode);
    // A team improves one solution together, so none of its threads starts afresh.
    this.parameters = search.team ? { ...search.parameters, freshRounds: 0, freshShare: 0 } : search.parameters;
  }

  /** A solution that has had its wide rounds is not new. `began` is for a run that has so far done other work than rounds. */
  *run({ isNew = true, began = { progress: 0, sweeps: 0 } } = {}): Steps {
    if (isNew) yield* this.wideRounds();
    yield* this.narrowRounds(began);
  }

  private *wideRounds(): Steps {
    const { search, mining } = this;
    const { team } = search;
    const isShared = team && isAnnealedWhole(search) && SharedAnneal.suits(search, team);
    const shared = isShared ? new SharedAnneal(search, team, mining?.observe) : undefined;
    if (shared && team?.thread !== 0) return yield* shared.follow();
    // The last wide round is too long to be split, and so takes all of a lap where the narrow ones have the laps to come.
    const takesLap = search.run.budget.limits.lapWork !== undefined && !search.instance.minimisesRoutes;
    for (const span of wideSpans({ ...this.parameters, ...(takesLap && { wideShare: 1 }) }, search)) {
      const steps = shared ? shared.lead(span) : widePass(search, span, mining?.observe);
      yield* this.round(span.isFresh ? this.freshRoutes() : undefined, 0, steps);
      // Where the fleet is so tight that this anneal found no way back to its limits, a longer one would be lost too.
      if (search.instance.minimisesRoutes && !search.annealer.result) break;
    }
    shared?.end();
  }

  private *narrowRounds(began: Advance): Steps {
    const { search, mining, parameters } = this;
    const { best, run } = search;
    const passes = new NarrowPasses(search);
    let hasGained = true;
    for (const span of narrowSpans(parameters, search, began)) {
      const isFresh = !hasGained && run.random.chance(parameters.freshShare);
      const costBefore = best.cost;
      for (const routes of run.others?.arrivals() ?? [])
        mining?.admit(routes, new WorkingSolution(search.instance, routes).cost);
      const patternArcs = mining?.takeNextPattern() ?? 0;
      yield* this.round(isFresh ? this.freshRoutes() : undefined, patternArcs, this.narrowRound(passes, span, isFresh));
      hasGained = best.cost < costBefore * (1 - LEAST_GAIN);
    }
  }

  private *narrowRound(passes: NarrowPasses, span: Span, isFresh: boolean): Steps {
    const { search, mining } = this;
    const { progress } = search.run.budget;
    const share = isFresh ? FRESH_ANNEAL_SHARE : 0;
    const finishBy = progress + share * (span.finishBy - progress);
    if (isFresh) yield* widePass(search, { ...span, sweeps: share * span.sweeps, finishBy });
    else if (mining) yield* mining.recombine();
    yield* passes.run(
      { ...span, sweeps: (1 - share) * span.sweeps },
      mining && ((subproblem) => mining.guidance(subproblem)),
      mining &&
        function* (passed) {
          if (passed > RECOMBINING_FROM) yield* mining.recombine();
        },
    );
  }

  private *round(fresh: Routes | undefined, patternArcs: number, steps: Steps): Steps {
    const { search, mining } = this;
    const { current } = search;
    const { trace, others } = search.run;
    search.beginRound(fresh ?? search.best.routes);
    const isFresh = fresh !== undefined || search.round === 1;
    trace.endPhase("construct", current.feasibleCost);
    try {
      yield* steps;
    } finally {
      search.publish();
      trace.endPhase("improve", current.feasibleCost);
      trace.endIteration({ start: isFresh ? "constructed" : "resumed", patternArcs });
    }
    mining?.admit(current.routes, current.cost);
    if (!search.team) others?.share(current.routes);
    yield;
  }
}
