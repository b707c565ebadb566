import { type MiningSettings, PatternMiner } from "../mining/pattern-miner.ts";
import type { Trace } from "../search/trace.ts";
import { arcItems, pathsOf } from "./arc-items.ts";
import type { Routes } from "./instance.ts";
import type { Metric } from "./metric.ts";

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
