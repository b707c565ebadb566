// Multi-start annealing by ruin and recreate (SISR). Each anneal's routes fill a pool, from which set partitioning picks
// better solutions. A mined pattern seeds an anneal, or bundles its paths so that the partitioning is smaller.

import { annealFor, driverSettings } from "../../../common/mining/annealing-plan.ts";
import type { Method, Origin, Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { arcItems, pathsAlong, strippedToPattern } from "../../../common/routing/arc-items.ts";
import { RouteAnnealer } from "../../../common/routing/engine/annealer.ts";
import { noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { mixedFleet } from "../../../common/routing/engine/mixed-fleet.ts";
import { linearOverload } from "../../../common/routing/engine/overload.ts";
import { unsettledCustomers } from "../../../common/routing/engine/pattern-use.ts";
import { createRuinAndRecreate, type RuinAndRecreate } from "../../../common/routing/engine/ruin-and-recreate.ts";
import { startRouting } from "../../../common/routing/first-routes.ts";
import type { FleetInstance } from "../../../common/routing/fleet.ts";
import type { Routes } from "../../../common/routing/instance.ts";
import { RoutePool } from "../../../common/routing/partitioning/route-pool.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { offerFirstSolution } from "../first-routes.ts";
import { feasibleCost } from "../instance.ts";
import { type BundledInstance, bundled, stopCount } from "./bundles.ts";
import { FleetChoice } from "./fleet-choice.ts";
import { type CompetitionParameters, PARAMETERS } from "./parameters.ts";
import { Recombination } from "./recombination.ts";

const TICKS_PER_STEP = 4500;
/** The first anneal has this many steps a customer. Each from a new solution is then longer than the last. */
const FIRST_SWEEPS = 60;
const GROWTH = 2;

/** The last anneal leaves a little of the budget for its overtime and for recombining. */
const LATEST_FINISH = 0.98;
/** Shares of the recombining work still unspent: first for an anneal's result, then for the best solution. */
const NEWCOMER_SHARE = 0.7;
const BEST_SHARE = 0.3;
/** Recombining ends once the regions tried in vain have covered the solution this many times. */
const ONE_ROUND = 1;

class Annealing implements Method<BundledInstance, Routes> {
  readonly sizeOf = stopCount;
  readonly costOf = feasibleCost;
  private readonly annealer: RouteAnnealer;
  private readonly fleet: FleetChoice;
  private readonly pool: RoutePool;
  private readonly recombination: Recombination;
  private readonly reducedRecombination: Recombination;
  /** Those of the pattern in use. */
  private paths: Routes = [];
  private best: Routes | undefined;
  private sweeps = FIRST_SWEEPS;
  private progressPerSweep = 0;

  constructor(
    private readonly whole: BundledInstance,
    private readonly engine: RuinAndRecreate,
    savingsRoutes: Routes,
    private readonly run: Run<Routes>,
    private readonly parameters: CompetitionParameters,
  ) {
    this.annealer = new RouteAnnealer(engine, run, TICKS_PER_STEP);
    this.fleet = new FleetChoice(whole, savingsRoutes, run.random);
    this.pool = new RoutePool(whole, run.random, parameters.poolSize);
    this.recombination = new Recombination(this.pool, run, parameters);
    this.reducedRecombination = new Recombination(this.pool, run, parameters);
  }

  itemsOf(routes: Routes): Float64Array {
    return arcItems(this.whole.metric, routes);
  }

  *construct(): Steps<Routes> {
    yield;
    const routes = this.fleet.fill(this.parameters.fleetNoise);
    return this.run.random.chance(this.parameters.nearShare) ? this.fleet.refillFromDepot(routes) : routes;
  }

  /** The customers off the pattern's paths are left for the anneal to insert. */
  *seed({ items, holders }: MinedPattern<Routes>): Steps<Routes> {
    yield;
    this.paths = pathsAlong(this.whole.metric, holders[0], items);
    return strippedToPattern(holders[0], this.paths);
  }

  /** Bundles only merge rows of the partitioning. Routes keep their customers, so nothing needs expanding. */
  reduce({ items, holders }: MinedPattern<Routes>) {
    const kept = items.filter(() => this.run.random.chance(this.parameters.contracted));
    this.paths = pathsAlong(this.whole.metric, holders[0], kept);
    return {
      instance: bundled(this.whole, this.paths),
      fixedCost: 0,
      expand: (routes: Routes) => routes,
      start: holders[0],
    };
  }

  /** A restart by a reduction comes here twice: "reduced", to recombine bundles, and then "expanded". */
  *improve(instance: BundledInstance, start: Routes, { origin, report, offerToElite }: Stage<Routes>): Steps {
    const { whole, parameters } = this;
    const send = (to: typeof report, routes: Routes) => to(routes, feasibleCost(whole, routes));
    if (origin === "reduced") {
      const work = parameters.reducedLength * this.spareWork();
      send(report, yield* this.reducedRecombination.improve(instance, start, ONE_ROUND, work));
      return;
    }
    if (origin === "expanded") send(offerToElite, this.keepIfBest(start));
    const annealed = yield* this.anneal(start, origin);
    if (!annealed) return;
    const polished = yield* this.recombination.improve(whole, annealed, ONE_ROUND, NEWCOMER_SHARE * this.spareWork());
    send(report, polished);
    this.keepIfBest(polished);
    this.best = yield* this.recombination.improve(whole, this.best as Routes, Infinity, BEST_SHARE * this.spareWork());
    send(offerToElite, this.best);
  }

  private keepIfBest(routes: Routes): Routes {
    if (!this.best || feasibleCost(this.whole, routes) < feasibleCost(this.whole, this.best)) this.best = routes;
    return routes;
  }

  private spareWork(): number {
    return (
      this.parameters.partitionShare * this.run.budget.work - this.recombination.work - this.reducedRecombination.work
    );
  }

  private *anneal(start: Routes, origin: Origin): Steps<Routes | undefined> {
    const { whole, engine, annealer, run, parameters, fleet } = this;
    const { budget, random } = run;
    const paths = origin === "expanded" || origin === "seeded" ? this.paths : [];
    const { length, temperature } = annealFor(origin, parameters);
    const penalty = parameters.initialPenalty * Math.exp(random.fraction());
    engine.usePattern(paths);
    annealer.begin(start, { load: penalty * fleet.costPerDemand, time: penalty });
    const began = budget.progress;
    const stepsBefore = engine.state.steps;
    const share = Math.max(parameters.annealShare, parameters.leastSweeps * this.progressPerSweep);
    const annealed = yield* annealer.cool({
      steps: length * this.sweeps * whole.metric.size,
      finishBy: Math.min(LATEST_FINISH, began + length * share),
      initialTemperature: temperature * fleet.arcCost,
      finalTemperature: parameters.finalTemperature * fleet.arcCost,
      // Ruins centre mostly on customers off the pattern's paths.
      seeds: unsettledCustomers(whole, paths, parameters.focus, random),
      violatedShare: parameters.violatedShare,
      forgetsStart: true,
      observe: (shareDone) => shareDone >= parameters.poolFrom && this.poolCurrentRoutes(),
    });
    if (origin === "constructed") {
      this.sweeps *= GROWTH;
      this.progressPerSweep = ((budget.progress - began) * whole.metric.size) / (engine.state.steps - stepsBefore);
    }
    return annealed?.routes;
  }

  private poolCurrentRoutes(): void {
    const { engine, pool } = this;
    pool.trim();
    for (const route of engine.currentRoutes()) pool.add(route, engine.typeServing(route[0]));
  }
}

export const competition: Preset<FleetInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  retired: ["reducedHeat"],
  *search(instance, run, { parameters, mining, initial }) {
    yield* offerFirstSolution(instance, run);
    if (instance.metric.size <= 2) return;
    const { neighbours, routes } = yield* startRouting(instance, run, parameters.neighbours);
    const rules = { fleet: mixedFleet(instance.types, parameters.fleetShare), load: linearOverload, time: noTimeLimit };
    const engine = createRuinAndRecreate(instance, rules, parameters, run);
    yield* engine.load(instance, neighbours);
    const whole = bundled(instance, []);
    const method = new Annealing(whole, engine, routes, run, parameters);
    yield* multiStart(whole, method, run, { ...driverSettings(parameters), mining, initial });
  },
};
