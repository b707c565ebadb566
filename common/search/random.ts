// The package's main entry would also load node:crypto, which delays the first solution.
import alea from "seedrandom/lib/alea.js";
import { geometricallyBetween } from "./anneal.ts";

/** Marsaglia's xorshift128: four words of state, and small enough to be inlined into hot loops. */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: bigint | number | string) {
    const source = alea(String(seed));
    // The lowest bit is set because a state of all zeros would never change.
    this.state = Int32Array.from({ length: 4 }, () => source.int32() | 1);
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    const { state } = this;
    const oldest = state[0] ^ (state[0] << 11);
    const newest = state[3];
    state[0] = state[1];
    state[1] = state[2];
    state[2] = newest;
    const word = newest ^ (newest >>> 19) ^ oldest ^ (oldest >>> 8);
    state[3] = word;
    return (word >>> 1) * 2 ** -31;
  }

  /** Uniform among 0 to `bound` - 1. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Exponential with mean 1. */
  exponential(): number {
    return -Math.log(1 - this.fraction());
  }

  /** Between two positive numbers, with a uniform logarithm. */
  logUniform(least: number, most: number): number {
    return geometricallyBetween(least, most, this.fraction());
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** An index, with a chance in proportion to its weight. */
  weighted(weights: number[]): number {
    let left = this.fraction() * weights.reduce((sum, weight) => sum + weight);
    let index = 0;
    while (index < weights.length - 1 && left >= weights[index]) left -= weights[index++];
    return index;
  }

  shuffle(items: number[] | Int32Array, count = items.length): void {
    for (let last = count - 1; last > 0; last--) {
      const chosen = this.below(last + 1);
      const item = items[chosen];
      items[chosen] = items[last];
      items[last] = item;
    }
  }
}
