import { type MiningSettings, PatternMiner } from "../../common/mining/pattern-miner.ts";
import { arcItems, pathsOf } from "../../common/routing/arc-items.ts";
import type { Routes } from "../../common/routing/instance.ts";
import type { Metric } from "../../common/routing/metric.ts";
import type { Trace } from "../../common/search/trace.ts";

/** Mines the arcs of routes, and hands out each pattern as paths. */
export class PathMiner extends PatternMiner<Routes> {
  constructor(
    private readonly metric: Metric,
    trace: Pick<Trace, "record">,
    settings: MiningSettings,
  ) {
    super((routes) => arcItems(metric, routes), trace, settings);
  }

  nextPaths(): Routes {
    const pattern = this.nextPattern();
    return pattern ? pathsOf(this.metric, pattern.items) : [];
  }
}
