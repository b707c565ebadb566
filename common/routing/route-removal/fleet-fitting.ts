// Fits all customers into fewer routes. An anneal does most of that, and the ejection pool finds places for the few
// customers that it leaves too many.

import { geometricallyBetween } from "../../search/anneal.ts";
import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import type { Routes } from "../instance.ts";
import { createEjectionPool } from "./ejection-pool.ts";
import type { FleetEngine } from "./engine.ts";
import { annealFleet, anyStyle, overfill, quench, USUAL_STYLE } from "./fleet-anneal.ts";

export interface Attempt {
  /** The routes to anneal. The pool may open more, up to one fewer than there were. */
  routeCount: number;
  sweeps: number;
  /** The run's progress by which it must end. */
  finishBy: number;
}

/** The anneal leaves the rest of its time to the pool. */
const ANNEALING_SHARE = 0.85;
/** An anneal goes on from the last one, unless that ended with this many times the least excess. */
const WORST_RESUMED = 2;
/** The pool is tried on routes with up to this many times the least excess. */
const WORST_POOLED = 1.2;
/** At this weight, no move trades a limit for length. */
const FORBIDDING_WEIGHT = 1e6;
/**
 * The work that the pool may spend without getting smaller, as a share of the anneals': before it opens a route, the same
 * when its time is up, and once it may open no more.
 */
const PATIENCE = { opening: 0.05, overdue: 0.0025, last: 0.7 };
/** The pool starts cold, which keeps the routes short. Once it may open no route, they are shaken ever harder, and more. */
const SHAKING = { firstTemperature: 0.1, lastTemperature: 4, warmingShare: 0.5, fewestSteps: 10, mostSteps: 150 };
/** A pool that has grown by this many customers will not come back. */
const MOST_POOL_GROWTH = 40;
const QUENCH = { share: 0.05, mostSweeps: 50 };

export class FleetFitting {
  private readonly pool;
  /** The work since the pool was last tried, in counted seconds. */
  private annealSeconds = 0;
  /** For the number of routes that was last tried: the least excess of any anneal, and the routes to go on from. */
  private annealed: { leastExcess: number; routes: Routes } | undefined;

  constructor(
    private readonly engine: FleetEngine,
    private readonly run: Run<Routes>,
  ) {
    this.pool = createEjectionPool(engine, run.random);
  }

  /** Returns fewer routes that keep their limits, if it finds such. */
  *fit(start: Routes, { routeCount, sweeps, finishBy }: Attempt): Steps<Routes | undefined> {
    const { engine, run } = this;
    const { routes, penalty } = engine;
    const { budget, random } = run;
    const { progress, countedSeconds } = budget;
    const failed = this.annealed?.routes.length === routeCount ? this.annealed : undefined;
    yield* overfill(engine, failed?.routes ?? start, routeCount, budget);
    const annealBy = progress + ANNEALING_SHARE * (finishBy - progress);
    yield* annealFleet(engine, sweeps, annealBy, failed ? anyStyle(random) : USUAL_STYLE, budget);
    const excess = penalty.meanExcess();
    const leastExcess = Math.min(excess, failed?.leastExcess ?? Infinity);
    if (excess <= WORST_RESUMED * leastExcess) this.annealed = { leastExcess, routes: routes.currentRoutes() };
    this.annealSeconds += budget.countedSeconds - countedSeconds;
    if (excess > WORST_POOLED * leastExcess) {
      // A lucky anneal must not bar all later ones.
      if (this.annealed) this.annealed.leastExcess *= WORST_POOLED;
      return undefined;
    }

    const isFitted = yield* this.emptyPool(start.length - 1, this.annealSeconds, finishBy);
    this.annealSeconds = 0;
    if (!isFitted) return undefined;
    const fitted = routes.currentRoutes();
    run.offer(fitted);
    yield* quench(engine, Math.min(QUENCH.mostSweeps, QUENCH.share * sweeps), budget);
    return routes.isFeasible() ? routes.currentRoutes() : fitted;
  }

  private *emptyPool(mostRoutes: number, annealSeconds: number, finishBy: number): Steps<boolean> {
    const { engine, pool } = this;
    const { budget } = this.run;
    const { waiting } = pool;
    engine.penalty.setWeight(FORBIDDING_WEIGHT);
    pool.begin();
    const smallest = { size: Infinity, at: 0 };
    while (!pool.isEmpty()) {
      if (waiting.length < smallest.size) Object.assign(smallest, { size: waiting.length, at: budget.countedSeconds });
      const inVain = (budget.countedSeconds - smallest.at) / annealSeconds;
      const isOverdue = budget.progress >= finishBy;
      if (engine.routes.tally.routes >= mostRoutes) {
        if (inVain >= PATIENCE.last || isOverdue || waiting.length > smallest.size + MOST_POOL_GROWTH) return false;
        this.insertOne(Math.min(1, inVain / PATIENCE.last / SHAKING.warmingShare));
      } else if (inVain < (isOverdue ? PATIENCE.overdue : PATIENCE.opening)) this.insertOne(0);
      else {
        pool.openRoute();
        smallest.size = Infinity;
      }
      budget.spend(engine.takeTicks());
      yield;
    }
    return true;
  }

  /** `warmth` is from 0 to 1. */
  private insertOne(warmth: number): void {
    const { engine, pool } = this;
    const temperature = geometricallyBetween(SHAKING.firstTemperature, SHAKING.lastTemperature, warmth);
    pool.step(temperature * engine.state.arc);
    engine.advance(Math.round(geometricallyBetween(SHAKING.fewestSteps, SHAKING.mostSteps, warmth)), temperature);
  }
}
