// What several solutions of one search share: arcs, which guide the anneals, and whole routes, which are recombined.

import type { Mining } from "../../search/preset.ts";
import type { Steps } from "../../search/steps.ts";
import { arcItems } from "../arc-items.ts";
import { type TypedRoute, typesFor } from "../fleet.ts";
import { isRouteFeasible, type Routes } from "../instance.ts";
import { Repartitioning } from "../partitioning/repartitioning.ts";
import { type PooledRoute, RoutePool } from "../partitioning/route-pool.ts";
import { PathMiner } from "../path-miner.ts";
import type { Recipe } from "./region-annealer.ts";
import type { RegionSearch } from "./region-search.ts";
import type { Subproblem } from "./subproblem.ts";
import { joined } from "./working-solution.ts";

/** Above this, mining the elite set would keep signals waiting. */
const LARGEST_MINED = 50_000;
/** This share of the regions follow the pattern. The others may overturn what the elite agrees on. */
const GUIDED_SHARE = 0.5;
/** A new best solution from the pool earns the work for this many more regions. */
const REWARD = 5;

export class RouteMining {
  private readonly miner: PathMiner;
  private readonly pool: RoutePool;
  private readonly repartitioning: Repartitioning;
  private pattern = new Set<number>();
  /** The work spent on recombining, less what its successes have earned. */
  private workOwed = 0;

  constructor(
    private readonly search: RegionSearch,
    private readonly mode: Exclude<Mining, "off">,
  ) {
    const { instance, run, parameters } = search;
    this.miner = new PathMiner(instance.metric, run.trace, parameters);
    this.pool = new RoutePool(instance, run.random, parameters.poolSize);
    this.repartitioning = new Repartitioning(this.pool, run, parameters);
  }

  /** Takes a round's result. */
  admit(routes: Routes, cost: number): void {
    if (cost === Infinity || this.search.customerCount > LARGEST_MINED) return;
    this.miner.elite.offer(routes, cost);
    const types = typesFor(this.search.instance, routes) ?? [];
    this.addToPool(routes.map((customers, index) => ({ customers, type: types[index] })));
  }

  /** Returns the number of its arcs. */
  takeNextPattern(): number {
    this.miner.mineIfChanged();
    this.pattern = new Set(this.miner.nextPattern()?.items);
    return this.pattern.size;
  }

  guidance(subproblem: Subproblem): Partial<Recipe> {
    const shared = this.search.run.random.chance(GUIDED_SHARE) ? this.sharedArcs(subproblem) : [];
    return { observe: this.observe, [this.mode === "reduce" ? "contracted" : "settled"]: shared };
  }

  /** Pools the routes that an anneal passes through. */
  readonly observe: Recipe["observe"] = (routes, share) => {
    const { partitionShare, poolFrom } = this.search.parameters;
    if (partitionShare > 0 && share >= poolFrom && this.search.customerCount <= LARGEST_MINED) this.addToPool(routes());
  };

  /** Repartitions regions of the current solution. It has a small share of the work, and more while it pays. */
  *recombine(): Steps {
    const { search, pool, repartitioning } = this;
    const { current, best, choice, run, parameters, team } = search;
    if (search.customerCount > LARGEST_MINED) return;
    while (this.workOwed < parameters.partitionShare * run.budget.work && current.spareVehicles >= 0) {
      const began = run.budget.work;
      search.hearFromTeam();
      const centre = 1 + run.random.below(search.customerCount);
      const routes = choice.wholeAround(centre, repartitioning.regionSize, search.unlessClaimed);
      if (current.costOf(routes) < Infinity) {
        const own = routes.map((route) => pool.add(route, current.typeOf(route)) as PooledRoute);
        const fleet = current
          .vehiclesLeftFor(routes)
          .map((count) => Math.min(count, search.customerCount, routes.length + current.spareVehicles));
        const chosen = yield* repartitioning.solve(own, pool.within(routes.flat()), fleet, parameters.regionSize);
        const taken = current.choose(current.partsAgainst(chosen.map(({ customers }) => customers)));
        team?.release(joined(taken).offered, 0);
        if (taken.length > 0) {
          const costBefore = best.cost;
          search.publish();
          if (best.cost < costBefore) this.workOwed -= REWARD * parameters.regionWork;
        }
      }
      this.workOwed += Math.max(1, run.budget.work - began);
      yield;
    }
  }

  private addToPool(routes: TypedRoute[]): void {
    const { pool, search } = this;
    for (const { customers, type } of routes)
      if (isRouteFeasible(search.instance, customers)) pool.add(customers, type);
    pool.trim();
  }

  /** The arcs of the region's routes that the pattern has too, as items of the subproblem. */
  private sharedArcs({ instance, start, expand }: Subproblem): number[] {
    const { metric } = this.search.instance;
    return start.flatMap((route) => {
      const [customers] = expand([route]);
      if (customers.length !== route.length) return [];
      const inWhole = arcItems(metric, [customers]);
      return [...arcItems(instance.metric, [route])].filter((_, place) => this.pattern.has(inWhole[place]));
    });
  }
}
