import { DEPARTURE } from "../../../common/mining/anneal.ts";
import type { Run } from "../../../common/run/run.ts";
import type { Steps } from "../../../common/run/solver.ts";
import { isLighter, merged, overwrite, partOf, weightOf, wholeCover } from "../cover.ts";
import { type Cover, componentsOf, type Graph, subgraph } from "../graph.ts";
import { EdgeWeighting } from "./edge-weighting.ts";
import { reverseArcs } from "./reverse-arcs.ts";

const TICKS_PER_ARC = 8;
/** Taking stock reads the whole part, so a walk does it once in this many steps for each vertex. */
const STEPS_BETWEEN_STOCKS = 0.3;
const LEAST_STEPS_BETWEEN_STOCKS = 2000;

/** A walk ends at whichever comes first. */
export interface WalkLength {
  stepsPerVertex: number;
  budgetShare: number;
}

interface Part {
  vertices: Int32Array;
  graph: Graph;
  walk: EdgeWeighting;
}

/** Searches a graph's components one by one. Its weights must be above 0. */
export class Parts {
  /** Of all the covers seen, the best in each place. */
  readonly best: Cover;
  private readonly parts: Part[] = [];

  constructor(
    private readonly whole: Graph,
    private readonly run: Pick<Run<Cover>, "random" | "budget">,
  ) {
    this.best = wholeCover(whole);
  }

  *divide(): Steps<this> {
    const { whole, run } = this;
    const scratch = new Int32Array(whole.size);
    for (const component of componentsOf(whole, wholeCover(whole))) {
      const vertices = component.slice().sort();
      if (vertices.length === 1) continue;
      const graph = vertices.length === whole.size ? whole : subgraph(whole, vertices, scratch);
      yield;
      this.parts.push({ vertices, graph, walk: new EdgeWeighting(graph, yield* reverseArcs(graph), run.random) });
      run.budget.spend(TICKS_PER_ARC * graph.neighbours.length);
    }
    this.parts.sort((first, second) => first.graph.size - second.graph.size);
    return this;
  }

  /**
   * Walks from a cover, and returns a good one from late in the walk. It reports `best` as the largest part gains, and
   * when it ends or is ended.
   */
  *walkFrom(start: Cover, length: WalkLength, report: (best: Cover) => void): Steps<Cover> {
    const { whole, parts, best, run } = this;
    const late = start.slice();
    best.set(merged(whole, best, start));
    try {
      for (const part of parts) {
        part.walk.restartFrom(partOf(start, part.vertices));
        run.budget.spend(2 * TICKS_PER_ARC * part.graph.neighbours.length);
        yield* this.walkPart(part, length, () => part === parts.at(-1) && report(best.slice()));
        overwrite(late, part.vertices, part.walk.bestCover);
      }
    } finally {
      report(best.slice());
    }
    return late;
  }

  private *walkPart(part: Part, { stepsPerVertex, budgetShare }: WalkLength, onGain: () => void): Steps {
    const { budget } = this.run;
    const { walk, graph } = part;
    const began = budget.progress;
    const ownShare = (budgetShare * graph.size) / this.whole.size;
    const stockInterval = Math.max(LEAST_STEPS_BETWEEN_STOCKS, STEPS_BETWEEN_STOCKS * graph.size);
    let nextStock = stockInterval;
    try {
      for (let passed = 0, hasDeparted = false; passed < 1; ) {
        const departs: boolean = !hasDeparted && passed >= DEPARTURE;
        if (departs || walk.steps >= nextStock) {
          nextStock = walk.steps + stockInterval;
          if (this.takeStock(part)) onGain();
        }
        if (departs) walk.forgetBest();
        hasDeparted ||= departs;
        budget.spend(walk.advance());
        passed = Math.max(walk.steps / (stepsPerVertex * graph.size), (budget.progress - began) / ownShare);
        yield;
      }
    } finally {
      this.takeStock(part);
    }
  }

  /** Tells whether `best` gained. */
  private takeStock({ vertices, graph, walk }: Part): boolean {
    const before = partOf(this.best, vertices);
    const after = merged(graph, merged(graph, before, walk.bestCover), walk.cover);
    overwrite(this.best, vertices, after);
    this.run.budget.spend(3 * TICKS_PER_ARC * graph.size);
    return isLighter(weightOf(graph, after), weightOf(graph, before));
  }
}
