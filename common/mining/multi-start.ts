// Multi-start search, plain, with MDM (Plastino and others, 2014) or with MineReduce (Maia, Plastino and Penna, 2020).
import type { Run } from "../run/run.ts";
import { given, type Mining, type Steps } from "../run/solver.ts";
import type { Method, Stage } from "./method.ts";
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

type Origin = Stage<unknown>["origin"];

interface Costed<Solution> {
  solution: Solution;
  cost: number;
}

class MultiStart<Instance, Solution> {
  private readonly miner: PatternMiner<Solution> | undefined;
  private readonly watch = new StabilityWatch();
  private best: Costed<Solution> | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly method: Method<Instance, Solution>,
    private readonly run: Run<Solution>,
    private readonly settings: MultiStartSettings<Solution>,
  ) {
    if (settings.mining !== "off") this.miner = new PatternMiner((found) => method.itemsOf(found), run.trace, settings);
  }

  *search(): Steps {
    const { instance, method, run } = this;
    const { restarts, initial } = this.settings;
    if (initial) this.keep({ solution: initial, cost: method.costOf(instance, initial) });
    for (let done = 0; done < (restarts || Infinity); done++) {
      for (const solution of run.team?.arrivals() ?? [])
        this.keep({ solution, cost: method.costOf(instance, solution) });
      const progress = Math.max(run.budget.progress, restarts && done / restarts);
      yield* done === 0 && initial ? this.restart("resumed", given(initial)) : this.restartAt(progress);
      yield;
    }
  }

  private restartAt(progress: number): Steps {
    const { miner, method, settings, best } = this;
    const { stability, freshShare, reduceFrom = 0, resumeFrom = Infinity } = settings;
    if (miner && this.watch.isStable(stability, miner.elite.revision, progress)) miner.mineIfChanged();
    const isFresh = freshShare !== undefined && progress < LAST_FRESH && this.run.random.chance(freshShare);
    const pattern = isFresh ? undefined : miner?.nextPattern();
    if (pattern) {
      const reduces = settings.mining === "reduce" && progress >= reduceFrom;
      return reduces
        ? this.restart("expanded", this.solveReduced(pattern))
        : this.restart("seeded", method.seed(pattern));
    }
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
    if (this.keep(found)) this.run.team?.share(found.solution);
  }

  private *restart(origin: Origin, generation: Steps<Solution>): Steps {
    const { instance, method, run } = this;
    const nominate = (solution: Solution, cost: number) => this.admit({ solution, cost });
    try {
      const start = yield* generation;
      const best = { solution: start, cost: method.costOf(instance, start) };
      run.trace.endPhase(origin === "expanded" ? "expand" : "construct", best.cost);
      const report = this.reporter(best, 0, (solution) => solution);
      try {
        yield* method.improve(instance, start, { origin, report, nominate });
      } finally {
        run.trace.endPhase(origin === "expanded" ? "refine" : "improve", best.cost);
      }
      this.admit(best);
    } finally {
      run.trace.endIteration({ start: origin });
    }
  }

  /** Reduce, optimise, expand. */
  private *solveReduced(pattern: MinedPattern<Solution>): Steps<Solution> {
    const { method, run } = this;
    const { instance, fixedCost, expand, start: kept, decided } = method.reduce(pattern);
    run.noteReduction({
      kind: "mined",
      sizeBefore: method.sizeOf(this.instance),
      sizeAfter: method.sizeOf(instance),
      decided,
    });
    const start = kept ?? (yield* method.construct(instance));
    const best = { solution: start, cost: method.costOf(instance, start) };
    run.trace.endPhase("reduce", best.cost + fixedCost);
    const report = this.reporter(best, fixedCost, expand);
    try {
      yield* method.improve(instance, start, { origin: "reduced", report, nominate() {} });
    } finally {
      run.trace.endPhase("optimise", best.cost + fixedCost);
    }
    return expand(best.solution);
  }

  /** Offers the start to the run, then keeps each reported solution in `best` and offers that too. */
  private reporter(best: Costed<Solution>, fixedCost: number, expand: (solution: Solution) => Solution) {
    const report = (solution: Solution, cost: number): void => {
      best.solution = solution;
      best.cost = cost;
      if (cost + fixedCost < this.run.bestCost) this.run.offer(expand(solution));
    };
    report(best.solution, best.cost);
    return report;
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
