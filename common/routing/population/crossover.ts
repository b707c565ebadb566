// Annealing whose move is a crossover: a solution takes a few routes of others, and is repaired where they meet its own.

import type { Steps } from "../../search/steps.ts";
import type { RoutingInstance } from "../instance.ts";
import { filtered, type Plan, type Route } from "../plan.ts";
import { MOST_SEGMENT_STOPS } from "../regions/region-choice.ts";
import type { RegionSearch } from "../regions/region-search.ts";
import type { Subproblem } from "../regions/subproblem.ts";

/** A repair is a cool anneal of this many sweeps of the customers that moved, from this temperature in long arcs. */
const REPAIR = { sweeps: 2.4, temperature: 0.11, stages: 4 };
/** The share of repairs that should end within all limits, which the penalty is steered to. */
const FEASIBLE_SHARE = 0.6;
const PENALTY_DRIFT = 0.01;
const PENALTY_RANGE = { least: 0.3, most: 1000 };
/** Apart from its repair, an exchange takes as long as this many steps. */
const STEPS_PER_EXCHANGE = 4;
/** Loading a region takes time in the square of its size, so a larger one is searched for more sweeps. */
const sweepsFor = (size: number) => 4 + size / 60;
/** An exchange changes less than the anneal of a region, and so gets this share of its threshold. */
const THRESHOLD_SHARE = 0.6;

/** Routes of other solutions near a customer, and how many more routes than the current one their solution has. */
export type Donation = (customer: number, nearest: () => number[]) => { routes: Plan; moreRoutes: number } | undefined;

const isPosedAlike = (one: RoutingInstance, other: RoutingInstance) =>
  one.vehicles === other.vehicles && one.constraints?.isStrict === other.constraints?.isStrict;

export class RouteCrossover {
  private penalty = 2.5;
  /** The whole instance, as the engine was last given it. */
  private whole: RoutingInstance | undefined;

  constructor(private readonly search: RegionSearch) {}

  /** Changes the search's current solution. `threshold` is how much worse an exchange may make it, in arcs. */
  *exchange(donate: Donation, threshold: number): Steps {
    const { search } = this;
    const { current, engine, choice, run } = search;
    const routes = choice.wholeAround(1 + run.random.below(search.customerCount), MOST_SEGMENT_STOPS);
    if (routes.length < Math.min(2, current.routeCount) || current.stopCount(routes) < 2) return yield* search.idle();
    const { subproblem } = search.pose({ routes }, "none");
    const { instance, start, expand, customerAt, costPerDemand } = subproblem;
    const { size } = instance.metric;
    if (start.length === 0) return yield* search.idle();
    const isWhole = size > search.customerCount;
    if (!isWhole || engine.current.instance !== this.whole || !isPosedAlike(this.whole, instance))
      yield* engine.load(instance);
    this.whole = isWhole ? engine.current.instance : undefined;
    const penalty = this.penalty * search.parameters.initialPenalty;
    search.annealer.restart(start, { load: penalty * costPerDemand, time: penalty });

    const stopOf = new Map(customerAt.map((customer, stop) => [customer, stop]));
    const inRegion = (route: Route) => {
      const part = filtered(route, (customer) => stopOf.has(customer));
      return { ...part, customers: part.customers.map((customer) => stopOf.get(customer) as number) };
    };
    try {
      for (const lastStep = engine.state.steps + sweepsFor(size) * size; engine.state.steps < lastStep; ) {
        const stop = 1 + run.random.below(size - 1);
        const gift = donate(customerAt[stop], () => Array.from(engine.nearestTo(stop), (other) => customerAt[other]));
        const stepsBefore = engine.state.steps;
        if (gift) this.tryRoutes(gift.routes.map(inRegion), gift.moreRoutes, subproblem, THRESHOLD_SHARE * threshold);
        // A customer for whom nothing is given costs next to nothing.
        engine.state.steps += gift ? STEPS_PER_EXCHANGE : Number(run.random.chance(0.1));
        search.annealer.spendSteps(engine.state.steps - stepsBefore);
        if (engine.state.steps > stepsBefore) yield;
      }
    } finally {
      if (engine.state.bestCost < Infinity) search.adopt(expand(engine.bestRoutes()));
      search.publish();
    }
    search.adopt(expand(engine.currentRoutes()), () => Infinity);
  }

  private tryRoutes(
    given: Plan,
    moreRoutes: number,
    { longArc, shortArc, unitCost }: Subproblem,
    threshold: number,
  ): void {
    const { engine, run } = this.search;
    const { state, penalties } = engine;
    const { cost, violations } = state;
    const moved = engine.takeRoutes(given, moreRoutes);
    if (moved.length === 0) return;
    const allowed = cost + threshold * shortArc * unitCost * run.random.exponential();
    const temperature = REPAIR.temperature * run.random.logUniform(0.6, 1.6) * longArc * unitCost;
    const steps = Math.ceil((REPAIR.sweeps * moved.length) / REPAIR.stages);
    const isViolated = () => state.violations > violations;
    for (let left = REPAIR.stages - 1; left >= 0; left--)
      engine.advance(steps, (temperature * left) / (REPAIR.stages - 1), moved);
    const drifted = this.penalty * Math.exp(PENALTY_DRIFT * (FEASIBLE_SHARE - Number(!isViolated())));
    this.penalty = Math.min(PENALTY_RANGE.most, Math.max(PENALTY_RANGE.least, drifted));
    // A child that is worth it gets higher penalties until it keeps the limits.
    let boosts = 0;
    for (; boosts < REPAIR.stages && isViolated() && state.cost < allowed; boosts++) {
      penalties.boost(1);
      engine.advance(steps, 0, moved);
    }
    penalties.boost(-boosts);
    if (isViolated() || state.cost >= allowed) engine.backToCheckpoint();
    else engine.setCheckpoint();
  }
}
