import { anneal } from "../../../common/search/anneal.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { isLighter, merged, overwrite, partOf, weightOf, wholeCover } from "../cover.ts";
import { type Cover, componentsOf, type Graph, subgraph } from "../graph.ts";
import { EdgeWeighting } from "./edge-weighting.ts";
import { reverseArcs } from "./reverse-arcs.ts";

const TICKS_PER_ARC = 8;
/** Merging into the best cover reads the whole component, so a search does it once in this many steps for each vertex. */
const STEPS_BETWEEN_MERGES = 0.3;
const LEAST_STEPS_BETWEEN_MERGES = 2000;

/** A search ends at whichever comes first. */
export interface SearchLength {
  stepsPerVertex: number;
  budgetShare: number;
}

interface Component {
  vertices: Int32Array;
  graph: Graph;
  search: EdgeWeighting;
}

/** Searches a graph's components one by one. Its weights must be above 0. */
export class Components {
  /** Of all the covers seen, the best in each place. */
  readonly best: Cover;
  private readonly components: Component[] = [];

  constructor(
    private readonly whole: Graph,
    private readonly run: Pick<Run<Cover>, "random" | "budget">,
  ) {
    this.best = wholeCover(whole);
  }

  *divide(): Steps<this> {
    const { whole, run } = this;
    const scratch = new Int32Array(whole.size);
    for (const members of componentsOf(whole, wholeCover(whole))) {
      if (members.length === 0) yield;
      if (members.length <= 1) continue;
      const vertices = members.slice().sort();
      const graph = vertices.length === whole.size ? whole : subgraph(whole, vertices, scratch);
      yield;
      this.components.push({
        vertices,
        graph,
        search: new EdgeWeighting(graph, yield* reverseArcs(graph), run.random),
      });
      run.budget.spend(TICKS_PER_ARC * graph.neighbours.length);
    }
    this.components.sort((first, second) => first.graph.size - second.graph.size);
    return this;
  }

  /**
   * Searches from a cover, and returns a good one from late in the search. It reports `best` as the largest component gains, and
   * when it ends or is ended.
   */
  *searchFrom(start: Cover, length: SearchLength, report: (best: Cover) => void): Steps<Cover> {
    const { whole, components, best, run } = this;
    const late = start.slice();
    best.set(merged(whole, best, start));
    try {
      for (const component of components) {
        component.search.restartFrom(partOf(start, component.vertices));
        run.budget.spend(2 * TICKS_PER_ARC * component.graph.neighbours.length);
        yield* this.searchComponent(component, length, () => component === components.at(-1) && report(best.slice()));
        overwrite(late, component.vertices, component.search.bestCover);
      }
    } finally {
      report(best.slice());
    }
    return late;
  }

  private searchComponent(
    component: Component,
    { stepsPerVertex, budgetShare }: SearchLength,
    onGain: () => void,
  ): Steps {
    const { search, graph } = component;
    const schedule = {
      steps: stepsPerVertex * graph.size,
      budgetShare: (budgetShare * graph.size) / this.whole.size,
      forgetsStart: true,
      reportAfter: { steps: Math.max(LEAST_STEPS_BETWEEN_MERGES, STEPS_BETWEEN_MERGES * graph.size) },
    };
    return anneal({ state: search, advance: () => search.advance() }, schedule, this.run.budget, {
      report: () => this.mergeIntoBest(component) && onGain(),
    });
  }

  /** Tells whether `best` gained. */
  private mergeIntoBest({ vertices, graph, search }: Component): boolean {
    const before = partOf(this.best, vertices);
    const after = merged(graph, merged(graph, before, search.bestCover), search.cover);
    overwrite(this.best, vertices, after);
    this.run.budget.spend(3 * TICKS_PER_ARC * graph.size);
    return isLighter(weightOf(graph, after), weightOf(graph, before));
  }
}
