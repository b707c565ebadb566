// What the members share: arcs, which guide the anneals (MDM and MineReduce), and whole routes, which are recombined.

import type { Mining } from "../../search/preset.ts";
import type { Steps } from "../../search/steps.ts";
import { arcItems } from "../arc-items.ts";
import { Repartitioning } from "../partitioning/repartitioning.ts";
import { type PooledRoute, RoutePool } from "../partitioning/route-pool.ts";
import { PathMiner } from "../path-miner.ts";
import { customersOf, isDriven, lossOf, type Plan, stopsOf } from "../plan.ts";
import type { Guidance } from "../regions/narrow-regions.ts";
import type { AnnealSettings } from "../regions/region-annealer.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import type { Subproblem } from "../regions/subproblem.ts";
import { joined, type WorkingSolution } from "../regions/working-solution.ts";
import type { Donation } from "./crossover.ts";
import type { Population } from "./population.ts";

/** Above this size, mining and pooling would keep signals waiting. */
const LARGEST_POOLED = 50_000;
/** The routes of an anneal are pooled from this share of it on. */
const POOLED_FROM = 0.3;
/** This share of the regions follow a pattern. The others may overturn what the members agree on. */
const GUIDED_SHARE = 0.7;
/** Where the members agree on more than this share of a region's arcs, too little is left to search. */
const MOST_SHARED = 0.85;
const SWEEPS_BETWEEN_MININGS = 50;

export class PopulationMining {
  private readonly pool: RoutePool;
  private readonly repartitioning: Repartitioning;
  private miner: PathMiner | undefined;
  private minedAt = 0;

  constructor(
    private readonly search: RegionSearch,
    private readonly population: Population,
    private readonly mode: Exclude<Mining, "off">,
  ) {
    const { instance, run, parameters } = search;
    this.pool = new RoutePool(instance, run.random, parameters.poolSize);
    this.repartitioning = new Repartitioning(this.pool, run);
  }

  /** Finds the largest sets of arcs that the best members share, and returns the size of the first. */
  mine(): number {
    const { instance, run, parameters, sweeps } = this.search;
    const { members } = this.population;
    this.minedAt = sweeps;
    this.miner = new PathMiner(instance.metric, run.trace, parameters);
    // The successive states of one solution share its mistakes, so a lone member is not mined.
    const mined = this.pools && members.length > 1 ? members : [];
    for (const { routes, cost } of mined) this.miner.elite.offer(customersOf(routes), cost);
    this.miner.mineIfChanged();
    return this.miner.nextPattern()?.items.length ?? 0;
  }

  /** Pools the routes of a member that has just been searched. */
  admit(member: WorkingSolution): void {
    if (this.population.size > 1) this.addToPool(member.routes);
  }

  readonly guidance: Guidance = (subproblem) => {
    const shared = this.search.run.random.chance(GUIDED_SHARE) ? this.sharedArcs(subproblem) : [];
    const isWorthwhile = shared.length < MOST_SHARED * subproblem.seeds.length;
    return { observe: this.observe, [this.mode === "reduce" ? "contracted" : "settled"]: isWorthwhile ? shared : [] };
  };

  /** Pools the routes that an anneal passes through. */
  readonly observe: AnnealSettings["observe"] = (routes, share) => {
    if (share >= POOLED_FROM && this.pools) this.addToPool(routes());
  };

  /** A route that an anneal or a member has had. */
  readonly donate: Donation = (customer) => {
    const route = this.pool.drawAt(customer, this.search.run.random)?.route;
    return route && { routes: [route], moreRoutes: 0 };
  };

  /** Chooses the best pooled routes for a region of the search's current solution. */
  *partition(): Steps {
    const { search, pool, repartitioning } = this;
    const { current, choice, run, parameters, team } = search;
    const centre = 1 + run.random.below(search.customerCount);
    const region = this.pools ? choice.wholeAround(centre, repartitioning.regionSize, search.unlessClaimed) : [];
    const routes = region.filter((route) => lossOf(search.instance, [route]) === 0);
    yield* search.idle();
    if (routes.length === 0 || current.spareVehicles < 0 || current.costOf(routes) === Infinity) return;
    const own = routes.map((route) => pool.add(route) as PooledRoute);
    const stops = routes.flatMap((route) => stopsOf(search.instance, route));
    const fleet = current
      .vehiclesLeftFor(routes)
      .map((count) => Math.min(count, search.customerCount, routes.length + current.spareVehicles));
    const chosen = yield* repartitioning.solve(own, pool.within(stops), fleet, parameters.regionSize);
    const taken = current.choose(current.partsAgainst(chosen.map(({ route }) => route)));
    team?.release(joined(taken).offered, 0);
    if (taken.length > 0) search.publish();
  }

  get pools(): boolean {
    return this.search.customerCount <= LARGEST_POOLED;
  }

  private addToPool(routes: Plan): void {
    for (const route of this.pools ? routes : []) if (isDriven(route)) this.pool.add(route);
    this.pool.trim();
  }

  /** The arcs of the region's routes that the next pattern has too, as items of the subproblem. */
  private sharedArcs({ instance, start, customerAt, seeds }: Subproblem): number[] {
    const { search } = this;
    if (search.sweeps >= this.minedAt + SWEEPS_BETWEEN_MININGS) this.mine();
    const pattern = new Set(this.miner?.nextPattern()?.items);
    const isSeed = new Set(seeds);
    return (pattern.size > 0 ? customersOf(start) : []).flatMap((route) => {
      if (!route.every((stop) => isSeed.has(stop))) return [];
      const inWhole = arcItems(search.instance.metric, [route.map((stop) => customerAt[stop])]);
      return [...arcItems(instance.metric, [route])].filter((_, place) => pattern.has(inWhole[place]));
    });
  }
}
