import { NONE } from "../instance.ts";

/** The bookkeeping of Dijkstra's search over facilities. Most arcs that matter are 0 long, so those bypass the sorting. */
export class Frontier {
  readonly distance: Float64Array;
  /** On the way to a facility, goods go onto one arc and come off another of the same customer. */
  readonly gaining: Int32Array;
  readonly losing: Int32Array;
  /** The facilities whose distance is final, nearest first. */
  readonly settled: Int32Array;
  settledCount = 0;
  private taken = 0;
  private level = 0;
  /** The others that have been reached. */
  private readonly pending: Int32Array;
  private pendingCount = 0;

  constructor(size: number) {
    this.distance = new Float64Array(size).fill(Infinity);
    this.gaining = new Int32Array(size);
    this.losing = new Int32Array(size);
    this.settled = new Int32Array(size);
    this.pending = new Int32Array(size);
  }

  clear(): void {
    const { distance, settled, pending } = this;
    for (let place = 0; place < this.settledCount; place++) distance[settled[place]] = Infinity;
    for (let place = 0; place < this.pendingCount; place++) distance[pending[place]] = Infinity;
    this.settledCount = 0;
    this.pendingCount = 0;
    this.taken = 0;
    this.level = 0;
  }

  /** The distance must be less than the facility's so far. */
  reach(facility: number, distance: number, gaining: number, losing: number): void {
    if (distance === this.level) this.settled[this.settledCount++] = facility;
    else if (this.distance[facility] === Infinity) this.pending[this.pendingCount++] = facility;
    this.distance[facility] = distance;
    this.gaining[facility] = gaining;
    this.losing[facility] = losing;
  }

  /** The nearest facility not yet taken, if it is nearer than `bound`. */
  take(bound: number): number {
    if (this.taken === this.settledCount) this.settleNextLevel();
    return this.taken < this.settledCount && this.level < bound ? this.settled[this.taken++] : NONE;
  }

  /** Costs are integers and few levels are ever reached, so a scan beats a heap. */
  private settleNextLevel(): void {
    const { distance, pending, level } = this;
    let next = Infinity;
    for (let place = 0; place < this.pendingCount; place++) {
      if (distance[pending[place]] > level) next = Math.min(next, distance[pending[place]]);
    }
    let kept = 0;
    for (let place = 0; place < this.pendingCount; place++) {
      const facility = pending[place];
      if (distance[facility] === next) this.settled[this.settledCount++] = facility;
      else if (distance[facility] > next) pending[kept++] = facility;
    }
    this.pendingCount = kept;
    this.level = next;
  }
}
