import { weightOf, wholeCover } from "../cover.ts";
import { type Cover, type Graph, INSIDE, OUTSIDE } from "../graph.ts";

/** A cover that knows what each move would cost. A move takes one vertex out, and brings its neighbours in. */
export class MovingCover {
  readonly cover: Cover;
  /** The change in cost if a vertex left the cover; Infinity for one that is outside. */
  readonly change: Float64Array;
  cost: number;

  constructor(
    private readonly graph: Graph,
    start: Cover,
  ) {
    this.cover = wholeCover(graph);
    this.change = graph.weight.map((weight) => -weight);
    this.cost = weightOf(graph, this.cover);
    this.moveTo(start);
  }

  moveTo(target: Cover): void {
    for (let vertex = 0; vertex < target.length; vertex++) {
      if (target[vertex] === this.cover[vertex]) continue;
      if (target[vertex] === OUTSIDE) this.release(vertex);
      else this.recall(vertex);
    }
  }

  release(vertex: number): void {
    const { change, cover } = this;
    const { weight, start, neighbours } = this.graph;
    const ownWeight = weight[vertex];
    const end = start[vertex + 1];
    for (let arc = start[vertex]; arc < end; arc++) {
      const neighbour = neighbours[arc];
      if (cover[neighbour] === OUTSIDE) this.recall(neighbour);
      change[neighbour] += ownWeight;
    }
    cover[vertex] = OUTSIDE;
    change[vertex] = Infinity;
    this.cost -= ownWeight;
  }

  private recall(vertex: number): void {
    const { change } = this;
    const { weight, start, neighbours } = this.graph;
    const ownWeight = weight[vertex];
    const end = start[vertex + 1];
    for (let arc = start[vertex]; arc < end; arc++) change[neighbours[arc]] -= ownWeight;
    this.cover[vertex] = INSIDE;
    change[vertex] = -ownWeight;
    this.cost += ownWeight;
  }
}
