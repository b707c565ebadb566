import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { isLighter, verticesIn } from "../cover.ts";
import { type Cover, type Graph, INSIDE, NONE } from "../graph.ts";
import { MovingCover } from "./moving-cover.ts";
import type { PaperParameters } from "./parameters.ts";

/** A random tenure breaks cycles. */
const TENURE_SPREAD = 5;
const TICKS_PER_VERTEX = 3;
const VERTICES_PER_STEP = 500_000;

/** A move takes one vertex out of the cover, and brings in those of its neighbours that were outside. */
export class TabuSearch {
  readonly current: MovingCover;
  private readonly freeAt: Float64Array;
  private moves = 0;
  private scanned = 0;

  constructor(
    private readonly graph: Graph,
    start: Cover,
    private readonly run: Pick<Run<Cover>, "random" | "budget">,
    private readonly parameters: PaperParameters,
  ) {
    this.current = new MovingCover(graph, start);
    this.freeAt = new Float64Array(graph.size);
  }

  /** Moves until `beta` moves in a row bring no gain, or `isLate` says so, and keeps the best cover in `best`. */
  *descend(best: { cover: Cover; cost: number }, isLate: () => boolean): Steps {
    const { current, graph, run } = this;
    this.freeAt.fill(0);
    for (let idle = 0; ; idle++) {
      if (isLighter(current.cost, best.cost)) {
        best.cover.set(current.cover);
        best.cost = current.cost;
        idle = 0;
      }
      const vertex = idle < this.parameters.beta ? this.choose(best.cost) : NONE;
      run.budget.spend(TICKS_PER_VERTEX * (graph.size + 50));
      this.scanned += graph.size + 50;
      if (this.scanned > VERTICES_PER_STEP) {
        this.scanned = 0;
        yield;
        if (isLate()) return;
      }
      if (vertex === NONE) return;
      this.move(vertex);
    }
  }

  /** Takes a random share, a sixth to a third, of the cover's vertices out of it, one after another. */
  perturb(from: Cover): void {
    const { current } = this;
    const { random } = this.run;
    current.moveTo(from);
    const vertices = verticesIn(from);
    random.shuffle(vertices);
    for (const vertex of vertices.slice(0, Math.ceil(vertices.length / (3 + random.below(4))))) {
      if (current.cover[vertex] === INSIDE) current.release(vertex);
    }
  }

  private move(vertex: number): void {
    const { start, neighbours } = this.graph;
    this.moves++;
    for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
      if (this.current.cover[neighbours[arc]] === INSIDE) continue;
      this.freeAt[neighbours[arc]] = this.moves + this.parameters.tenure + this.run.random.below(TENURE_SPREAD + 1);
    }
    this.current.release(vertex);
  }

  /** The best move that is not tabu, or that gives a new best cover. */
  private choose(bestCost: number): number {
    const { freeAt, moves, current } = this;
    const { change } = current;
    const { size, weight } = this.graph;
    const aspiration = Math.min(0, bestCost - current.cost);
    const byRatio = this.run.random.chance(this.parameters.gamma);
    let chosen = NONE;
    let least = Infinity;
    for (let vertex = 0; vertex < size; vertex++) {
      const score = byRatio && change[vertex] > 0 ? change[vertex] / weight[vertex] : change[vertex];
      if (score >= least || (freeAt[vertex] > moves && change[vertex] >= aspiration)) continue;
      least = score;
      chosen = vertex;
    }
    return chosen;
  }
}
