import { EliteSet } from "../../common/mining/elite-set.ts";
import { largestMaximalItemsets, supportCount } from "../../common/mining/maximal-itemsets.ts";
import { arcItems, pathsOf } from "../../common/routing/arc-items.ts";
import type { Routes } from "../../common/routing/instance.ts";
import type { Metric } from "../../common/routing/metric.ts";
import type { Run } from "../../common/run/run.ts";

export interface MiningSettings {
  eliteSize: number;
  support: number;
  patterns: number;
}

/** Keeps an elite set of solutions, mines it on request, and hands out the patterns in turn as paths. */
export class PatternMiner {
  readonly elite: EliteSet<Routes>;
  private patterns: number[][] = [];
  private turn = 0;
  private minedRevision = 0;

  constructor(
    private readonly metric: Metric,
    private readonly run: Run<Routes>,
    private readonly settings: MiningSettings,
  ) {
    this.elite = new EliteSet(settings.eliteSize, (routes) => arcItems(metric, routes));
  }

  get hasPatterns(): boolean {
    return this.patterns.length > 0;
  }

  /** The next pattern's paths; none before the first mining. */
  nextPaths(): Routes {
    return this.hasPatterns ? pathsOf(this.metric, this.patterns[this.turn++ % this.patterns.length]) : [];
  }

  /** A pattern takes at least two solutions that agree. */
  mineIfChanged(): void {
    const { elite, settings } = this;
    if (elite.revision === this.minedRevision || elite.members.length < 2) return;
    this.minedRevision = elite.revision;
    const transactions = elite.members.map(({ items }) => items);
    const minSupport = Math.max(2, supportCount(settings.support, transactions.length));
    this.patterns = largestMaximalItemsets(transactions, minSupport, settings.patterns).map(({ items }) => items);
    this.run.trace.record("mine", {
      patterns: this.patterns.length,
      sizes: this.patterns.map((items) => items.length),
    });
  }
}
