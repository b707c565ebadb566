import { assignVehicles } from "../../../common/routing/fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { feasibleCost } from "../instance.ts";
import { type BundledInstance, keepsBundles, stopCount, stopsOn } from "./bundles.ts";
import type { CompetitionParameters } from "./parameters.ts";
import { growRegion } from "./region.ts";
import type { PooledRoute, RoutePool } from "./route-pool.ts";
import { SetPartitioning } from "./set-partitioning.ts";

/** In stops. A region grows after a search that ran to its end, and shrinks after one that did not. */
const FIRST_REGION = 60;
const SMALLEST_REGION = 20;
const REGION_GROWTH = 1.04;
const REGION_SHRINKAGE = 0.92;
/** The simplex method is dense, and so of no use above this. */
const LARGEST_REGION = 250;
const TICKS_PER_POOLED_ROUTE = 150;
const TICKS_PER_CUSTOMER = 3000;
const LEAST_GAIN = 1e-9;

/**
 * Builds better solutions from the routes that anneals have passed through, as in HILS (Penna and others, 2019). It
 * takes one region of a solution at a time, since the whole is too hard to solve exactly.
 */
export class Recombination {
  /** The work done so far. */
  work = 0;
  private regionSize = FIRST_REGION;

  constructor(
    private readonly pool: RoutePool,
    private readonly run: Run<Routes>,
    private readonly parameters: Pick<CompetitionParameters, "coreSize" | "regionWork">,
  ) {}

  /** Improves a feasible solution until the regions tried in vain add up to `rounds` times it, or `work` is done. */
  *improve(instance: BundledInstance, start: Routes, rounds: number, work: number): Steps<Routes> {
    const { run } = this;
    const began = run.budget.work;
    let routes = start;
    let cost = feasibleCost(instance, start);
    for (let tried = 0; tried < rounds * stopCount(instance) && run.budget.work < began + work; ) {
      tried += this.regionSize;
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
    const region = growRegion(instance, routes, pooled, this.regionSize, run.random);
    run.budget.spend(TICKS_PER_POOLED_ROUTE * all.length + TICKS_PER_CUSTOMER * instance.metric.size);
    yield;
    const kept = own.filter((_, index) => !region.has(index));
    const fleet = instance.types.map(({ count }) => count);
    for (const { type } of kept) fleet[type]--;
    const chosen = yield* this.partition(
      instance,
      own.filter((_, index) => region.has(index)),
      pooled,
      fleet,
    );
    return [...kept, ...chosen].map(({ customers }) => customers);
  }

  /** The cheapest pooled routes found that serve the same customers as the current ones. */
  private *partition(
    instance: BundledInstance,
    current: PooledRoute[],
    pooled: PooledRoute[],
    fleet: number[],
  ): Steps<PooledRoute[]> {
    const { coreSize, regionWork } = this.parameters;
    const stops = current.flatMap(({ customers }) => stopsOn(instance, customers));
    if (stops.length > LARGEST_REGION) return current;
    const rowOf = new Int32Array(instance.metric.size).fill(-1);
    for (const [row, stop] of stops.entries()) rowOf[stop] = row;
    const isInside = (customer: number) => rowOf[instance.headOf[customer]] >= 0;
    const inside = pooled.filter(({ customers, type }) => fleet[type] > 0 && customers.every(isInside));
    const candidates = inside.map(({ customers, type, cost }) => {
      return { customers: stopsOn(instance, customers).map((stop) => rowOf[stop]), type, cost };
    });
    const cutoff = (1 - LEAST_GAIN) * current.reduce((sum, { cost }) => sum + cost, 0);
    const problem = { customerCount: stops.length, fleet, candidates, cutoff, coreSize, mostTicks: 1e6 * regionWork };
    const partitioning = new SetPartitioning(problem, this.run.budget);
    yield* partitioning.solve();
    for (const index of partitioning.promising) this.pool.refresh(inside[index]);
    const resized = this.regionSize * (partitioning.isComplete ? REGION_GROWTH : REGION_SHRINKAGE);
    this.regionSize = Math.max(SMALLEST_REGION, Math.min(resized, LARGEST_REGION, stopCount(instance)));
    return partitioning.best?.map((index) => inside[index]) ?? current;
  }
}
