import { assignVehicles } from "../../../common/routing/fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { Repartitioning } from "../../../common/routing/partitioning/repartitioning.ts";
import type { PooledRoute, RoutePool } from "../../../common/routing/partitioning/route-pool.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { feasibleCost } from "../instance.ts";
import { type BundledInstance, keepsBundles, stopCount } from "./bundles.ts";
import type { CompetitionParameters } from "./parameters.ts";
import { growRegion } from "./region.ts";

/** In stops. */
const LARGEST_REGION = 250;
const TICKS_PER_CUSTOMER = 3000;
const LEAST_GAIN = 1e-9;

/** Repartitions the regions of a solution, with the vehicles that the rest of it leaves. */
export class Recombination {
  /** The work done so far. */
  work = 0;
  private readonly repartitioning: Repartitioning;

  constructor(
    private readonly pool: RoutePool,
    private readonly run: Run<Routes>,
    parameters: Pick<CompetitionParameters, "coreSize" | "regionWork">,
  ) {
    this.repartitioning = new Repartitioning(pool, run, parameters);
  }

  /** Improves a feasible solution until the regions tried in vain add up to `rounds` times it, or `work` is done. */
  *improve(instance: BundledInstance, start: Routes, rounds: number, work: number): Steps<Routes> {
    const { run } = this;
    const began = run.budget.work;
    let routes = start;
    let cost = feasibleCost(instance, start);
    for (let tried = 0; tried < rounds * stopCount(instance) && run.budget.work < began + work; ) {
      tried += this.repartitioning.regionSize;
      const found = yield* this.repartition(instance, routes);
      const foundCost = feasibleCost(instance, found);
      if (foundCost >= cost * (1 - LEAST_GAIN)) continue;
      [routes, cost, tried] = [found, foundCost, 0];
      run.offer(found);
    }
    this.work += run.budget.work - began;
    return routes;
  }

  private *repartition(instance: BundledInstance, routes: Routes): Steps<Routes> {
    const { pool, run } = this;
    pool.trim();
    const types = assignVehicles(instance, routes)?.types ?? [];
    const own = routes.map((route, index) => pool.add(route, types[index]) as PooledRoute);
    const all = pool.routes();
    const pooled = instance.paths.length > 0 ? all.filter(({ customers }) => keepsBundles(instance, customers)) : all;
    const region = growRegion(instance, routes, pooled, this.repartitioning.regionSize, run.random);
    run.budget.spend(TICKS_PER_CUSTOMER * instance.metric.size);
    yield;
    const kept = own.filter((_, index) => !region.has(index));
    const fleet = instance.types.map(({ count }) => count);
    for (const { type } of kept) fleet[type]--;
    const current = own.filter((_, index) => region.has(index));
    const chosen = yield* this.repartitioning.solve(
      current,
      pooled,
      fleet,
      Math.min(LARGEST_REGION, stopCount(instance)),
    );
    return [...kept, ...chosen].map(({ customers }) => customers);
  }
}
