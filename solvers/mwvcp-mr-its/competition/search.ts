// Exact reductions leave a kernel, on which an edge-weighting local search (DynWVC) restarts, ever longer. A mined
// pattern fixes vertices in the cover, after which the exact reductions apply again.

import type { Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { withBounding } from "../../../common/search/bounding.ts";
import type { Preset } from "../../../common/search/preset.ts";
import { type Run, runWithin } from "../../../common/search/run.ts";
import { completed, type Steps } from "../../../common/search/steps.ts";
import { greedyCover, verticesIn, weightOf } from "../cover.ts";
import { lowerBounds } from "../exact/clique-relaxation.ts";
import { presolve } from "../exact/presolve.ts";
import type { Cover, Graph } from "../graph.ts";
import { type CoverInstance, withoutLoops } from "../instance.ts";
import { CoverMethod } from "../method.ts";
import { chained } from "../reduction.ts";
import { Components, type SearchLength } from "./components.ts";
import { type CompetitionParameters, PARAMETERS } from "./parameters.ts";

/** The first search has this many steps a vertex. Each later one is longer than the last. */
const FIRST_STEPS = 5;
const GROWTH = 1.3;
/** The elite set is mined whenever it has changed. */
const STABILITY = { mineFrom: 0, idleRestarts: 0, mineBy: 0 };

class KernelSearch extends CoverMethod {
  private stepsPerVertex = FIRST_STEPS;

  constructor(
    whole: Graph,
    private readonly components: Components,
    private readonly run: Run<Cover>,
    private readonly parameters: CompetitionParameters,
  ) {
    super(whole);
  }

  *construct(graph: Graph): Steps<Cover> {
    yield;
    return yield* greedyCover(graph);
  }

  *improve(graph: Graph, start: Cover, { origin, report, offerToElite }: Stage<Cover>): Steps {
    if (origin === "reduced") return yield* this.solveReduced(graph, start, report);
    // The best cover changes little from one search to the next, so the elite set gets another.
    const lateCover = yield* this.components.searchFrom(start, this.searchLength(1), (best) =>
      report(best, weightOf(graph, best)),
    );
    offerToElite(lateCover, weightOf(graph, lateCover));
    this.stepsPerVertex *= GROWTH;
  }

  override reduce(pattern: MinedPattern<Cover>) {
    const reduction = super.reduce(pattern);
    return { ...reduction, start: reduction.project(pattern.holders[0]) };
  }

  /** What a pattern leaves is sparse, so that exact reductions get rid of much of it. */
  private *solveReduced(graph: Graph, start: Cover, report: Stage<Cover>["report"]): Steps {
    const length = this.searchLength(this.parameters.reducedLength);
    const { instance, expand, project, fixedCost } = yield* presolve(graph, this.run.budget, length.budgetShare);
    const components = yield* new Components(instance, this.run).divide();
    yield* components.searchFrom(project(start), length, (best) =>
      report(expand(best), weightOf(instance, best) + fixedCost),
    );
  }

  private searchLength(searches: number): SearchLength {
    return { stepsPerVertex: searches * this.stepsPerVertex, budgetShare: searches * this.parameters.searchShare };
  }
}

export const competition: Preset<CoverInstance, Cover, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 450,
  *search(instance, run, { parameters, mining, initial }) {
    const loopless = withoutLoops(instance);
    run.offer(loopless.expand(completed(greedyCover(loopless.instance))));
    yield;
    const kernel = chained(loopless, yield* presolve(loopless.instance, run.budget, parameters.presolveShare));
    const graph = kernel.instance;
    run.noteReduction({
      kind: "exact",
      sizeBefore: instance.graph.size,
      sizeAfter: graph.size,
      decided: kernel.decided,
    });
    const within = runWithin(run, kernel);
    const greedy = yield* greedyCover(graph);
    within.offer(greedy);
    if (graph.size === 0) return run.proveBound(run.bestCost);
    yield;
    const method = new KernelSearch(graph, yield* new Components(graph, run).divide(), within, parameters);
    // The parameter is a share of the vertices outside a cover; the elite set wants a share of those inside.
    const leastDifference = parameters.leastDifference * (graph.size / (verticesIn(greedy).length || 1) - 1);
    const settings = { ...parameters, mining, leastDifference, stability: STABILITY, resumeFrom: 0 };
    const search = multiStart(graph, method, within, { ...settings, initial: initial && kernel.project(initial) });
    // Exact reductions keep the optimum, so the kernel's bounds hold for the whole.
    yield* withBounding(
      search,
      lowerBounds(graph, run.budget, (bound) => run.proveBound(bound + kernel.fixedCost)),
      run,
    );
  },
};
