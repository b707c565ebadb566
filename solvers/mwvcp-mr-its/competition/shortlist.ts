import { type Cover, INSIDE, NONE } from "../graph.ts";

/** The threshold of a listed vertex, which no score is under. */
const LISTED = -1;
/** The list is drawn up anew once this many entries for each vertex have been read, lest it grow long. */
const READS_PER_DRAWING = 60;
const LEAST_LISTED = 8;
/** In a larger graph, a sample sets the threshold. */
const MOST_SAMPLED = 30_000;
const EFFORT_PER_SAMPLED = 3;
const MOST_SCORE = 2 ** 31 - 1;

/** What a search knows of each vertex. It changes the arrays, and the shortlist reads them. */
export interface Standing {
  cover: Cover;
  score: Int32Array;
  weight: Float64Array;
  movedAt: Float64Array;
}

/** Counted from 1 for the least. The rank is low, so keeping the least few in order at the front is far quicker than a sort. */
function ratioOfRank(ratios: Float64Array, rank: number): number {
  ratios.subarray(0, rank).sort();
  for (let index = rank; index < ratios.length; index++) {
    const ratio = ratios[index];
    if (ratio >= ratios[rank - 1]) continue;
    let place = rank - 1;
    for (; place > 0 && ratios[place - 1] > ratio; place--) ratios[place] = ratios[place - 1];
    ratios[place] = ratio;
  }
  return ratios[rank - 1];
}

/** Finds the cover's vertex with the least score for its weight, by listing the few whose ratio is under a threshold. */
export class Shortlist {
  /** Whoever brings a vertex's score down to this must call `enter`. */
  readonly threshold: Int32Array;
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
    this.threshold = new Int32Array(weight.length);
    this.listed = new Int32Array(weight.length);
    this.ratios = new Float64Array(weight.length);
    this.lightness = weight.map((value) => 1 / value);
  }

  enter(vertex: number): void {
    this.listed[this.length++] = vertex;
    this.threshold[vertex] = LISTED;
  }

  /** Among those that last moved before a step; on a tie, the one that moved longest ago. */
  leastLoss(movedBefore: number): number {
    const found = this.reads < READS_PER_DRAWING * this.threshold.length ? this.scan(movedBefore) : NONE;
    if (found !== NONE) return found;
    this.drawUp();
    return this.scan(movedBefore);
  }

  drawUp(): void {
    const { cover, score } = this.standing;
    const { ratios, lightness, threshold } = this;
    const stride = Math.ceil(cover.length / MOST_SAMPLED);
    let count = 0;
    for (let vertex = 0; vertex < cover.length; vertex += stride) {
      if (cover[vertex] === INSIDE) ratios[count++] = score[vertex] * lightness[vertex];
    }
    const rank = Math.min(count, Math.ceil((LEAST_LISTED + Math.sqrt(count * stride) / 3) / stride));
    // The factor keeps rounding from shutting out the vertex that sets the threshold.
    this.highestRatio = count === 0 ? Infinity : ratioOfRank(ratios.subarray(0, count), rank) * (1 + 1e-9);
    this.length = 0;
    this.reads = 0;
    for (let vertex = 0; vertex < cover.length; vertex++) {
      threshold[vertex] = this.thresholdOf(vertex);
      if (cover[vertex] === INSIDE && score[vertex] <= threshold[vertex]) this.enter(vertex);
    }
    this.effort += EFFORT_PER_SAMPLED * count + 2 * cover.length;
  }

  private thresholdOf(vertex: number): number {
    return Math.min(MOST_SCORE, this.highestRatio * this.standing.weight[vertex]) | 0;
  }

  private scan(movedBefore: number): number {
    const { cover, score, movedAt, weight } = this.standing;
    const { listed, lightness, length, highestRatio } = this;
    let kept = 0;
    let least = Infinity;
    let chosen = NONE;
    for (let place = 0; place < length; place++) {
      const vertex = listed[place];
      if (cover[vertex] !== INSIDE || score[vertex] > highestRatio * weight[vertex]) {
        this.threshold[vertex] = this.thresholdOf(vertex);
        continue;
      }
      listed[kept++] = vertex;
      const ratio = score[vertex] * lightness[vertex];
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
