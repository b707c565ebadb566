import type { Trace } from "../search/trace.ts";
import { EliteSet } from "./elite-set.ts";
import { largestMaximalItemsets, supportCount } from "./maximal-itemsets.ts";

export interface MiningSettings {
  eliteSize: number;
  /** The share of the elite set that must hold a pattern. */
  support: number;
  /** How many patterns to mine. */
  patterns: number;
  /** Solutions that differ in no more than this share of their items count as one. */
  leastDifference?: number;
}

export interface MinedPattern<Solution> {
  items: number[];
  /** The elite solutions that have all the items, best first. */
  holders: Solution[];
}

/** Keeps an elite set of solutions, mines it on request, and hands out the patterns in turn. */
export class PatternMiner<Solution> {
  readonly elite: EliteSet<Solution>;
  private patterns: MinedPattern<Solution>[] = [];
  private turn = 0;
  private minedRevision = 0;

  constructor(
    itemsOf: (solution: Solution) => Float64Array,
    private readonly trace: Pick<Trace, "record">,
    private readonly settings: MiningSettings,
  ) {
    this.elite = new EliteSet(settings.eliteSize, itemsOf, settings.leastDifference);
  }

  get hasPatterns(): boolean {
    return this.patterns.length > 0;
  }

  /** There is none before the first mining. */
  nextPattern(): MinedPattern<Solution> | undefined {
    return this.hasPatterns ? this.patterns[this.turn++ % this.patterns.length] : undefined;
  }

  /** A pattern takes at least two solutions that agree. */
  mineIfChanged(): void {
    const { settings } = this;
    const { members, revision } = this.elite;
    if (revision === this.minedRevision || members.length < 2) return;
    this.minedRevision = revision;
    const transactions = members.map(({ items }) => items);
    const minSupport = Math.max(2, supportCount(settings.support, members.length));
    this.patterns = largestMaximalItemsets(transactions, minSupport, settings.patterns).map(({ items, holders }) => {
      return { items, holders: members.filter((_, index) => holders & (1 << index)).map(({ solution }) => solution) };
    });
    this.trace.record("mine", {
      patterns: this.patterns.length,
      sizes: this.patterns.map(({ items }) => items.length),
    });
  }
}
