import type { Random } from "../../../common/search/random.ts";
import { mean } from "../../../common/statistics/ranks.ts";

/** After this many repeats in a row, most of the weight must be taken, and a scan of the rest is quicker. */
const MOST_REPEATS = 30;

/** Draws items in proportion to their weights, by Walker's alias method. */
export class Sampler {
  private readonly threshold: Float64Array;
  private readonly alias: Int32Array;
  private readonly isTaken: Uint8Array;

  constructor(private readonly weights: Float64Array) {
    const average = mean(weights);
    const threshold = new Float64Array(weights.length);
    const light: number[] = [];
    const heavy: number[] = [];
    this.alias = new Int32Array(weights.length);
    for (let item = 0; item < weights.length; item++) {
      threshold[item] = weights[item] / average;
      this.alias[item] = item;
      (threshold[item] < 1 ? light : heavy).push(item);
    }
    while (light.length > 0 && heavy.length > 0) {
      const [filled, giver] = [light.pop() as number, heavy[heavy.length - 1]];
      this.alias[filled] = giver;
      threshold[giver] -= 1 - threshold[filled];
      if (threshold[giver] < 1) light.push(heavy.pop() as number);
    }
    this.threshold = threshold;
    this.isTaken = new Uint8Array(weights.length);
  }

  /** How often each item comes in as many draws as there are items. */
  bootstrap(random: Random): Float64Array {
    const counts = new Float64Array(this.weights.length);
    for (let draws = counts.length; draws > 0; draws--) counts[this.draw(random)]++;
    return counts;
  }

  drawDistinct(count: number, random: Random): number[] {
    const { isTaken } = this;
    const chosen: number[] = [];
    while (chosen.length < count) {
      let item = this.draw(random);
      for (let repeats = 0; isTaken[item]; repeats++)
        item = repeats < MOST_REPEATS ? this.draw(random) : this.drawUntaken(random);
      isTaken[item] = 1;
      chosen.push(item);
    }
    for (const item of chosen) isTaken[item] = 0;
    return chosen;
  }

  private draw(random: Random): number {
    const point = random.fraction() * this.alias.length;
    const item = point | 0;
    return point - item < this.threshold[item] ? item : this.alias[item];
  }

  private drawUntaken(random: Random): number {
    const times = this.weights.map((weight, item) => (this.isTaken[item] ? Infinity : random.exponential() / weight));
    return times.indexOf(times.reduce((least, time) => Math.min(least, time)));
  }
}
