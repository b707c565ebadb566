import type { Random } from "../../../common/search/random.ts";
import { isLighter, weightOf } from "../cover.ts";
import { type Cover, type Graph, INSIDE, NONE, OUTSIDE } from "../graph.ts";
import { Shortlist } from "./shortlist.ts";

const EFFORT_PER_ADVANCE = 50_000;
const TICKS_PER_EFFORT = 4;
const EFFORT_PER_STEP = 30;
/** An edge's weight grows by 1. Starting well above that keeps the search near the true weights for longer. */
const FIRST_EDGE_WEIGHT = 8;
/** Once the edges have gained this much on average, they keep only a share of it. */
const MOST_GAINED = 40;
const KEPT_SHARE = 0.3;
/** Moving a hub can uncover more edges, or free more vertices, than this. Choosing among them one by one would be quadratic. */
const MOST_COMPARED = 500;

/**
 * Takes vertices out of the cover and mends it greedily. Edges that stay uncovered gain weight, which steers later
 * choices, as in NuMVC (Cai and others, 2013) and DynWVC (Cai and others, 2018). Vertex weights must be above 0.
 */
export class EdgeWeighting {
  steps = 0;
  /** A whole cover between steps. */
  readonly cover: Cover;
  readonly bestCover: Cover;
  bestCost = 0.5;
  /** The vertices moved since the best cover, as far as they fit: a large graph cannot afford a copy at each gain. */
  private readonly trail: Int32Array;
  private trailLength = 0;
  /** By arc, so that a move reads them in order. */
  private readonly edgeWeight: Int32Array;
  /** The weight of a vertex's edges that no other vertex covers: the loss if it leaves the cover, or the gain if it enters. */
  private readonly score: Int32Array;
  /** A vertex may come back only after a neighbour has left. */
  private readonly mayEnter: Uint8Array;
  private readonly movedAt: Float64Array;
  private readonly shortlist: Shortlist;
  /** One arc of each uncovered edge. */
  private readonly uncovered: Int32Array;
  private uncoveredCount = 0;
  private cost = 0.5;
  private gainedWeight = 0;
  private effort = 0;

  constructor(
    private readonly graph: Graph,
    private readonly reverse: Int32Array,
    private readonly random: Random,
  ) {
    const { size, weight, neighbours } = graph;
    this.cover = new Uint8Array(size);
    this.bestCover = new Uint8Array(size);
    this.trail = new Int32Array(size >> 5);
    this.edgeWeight = new Int32Array(neighbours.length).fill(FIRST_EDGE_WEIGHT);
    this.score = new Int32Array(size);
    this.mayEnter = new Uint8Array(size);
    this.movedAt = new Float64Array(size);
    this.uncovered = new Int32Array(neighbours.length / 2);
    this.shortlist = new Shortlist({ cover: this.cover, score: this.score, weight, movedAt: this.movedAt });
  }

  /** The edges keep their weights. */
  restartFrom(start: Cover): void {
    this.cover.set(start);
    this.bestCover.set(start);
    this.cost = weightOf(this.graph, start);
    this.bestCost = this.cost;
    this.steps = 0;
    this.trailLength = 0;
    this.mayEnter.fill(1);
    for (let vertex = 0; vertex < start.length; vertex++) this.movedAt[vertex] = -1 - this.random.fraction();
    this.recount();
  }

  /** Goes on for a fraction of a millisecond, and returns the ticks spent. */
  advance(): number {
    const { shortlist } = this;
    shortlist.effort = 0;
    for (this.effort = 0; this.effort + shortlist.effort < EFFORT_PER_ADVANCE; this.effort += EFFORT_PER_STEP) {
      this.step();
    }
    if (this.gainedWeight > MOST_GAINED * this.uncovered.length) this.forget();
    return TICKS_PER_EFFORT * (this.effort + shortlist.effort);
  }

  private step(): void {
    const { shortlist } = this;
    this.steps++;
    let first = shortlist.leastLoss(Infinity);
    for (; this.score[first] === 0; first = shortlist.leastLoss(Infinity)) {
      this.remove(first);
      if (shortlist.length > MOST_COMPARED) this.removeAllRedundant();
    }
    if (isLighter(this.cost, this.bestCost)) this.keepAsBest();
    this.remove(first);
    const second = shortlist.leastLoss(this.steps - 1);
    if (second !== NONE) this.remove(second);
    if (this.uncoveredCount > MOST_COMPARED) this.coverInTurn();
    while (this.uncoveredCount > 0) {
      const added = this.mostGain(0, this.uncoveredCount);
      this.add(added);
      this.weighUncovered(added);
    }
  }

  private removeAllRedundant(): void {
    const { listed, length } = this.shortlist;
    for (const vertex of listed.subarray(0, length)) {
      if (this.score[vertex] === 0 && this.cover[vertex] === INSIDE) this.remove(vertex);
    }
  }

  private coverInTurn(): void {
    const { uncovered, cover, reverse } = this;
    const { neighbours } = this.graph;
    this.weighUncovered(NONE);
    for (let place = 0; place < this.uncoveredCount; place++) {
      const arc = uncovered[place];
      if (cover[neighbours[arc]] === OUTSIDE && cover[neighbours[reverse[arc]]] === OUTSIDE)
        this.add(this.mostGain(place, place + 1));
    }
    this.uncoveredCount = 0;
  }

  private keepAsBest(): void {
    const { cover, bestCover, trail, trailLength } = this;
    if (trailLength > trail.length) bestCover.set(cover);
    else for (let place = 0; place < trailLength; place++) bestCover[trail[place]] = cover[trail[place]];
    this.trailLength = 0;
    this.bestCost = this.cost;
  }

  private noteMove(vertex: number): void {
    const { start } = this.graph;
    if (this.trailLength < this.trail.length) this.trail[this.trailLength] = vertex;
    this.trailLength++;
    this.movedAt[vertex] = this.steps;
    this.effort += start[vertex + 1] - start[vertex];
  }

  /** The end of one of these uncovered edges with the most score for its weight; on a tie, the one that moved longest ago. */
  private mostGain(firstPlace: number, endPlace: number): number {
    const { uncovered, reverse, score, mayEnter, movedAt } = this;
    const { neighbours, weight } = this.graph;
    let chosen = NONE;
    let most = -1;
    for (let end = 2 * firstPlace; end < 2 * endPlace; end++) {
      const arc = uncovered[end >> 1];
      const vertex = neighbours[end & 1 ? reverse[arc] : arc];
      const use = (mayEnter[vertex] * score[vertex]) / weight[vertex];
      if (use < most || (use === most && movedAt[vertex] >= movedAt[chosen])) continue;
      most = use;
      chosen = vertex;
    }
    return chosen;
  }

  private add(vertex: number): void {
    const { score, edgeWeight, shortlist } = this;
    const { start, neighbours, weight } = this.graph;
    const { threshold } = shortlist;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const neighbour = neighbours[arc];
      score[neighbour] -= edgeWeight[arc];
      if (score[neighbour] <= threshold[neighbour]) shortlist.enter(neighbour);
    }
    if (score[vertex] <= threshold[vertex]) shortlist.enter(vertex);
    this.cover[vertex] = INSIDE;
    this.cost += weight[vertex];
    this.noteMove(vertex);
  }

  private remove(vertex: number): void {
    const { score, edgeWeight, cover, uncovered, mayEnter } = this;
    const { start, neighbours, weight } = this.graph;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const neighbour = neighbours[arc];
      score[neighbour] += edgeWeight[arc];
      if (cover[neighbour] === INSIDE) continue;
      uncovered[this.uncoveredCount++] = arc;
      mayEnter[neighbour] = 1;
    }
    cover[vertex] = OUTSIDE;
    mayEnter[vertex] = 0;
    this.cost -= weight[vertex];
    this.noteMove(vertex);
  }

  /** Drops the edges of the vertex just added from the uncovered ones, and raises the weights of the rest. */
  private weighUncovered(added: number): void {
    const { score, edgeWeight, uncovered, reverse } = this;
    const { neighbours } = this.graph;
    let kept = 0;
    for (let place = 0; place < this.uncoveredCount; place++) {
      const arc = uncovered[place];
      const head = neighbours[arc];
      const tail = neighbours[reverse[arc]];
      if (head === added || tail === added) continue;
      uncovered[kept++] = arc;
      edgeWeight[arc]++;
      edgeWeight[reverse[arc]]++;
      score[head]++;
      score[tail]++;
    }
    this.effort += 4 * this.uncoveredCount;
    this.uncoveredCount = kept;
    this.gainedWeight += kept;
  }

  private forget(): void {
    const { edgeWeight } = this;
    for (let arc = 0; arc < edgeWeight.length; arc++)
      edgeWeight[arc] = FIRST_EDGE_WEIGHT + KEPT_SHARE * (edgeWeight[arc] - FIRST_EDGE_WEIGHT);
    this.gainedWeight *= KEPT_SHARE;
    this.recount();
  }

  private recount(): void {
    const { score, edgeWeight, cover } = this;
    const { size, start, neighbours } = this.graph;
    score.fill(0);
    for (let vertex = 0; vertex < size; vertex++) {
      if (cover[vertex] === INSIDE) continue;
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) score[neighbours[arc]] += edgeWeight[arc];
    }
    this.shortlist.drawUp();
  }
}
