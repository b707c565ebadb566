import type { Random } from "../../../common/run/random.ts";
import { isLighter, weightOf } from "../cover.ts";
import { type Cover, type Graph, INSIDE, NONE, OUTSIDE } from "../graph.ts";
import { Shortlist } from "./shortlist.ts";

const EFFORT_PER_ADVANCE = 50_000;
const TICKS_PER_EFFORT = 4;
const EFFORT_PER_STEP = 30;
/** Urgency grows by 1. Starting well above that keeps the search near the true weights for longer. */
const FIRST_URGENCY = 8;
/** Once the edges have gained this much on average, they keep only a share of it. */
const MOST_GAINED = 40;
const KEPT_SHARE = 0.3;
/** Moving a hub can uncover more edges, or free more vertices, than this. Choosing among them one by one would be quadratic. */
const MOST_COMPARED = 500;

/**
 * Takes vertices out of the cover and mends it greedily. Edges that stay uncovered gain urgency, which steers later
 * choices, as in NuMVC (Cai and others, 2013) and DynWVC (Cai and others, 2018). Weights must be above 0.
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
  private readonly urgency: Int32Array;
  /** The urgency of a vertex's edges that no other vertex covers. */
  private readonly duty: Int32Array;
  /** A vertex may come back only after a neighbour has left. */
  private readonly mayEnter: Uint8Array;
  private readonly movedAt: Float64Array;
  private readonly shortlist: Shortlist;
  /** One arc of each uncovered edge. */
  private readonly uncovered: Int32Array;
  private uncoveredCount = 0;
  private cost = 0.5;
  private gainedUrgency = 0;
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
    this.urgency = new Int32Array(neighbours.length).fill(FIRST_URGENCY);
    this.duty = new Int32Array(size);
    this.mayEnter = new Uint8Array(size);
    this.movedAt = new Float64Array(size);
    this.uncovered = new Int32Array(neighbours.length / 2);
    this.shortlist = new Shortlist({ cover: this.cover, duty: this.duty, weight, movedAt: this.movedAt });
  }

  /** The edges keep their urgency. */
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

  /** From now on, the best cover is the best of those to come. */
  forgetBest(): void {
    this.bestCost = Infinity;
  }

  /** Goes on for a fraction of a millisecond, and returns the ticks spent. */
  advance(): number {
    const { shortlist } = this;
    shortlist.effort = 0;
    for (this.effort = 0; this.effort + shortlist.effort < EFFORT_PER_ADVANCE; this.effort += EFFORT_PER_STEP) {
      this.step();
    }
    if (this.gainedUrgency > MOST_GAINED * this.uncovered.length) this.forget();
    return TICKS_PER_EFFORT * (this.effort + shortlist.effort);
  }

  private step(): void {
    const { shortlist } = this;
    this.steps++;
    let first = shortlist.leastUseful(Infinity);
    for (; this.duty[first] === 0; first = shortlist.leastUseful(Infinity)) {
      this.remove(first);
      if (shortlist.length > MOST_COMPARED) this.removeAllRedundant();
    }
    if (isLighter(this.cost, this.bestCost)) this.keepAsBest();
    this.remove(first);
    const second = shortlist.leastUseful(this.steps - 1);
    if (second !== NONE) this.remove(second);
    if (this.uncoveredCount > MOST_COMPARED) this.coverInTurn();
    while (this.uncoveredCount > 0) {
      const added = this.mostUseful(0, this.uncoveredCount);
      this.add(added);
      this.urgeUncovered(added);
    }
  }

  private removeAllRedundant(): void {
    const { listed, length } = this.shortlist;
    for (const vertex of listed.subarray(0, length)) {
      if (this.duty[vertex] === 0 && this.cover[vertex] === INSIDE) this.remove(vertex);
    }
  }

  private coverInTurn(): void {
    const { uncovered, cover, reverse } = this;
    const { neighbours } = this.graph;
    this.urgeUncovered(NONE);
    for (let place = 0; place < this.uncoveredCount; place++) {
      const arc = uncovered[place];
      if (cover[neighbours[arc]] === OUTSIDE && cover[neighbours[reverse[arc]]] === OUTSIDE)
        this.add(this.mostUseful(place, place + 1));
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

  /** The end of one of these uncovered edges with the most duty for its weight; on a tie, the one that moved longest ago. */
  private mostUseful(firstPlace: number, endPlace: number): number {
    const { uncovered, reverse, duty, mayEnter, movedAt } = this;
    const { neighbours, weight } = this.graph;
    let chosen = NONE;
    let most = -1;
    for (let end = 2 * firstPlace; end < 2 * endPlace; end++) {
      const arc = uncovered[end >> 1];
      const vertex = neighbours[end & 1 ? reverse[arc] : arc];
      const use = (mayEnter[vertex] * duty[vertex]) / weight[vertex];
      if (use < most || (use === most && movedAt[vertex] >= movedAt[chosen])) continue;
      most = use;
      chosen = vertex;
    }
    return chosen;
  }

  private add(vertex: number): void {
    const { duty, urgency, shortlist } = this;
    const { start, neighbours, weight } = this.graph;
    const { bar } = shortlist;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const neighbour = neighbours[arc];
      duty[neighbour] -= urgency[arc];
      if (duty[neighbour] <= bar[neighbour]) shortlist.enter(neighbour);
    }
    if (duty[vertex] <= bar[vertex]) shortlist.enter(vertex);
    this.cover[vertex] = INSIDE;
    this.cost += weight[vertex];
    this.noteMove(vertex);
  }

  private remove(vertex: number): void {
    const { duty, urgency, cover, uncovered, mayEnter } = this;
    const { start, neighbours, weight } = this.graph;
    for (let arc = start[vertex], end = start[vertex + 1]; arc < end; arc++) {
      const neighbour = neighbours[arc];
      duty[neighbour] += urgency[arc];
      if (cover[neighbour] === INSIDE) continue;
      uncovered[this.uncoveredCount++] = arc;
      mayEnter[neighbour] = 1;
    }
    cover[vertex] = OUTSIDE;
    mayEnter[vertex] = 0;
    this.cost -= weight[vertex];
    this.noteMove(vertex);
  }

  /** Drops the edges of the vertex just added from the uncovered ones, and makes the rest more urgent. */
  private urgeUncovered(added: number): void {
    const { duty, urgency, uncovered, reverse } = this;
    const { neighbours } = this.graph;
    let kept = 0;
    for (let place = 0; place < this.uncoveredCount; place++) {
      const arc = uncovered[place];
      const head = neighbours[arc];
      const tail = neighbours[reverse[arc]];
      if (head === added || tail === added) continue;
      uncovered[kept++] = arc;
      urgency[arc]++;
      urgency[reverse[arc]]++;
      duty[head]++;
      duty[tail]++;
    }
    this.effort += 4 * this.uncoveredCount;
    this.uncoveredCount = kept;
    this.gainedUrgency += kept;
  }

  private forget(): void {
    const { urgency } = this;
    for (let arc = 0; arc < urgency.length; arc++)
      urgency[arc] = FIRST_URGENCY + KEPT_SHARE * (urgency[arc] - FIRST_URGENCY);
    this.gainedUrgency *= KEPT_SHARE;
    this.recount();
  }

  private recount(): void {
    const { duty, urgency, cover } = this;
    const { size, start, neighbours } = this.graph;
    duty.fill(0);
    for (let vertex = 0; vertex < size; vertex++) {
      if (cover[vertex] === INSIDE) continue;
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) duty[neighbours[arc]] += urgency[arc];
    }
    this.shortlist.drawUp();
  }
}
