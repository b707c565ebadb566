import type { MinedPattern } from "../../common/mining/pattern-miner.ts";
import { pathsAlong } from "../../common/routing/arc-items.ts";
import { contractPaths } from "../../common/routing/contraction.ts";
import type { Routes, RoutingInstance } from "../../common/routing/instance.ts";
import { type Run, runWithin } from "../../common/run/run.ts";

/** Contracts a pattern's paths. A search of the smaller instance gets a run of its own, and a start that holds the pattern. */
export function reduceBy({ items, holders }: MinedPattern<Routes>, whole: RoutingInstance, run: Run<Routes>) {
  const contraction = contractPaths(whole, pathsAlong(whole.metric, holders[0], items));
  run.noteReduction({ kind: "mined", sizeBefore: whole.metric.size, sizeAfter: contraction.instance.metric.size });
  return { ...contraction, start: contraction.shrink(holders[0]), run: runWithin(run, contraction) };
}
