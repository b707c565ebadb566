// Multi-start search, plain, with MDM (Plastino and others, 2014) or with MineReduce (Maia, Plastino and Penna, 2020).

import type { Mining } from "../search/preset.ts";
import type { Run } from "../search/run.ts";
import { given, type Steps } from "../search/steps.ts";
import { DisputedRegions } from "./disputed-regions.ts";
import type { EliteMember } from "./elite-set.ts";
import type { Method, Origin, Reduction } from "./method.ts";
import { reduceAndSolve } from "./mine-reduce.ts";
import { type MinedPattern, type MiningSettings, PatternMiner } from "./pattern-miner.ts";
import { type StabilityRule, StabilityWatch } from "./stability.ts";

export interface MultiStartSettings<Solution> extends MiningSettings {
  mining: Mining;
  stability: StabilityRule;
  /** With 0, restarts go on until the budget ends. */
  restarts: number;
  /** Until this share of the run, patterns only seed solutions, even where they are to reduce. */
  reduceFrom?: number;
  /** From this share of the run on, a restart without a pattern goes on from the best solution. */
  resumeFrom?: number;
  /** The share of restarts that construct a new solution in any case, to bring new items to the elite set. */
  freshShare?: number;
  /** The start of the first restart. */
  initial?: Solution;
}

/** After this share of the run, a new solution would come too late to be of use. */
const LAST_FRESH = 0.85;

/** What the trace calls the making of a start and the search from it, where that is not "construct" and "improve". */
const PHASES: Partial<Record<Origin, [string, string]>> = {
  reduced: ["reduce", "optimise"],
  expanded: ["expand", "refine"],
};

interface Costed<Solution> {
  solution: Solution;
  cost: number;
}

class MultiStart<Instance, Solution> {
  private readonly miner: PatternMiner<Solution> | undefined;
  private readonly watch = new StabilityWatch();
  private readonly regions: DisputedRegions<Solution> | undefined;
  /** Passes over the regions go on for as long as they gain, and then take turns with the other restarts. */
  private areRegionsDue = true;
  private best: Costed<Solution> | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly method: Method<Instance, Solution>,
    private readonly run: Run<Solution>,
    private readonly settings: MultiStartSettings<Solution>,
  ) {
    if (settings.mining !== "off") this.miner = new PatternMiner((found) => method.itemsOf(found), run.trace, settings);
    const itemsNear = method.itemsNear?.bind(method);
    this.regions =
      itemsNear && new DisputedRegions({ itemsOf: (found) => method.itemsOf(found), itemsNear }, run.random);
  }

  *search(): Steps {
    const { instance, method, run } = this;
    const { restarts, initial } = this.settings;
    if (initial) this.keep({ solution: initial, cost: method.costOf(instance, initial) });
    for (let done = 0; done < (restarts || Infinity); done++) {
      for (const solution of run.others?.arrivals() ?? [])
        this.keep({ solution, cost: method.costOf(instance, solution) });
      const progress = Math.max(run.budget.progress, restarts && done / restarts);
      yield* done === 0 && initial ? this.restart("resumed", given(initial)) : this.restartAt(progress);
      yield;
    }
  }

  private restartAt(progress: number): Steps {
    const { miner, regions, method, settings, best } = this;
    const { stability, freshShare, reduceFrom = 0, resumeFrom = Infinity } = settings;
    if (miner && this.watch.isStable(stability, miner.elite.revision, progress)) miner.mineIfChanged();
    const reduces = settings.mining === "reduce" && progress >= reduceFrom;
    if (regions && best && miner?.hasPatterns && reduces && this.areRegionsDue)
      return this.solveRegions(regions, miner.elite.members, best);
    this.areRegionsDue = true;
    const isFresh = freshShare !== undefined && progress < LAST_FRESH && this.run.random.chance(freshShare);
    const pattern = isFresh ? undefined : miner?.nextPattern();
    if (pattern && !reduces) return this.restart("seeded", method.seed(pattern));
    if (pattern) return this.restartReduced(pattern, (expanded) => this.improveWhole("expanded", expanded));
    if (best && !isFresh && progress >= resumeFrom) return this.restart("resumed", given(best.solution));
    return this.restart("constructed", method.construct(this.instance));
  }

  /** Tells whether the solution is the best so far, or enters the elite set. */
  private keep({ solution, cost }: Costed<Solution>): boolean {
    const isBest = cost < (this.best?.cost ?? Infinity);
    if (isBest) this.best = { solution, cost };
    return (cost < Infinity && this.miner?.elite.offer(solution, cost)) || isBest;
  }

  private admit(found: Costed<Solution>): void {
    if (this.keep(found)) this.run.others?.share(found.solution);
  }

  private *restart(origin: Origin, generation: Steps<Solution>): Steps {
    try {
      yield* this.improveWhole(origin, yield* generation);
    } finally {
      this.run.trace.endIteration({ start: origin });
    }
  }

  /** Only the result of the whole pass enters the elite set, which would otherwise fill with near copies of it. */
  private *solveRegions(
    regions: DisputedRegions<Solution>,
    elite: EliteMember<Solution>[],
    start: Costed<Solution>,
  ): Steps {
    const { instance, method } = this;
    let best = start;
    for (const pattern of regions.patterns(elite, () => best.solution)) {
      yield* this.restartReduced(pattern, function* (solution) {
        const cost = method.costOf(instance, solution);
        if (cost <= best.cost) best = { solution, cost };
        yield;
      });
    }
    this.areRegionsDue = best.cost < start.cost;
    if (this.areRegionsDue) this.admit(best);
    else regions.grow();
  }

  private *restartReduced(pattern: MinedPattern<Solution>, refine: (expanded: Solution) => Steps): Steps {
    const { method } = this;
    try {
      yield* reduceAndSolve(this.instance, pattern, this.run, {
        sizeOf: (instance) => method.sizeOf(instance),
        reduce: (mined) => method.reduce(mined),
        optimise: (reduction, run) => this.optimiseReduced(reduction, run),
        refine,
      });
    } finally {
      this.run.trace.endIteration({ start: "expanded" });
    }
  }

  private *optimiseReduced({ instance, start }: Reduction<Instance, Solution>, run: Run<Solution>): Steps<Solution> {
    return (yield* this.improve(instance, start ?? (yield* this.method.construct(instance)), "reduced", run)).solution;
  }

  private *improveWhole(origin: Origin, start: Solution): Steps {
    this.admit(yield* this.improve(this.instance, start, origin, this.run));
  }

  /** Runs the method's search, offering the run the start and each solution that is reported. Returns the last. */
  private *improve(instance: Instance, start: Solution, origin: Origin, run: Run<Solution>): Steps<Costed<Solution>> {
    const [before, after] = PHASES[origin] ?? ["construct", "improve"];
    const last = { solution: start, cost: this.method.costOf(instance, start) };
    const report = (solution: Solution, cost: number) => {
      Object.assign(last, { solution, cost });
      if (cost < run.bestCost) run.offer(solution);
    };
    const offerToElite = (solution: Solution, cost: number) => origin !== "reduced" && this.admit({ solution, cost });
    run.trace.endPhase(before, last.cost);
    report(start, last.cost);
    try {
      yield* this.method.improve(instance, start, { origin, report, offerToElite });
    } finally {
      run.trace.endPhase(after, last.cost);
    }
    return last;
  }
}

/** Restarts a method again and again, offering the run whatever is better than it has. */
export function multiStart<Instance, Solution>(
  instance: Instance,
  method: Method<Instance, Solution>,
  run: Run<Solution>,
  settings: MultiStartSettings<Solution>,
): Steps {
  return new MultiStart(instance, method, run, settings).search();
}
