// Better solutions from the routes that anneals have passed through, as in HILS (Penna and others, 2019). It takes one
// region of a solution at a time, since the whole is too hard to solve exactly.

import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import { isDriven, type Plan } from "../plan.ts";
import type { PooledRoute, RoutePool } from "./route-pool.ts";
import { SetPartitioning } from "./set-partitioning.ts";

/** The work for one region, and the routes that it considers once the fleet is chosen. */
const REGION_WORK = 15;
const CORE_SIZE = 500;
/** A region grows after a search that ran to its end, and shrinks after one that did not. */
const FIRST_REGION = 60;
const SMALLEST_REGION = 20;
const REGION_GROWTH = 1.04;
const REGION_SHRINKAGE = 0.92;
/** The simplex method is dense, and so of no use above this. */
const MOST_ROWS = 250;
const TICKS_PER_POOLED_ROUTE = 150;
const LEAST_GAIN = 1e-9;

export class Repartitioning {
  /** The stops that the next region should have. */
  regionSize = FIRST_REGION;

  constructor(
    private readonly pool: RoutePool,
    private readonly run: Pick<Run<Plan>, "random" | "budget">,
  ) {}

  /** The cheapest of the pooled routes found that serve the customers of the current ones, within these vehicles of each type. */
  *solve(current: PooledRoute[], pooled: PooledRoute[], fleet: number[], largestRegion: number): Steps<PooledRoute[]> {
    const { budget } = this.run;
    const inside = pooled.filter(({ route }) => !isDriven(route) || fleet[route.type] > 0);
    const types = [...new Set(inside.map(({ route }) => route.type))].sort((low, high) => low - high);
    budget.spend(TICKS_PER_POOLED_ROUTE * pooled.length);
    const rowOf = this.rowsOf(inside);
    const resize = (factor: number) => {
      this.regionSize = Math.max(SMALLEST_REGION, Math.min(factor * this.regionSize, largestRegion));
    };
    if (rowOf.size + types.length > MOST_ROWS) {
      resize(REGION_SHRINKAGE);
      return current;
    }
    const candidates = inside.map(({ stops, route, cost }) => {
      return { customers: stops.flatMap((stop) => rowOf.get(stop) ?? []), type: types.indexOf(route.type), cost };
    });
    const cutoff = (1 - LEAST_GAIN) * current.reduce((sum, { cost }) => sum + cost, 0);
    const problem = {
      customerCount: rowOf.size,
      fleet: types.map((type) => fleet[type] ?? rowOf.size),
      candidates,
      cutoff,
      coreSize: CORE_SIZE,
      mostTicks: 1e6 * REGION_WORK,
    };
    const partitioning = new SetPartitioning(problem, budget);
    yield* partitioning.solve();
    for (const index of partitioning.promising) this.pool.refresh(inside[index]);
    resize(partitioning.isComplete ? REGION_GROWTH : REGION_SHRINKAGE);
    return partitioning.best?.map((index) => inside[index]) ?? current;
  }

  /** Customers that are on the same routes need one row between them. A set of routes is known by the sum of random keys. */
  private rowsOf(routes: PooledRoute[]): Map<number, number> {
    const routesOf = new Map<number, number>();
    for (const { stops: customers } of routes) {
      const key = this.run.random.below(2 ** 30) + 1;
      for (const customer of customers) routesOf.set(customer, (routesOf.get(customer) ?? 0) + key);
    }
    const representatives = new Map([...routesOf].map(([customer, key]) => [key, customer])).values();
    return new Map([...representatives].map((customer, row) => [customer, row]));
  }
}
