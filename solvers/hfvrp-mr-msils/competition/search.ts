import { annealFor, driverSettings } from "../../../common/mining/annealing-plan.ts";
import type { Method, Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { Annealer } from "../../../common/routing/annealing/annealer.ts";
import { surveyLandscape } from "../../../common/routing/annealing/landscape.ts";
import { createWalk, type Walk } from "../../../common/routing/annealing/walk.ts";
import { arcItems, pathsAlong, pathsOf, strippedToPattern } from "../../../common/routing/arc-items.ts";
import { contractPaths } from "../../../common/routing/contraction.ts";
import { startRouting } from "../../../common/routing/first-routes.ts";
import type { FleetInstance } from "../../../common/routing/fleet.ts";
import { allCustomers, type Routes } from "../../../common/routing/instance.ts";
import { findNeighbours, type Neighbours } from "../../../common/routing/neighbours.ts";
import type { Run } from "../../../common/run/run.ts";
import type { Preset, Steps } from "../../../common/run/solver.ts";
import { offerFirstSolution } from "../first-routes.ts";
import { feasibleCost, nodeCount } from "../instance.ts";
import { FleetChoice } from "./fleet-choice.ts";
import { type CompetitionParameters, PARAMETERS } from "./parameters.ts";

const NEIGHBOURS = 48;
const TICKS_PER_STEP = 3500;
/** The first anneal has this many steps a customer. Each from a new solution is then longer than the last. */
const FIRST_SWEEPS = 60;
const GROWTH = 2;
/** An anneal is not hurried below this many steps a customer: a large instance is better off with few long ones. */
const LEAST_SWEEPS = 3000;
const LOG_PRICE_RANGE = 1;
/** The last anneal leaves a little of the budget for its overtime. */
const LATEST_FINISH = 0.99;

class Annealing implements Method<FleetInstance, Routes> {
  readonly sizeOf = nodeCount;
  readonly costOf = feasibleCost;
  private readonly walks = new WeakMap<FleetInstance, Walk>();
  private readonly fleet: FleetChoice;
  private sweeps = FIRST_SWEEPS;
  private progressPerSweep = 0;

  constructor(
    private readonly whole: FleetInstance,
    private readonly neighbours: Neighbours,
    savingsRoutes: Routes,
    private readonly run: Run<Routes>,
    private readonly parameters: CompetitionParameters,
  ) {
    this.fleet = new FleetChoice(whole, savingsRoutes, run.random);
  }

  itemsOf(routes: Routes): Float64Array {
    return arcItems(this.whole.metric, routes);
  }

  *construct(): Steps<Routes> {
    yield;
    return this.fleet.fill(this.parameters.fleetNoise);
  }

  /** The customers off the pattern's paths are left for the anneal to insert. */
  *seed({ items, holders }: MinedPattern<Routes>): Steps<Routes> {
    yield;
    return strippedToPattern(holders[0], pathsOf(this.whole.metric, items));
  }

  reduce({ items, holders }: MinedPattern<Routes>) {
    const kept = items.filter(() => this.run.random.chance(this.parameters.contracted));
    const contraction = contractPaths(this.whole, pathsAlong(this.whole.metric, holders[0], kept));
    return { ...contraction, start: contraction.shrink(holders[0]) };
  }

  *improve(instance: FleetInstance, start: Routes, { origin, report }: Stage<Routes>): Steps {
    if (instance.metric.size <= 2) return;
    const { run, parameters, fleet } = this;
    const { budget } = run;
    const offer = (routes: Routes) => report(routes, feasibleCost(instance, routes));
    const outlet = {
      budget,
      offer,
      get bestCost() {
        return run.bestCost;
      },
    };
    const annealer = new Annealer(yield* this.walkOn(instance), outlet, instance.metric.size, TICKS_PER_STEP);
    const { length, heat, leavesStart } = annealFor(origin, parameters);
    const price = parameters.price * Math.exp(LOG_PRICE_RANGE * run.random.fraction());
    annealer.begin(start, { load: price * fleet.costPerDemand, duration: price });
    const began = budget.progress;
    const share = Math.max(parameters.annealShare, LEAST_SWEEPS * this.progressPerSweep);
    const annealed = yield* annealer.cool({
      steps: length * this.sweeps * this.whole.metric.size,
      finishBy: Math.min(LATEST_FINISH, began + length * share),
      hot: heat * fleet.arcCost,
      cold: parameters.cold * fleet.arcCost,
      seeds: Int32Array.from(allCustomers(instance)),
      violatedShare: parameters.violatedShare,
      leavesStart,
    });
    if (annealed) offer(annealed.routes);
    if (origin !== "constructed") return;
    this.sweeps *= GROWTH;
    this.progressPerSweep = ((budget.progress - began) * instance.metric.size) / annealer.steps;
  }

  private *walkOn(instance: FleetInstance): Steps<Walk> {
    const known = this.walks.get(instance);
    if (known) return known;
    const { budget, random } = this.run;
    const neighbours =
      instance === this.whole ? this.neighbours : yield* findNeighbours(instance.metric, NEIGHBOURS, budget);
    const landscape = yield* surveyLandscape(instance, neighbours, budget);
    const walk = createWalk(instance, landscape, random, { ...this.parameters, patternShare: 0 });
    this.walks.set(instance, walk);
    return walk;
  }
}

export const competition: Preset<FleetInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  *search(instance, run, { parameters, mining, initial }) {
    yield* offerFirstSolution(instance, run);
    if (instance.metric.size <= 2) return;
    const { neighbours, routes } = yield* startRouting(instance, run, NEIGHBOURS);
    const method = new Annealing(instance, neighbours, routes, run, parameters);
    yield* multiStart(instance, method, run, { ...driverSettings(parameters), mining, initial });
  },
};
