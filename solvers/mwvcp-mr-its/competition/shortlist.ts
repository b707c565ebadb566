import { type Cover, INSIDE, NONE } from "../graph.ts";

/** The bar of a listed vertex, which no duty is under. */
const LISTED = -1;
/** The list is drawn up anew once this many entries for each vertex have been read, lest it grow long. */
const READS_PER_DRAWING = 60;
const LEAST_LISTED = 8;
/** In a larger graph, a sample sets the bar. */
const MOST_SORTED = 30_000;
const EFFORT_PER_SORTED = 20;
const MOST_DUTY = 2 ** 31 - 1;

/** What a search knows of each vertex. It changes the arrays, and the shortlist reads them. */
export interface Standing {
  cover: Cover;
  duty: Int32Array;
  weight: Float64Array;
  movedAt: Float64Array;
}

/** Finds the cover's vertex with the least duty for its weight, by listing the few whose ratio is under a bar. */
export class Shortlist {
  /** Whoever brings a vertex's duty down to this must call `enter`. */
  readonly bar: Int32Array;
  effort = 0;
  /** The first `length` entries. Some may have left the cover since. */
  readonly listed: Int32Array;
  length = 0;
  private readonly ratios: Float64Array;
  private readonly lightness: Float64Array;
  private highestRatio = 0;
  private reads = 0;

  constructor(private readonly standing: Standing) {
    const { weight } = standing;
    this.bar = new Int32Array(weight.length);
    this.listed = new Int32Array(weight.length);
    this.ratios = new Float64Array(weight.length);
    this.lightness = weight.map((value) => 1 / value);
  }

  enter(vertex: number): void {
    this.listed[this.length++] = vertex;
    this.bar[vertex] = LISTED;
  }

  /** Among those that last moved before a step; on a tie, the one that moved longest ago. */
  leastUseful(movedBefore: number): number {
    const found = this.reads < READS_PER_DRAWING * this.bar.length ? this.scan(movedBefore) : NONE;
    if (found !== NONE) return found;
    this.drawUp();
    return this.scan(movedBefore);
  }

  drawUp(): void {
    const { cover, duty } = this.standing;
    const { ratios, lightness, bar } = this;
    const stride = Math.ceil(cover.length / MOST_SORTED);
    let count = 0;
    for (let vertex = 0; vertex < cover.length; vertex += stride) {
      if (cover[vertex] === INSIDE) ratios[count++] = duty[vertex] * lightness[vertex];
    }
    const rank = Math.min(count, Math.ceil((LEAST_LISTED + Math.sqrt(count * stride) / 3) / stride));
    // The factor keeps rounding from shutting out the vertex that sets the bar.
    this.highestRatio = count === 0 ? Infinity : ratios.subarray(0, count).sort()[rank - 1] * (1 + 1e-9);
    this.length = 0;
    this.reads = 0;
    for (let vertex = 0; vertex < cover.length; vertex++) {
      bar[vertex] = this.barOf(vertex);
      if (cover[vertex] === INSIDE && duty[vertex] <= bar[vertex]) this.enter(vertex);
    }
    this.effort += EFFORT_PER_SORTED * count + 2 * cover.length;
  }

  private barOf(vertex: number): number {
    return Math.min(MOST_DUTY, this.highestRatio * this.standing.weight[vertex]) | 0;
  }

  private scan(movedBefore: number): number {
    const { cover, duty, movedAt, weight } = this.standing;
    const { listed, lightness, length, highestRatio } = this;
    let kept = 0;
    let least = Infinity;
    let chosen = NONE;
    for (let place = 0; place < length; place++) {
      const vertex = listed[place];
      if (cover[vertex] !== INSIDE || duty[vertex] > highestRatio * weight[vertex]) {
        this.bar[vertex] = this.barOf(vertex);
        continue;
      }
      listed[kept++] = vertex;
      const ratio = duty[vertex] * lightness[vertex];
      if (ratio > least || movedAt[vertex] >= movedBefore) continue;
      if (ratio === least && movedAt[vertex] >= movedAt[chosen]) continue;
      least = ratio;
      chosen = vertex;
    }
    this.length = kept;
    this.reads += length;
    this.effort += length;
    return chosen;
  }
}
