// MDM-HGS (Maia, Plastino and Souza, 2022), on Vidal's hybrid genetic search (2022).

import { reduceAndSolve } from "../../../common/mining/mine-reduce.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { type ContractedPattern, contractPattern } from "../../../common/routing/contraction.ts";
import { startRouting } from "../../../common/routing/first-routes.ts";
import {
  allCustomers,
  nodeCount,
  type Routes,
  type RoutingInstance,
  totalLength,
} from "../../../common/routing/instance.ts";
import { fastDistance } from "../../../common/routing/metric.ts";
import { findNeighbours, type Neighbours } from "../../../common/routing/neighbours.ts";
import { PathMiner } from "../../../common/routing/path-miner.ts";
import type { Savings } from "../../../common/routing/savings.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { orderCrossover } from "./crossover.ts";
import { Individual } from "./individual.ts";
import { createLocalSearch, type LocalSearch, type MutualNeighbours, mutualNeighbours } from "./local-search.ts";
import { PARAMETERS, type PaperParameters, withThesisValues } from "./parameters.ts";
import { listSavings, savingsFromPaths } from "./pattern-savings.ts";
import { PenaltyControl } from "./penalty-control.ts";
import { Population } from "./population.ts";
import { mineWhenStable } from "./restart-mining.ts";
import { createRouteTable } from "./route-table.ts";
import { createSplit, type Split } from "./split.ts";

/** As in Vidal's HGS. */
const REPAIR_PENALTY_FACTOR = 10;
/** Smaller gains than this share of the cost are rounding errors, and do not put off a restart. */
const LEAST_IMPROVEMENT = 1e-10;
const TICKS_PER_INDIVIDUAL = 10_000;
const TICKS_PER_CUSTOMER = 200;
const TICKS_PER_SAVING = 25;

class GeneticSearch {
  private readonly split: Split;
  private readonly localSearch: LocalSearch;
  private readonly control: PenaltyControl;
  private best: Individual | undefined;
  private savings: Savings | undefined;

  constructor(
    private readonly instance: RoutingInstance,
    private readonly neighbours: Neighbours,
    mutual: MutualNeighbours,
    private readonly run: Run<Routes>,
    private readonly parameters: PaperParameters,
    private readonly miner?: PathMiner,
  ) {
    const distance = fastDistance(instance.metric);
    this.split = createSplit(instance, distance);
    this.localSearch = createLocalSearch(createRouteTable(instance, distance), mutual, run);
    this.control = new PenaltyControl(instance, parameters.feasibleShare);
  }

  *search(initial: Routes | undefined, reduces: boolean): Steps {
    const { parameters, miner } = this;
    const { trace, budget } = this.run;
    const afterRestart = miner && mineWhenStable(miner, budget, parameters);
    for (let restart = 1; restart <= (parameters.restarts || Infinity); restart++) {
      const population = new Population(parameters, this.control.penalties);
      try {
        if (initial && restart === 1) yield* this.educate(initial, population);
        const pattern = reduces && miner?.nextPattern();
        if (pattern) yield* this.startFromReduction(pattern, population);
        yield* this.populate(population);
        trace.endPhase("construct", population.bestCost);
        yield* this.evolve(population);
      } finally {
        trace.endPhase("evolve", population.bestCost);
        const seeded = miner?.hasPatterns ?? false;
        trace.endIteration({ start: seeded ? "seeded" : "constructed", seeded });
      }
      afterRestart?.(restart);
    }
  }

  /** MineReduce: the population's first member is the best of an evolution on the instance that a pattern leaves. */
  private startFromReduction(pattern: MinedPattern<Routes>, population: Population): Steps {
    return reduceAndSolve(this.instance, pattern, this.run, {
      sizeOf: nodeCount,
      reduce: (mined) => contractPattern(this.instance, mined),
      optimise: (reduction, run) => this.evolveReduced(reduction, run),
      refine: (expanded) => this.educate(expanded, population),
    });
  }

  private *evolveReduced({ instance, start }: ContractedPattern, run: Run<Routes>): Steps<Routes> {
    if (instance.metric.size <= 2) return start;
    const neighbours = yield* findNeighbours(instance.metric, this.parameters.neighbours, run.budget);
    const mutual = yield* mutualNeighbours(instance.metric.size, neighbours);
    const search = new GeneticSearch(instance, neighbours, mutual, run, this.parameters);
    const population = new Population(this.parameters, search.control.penalties);
    yield* search.populate(population);
    yield* search.evolve(population);
    run.trace.endPhase("optimise", population.bestCost);
    return search.best?.routes ?? start;
  }

  private *populate(population: Population): Steps {
    const { initialFactor, populationSize, randomShare } = this.parameters;
    const count = initialFactor * populationSize;
    const savingsCount = Math.round((1 - randomShare) * count);
    for (let made = 0; made < count; made++) {
      yield* this.educate(made < savingsCount ? yield* this.savingsRoutes() : this.randomRoutes(), population);
    }
  }

  private *evolve(population: Population): Steps {
    const { random } = this.run;
    for (let idle = 0; idle < this.parameters.idleIterations; idle++) {
      const costToBeat = population.bestCost * (1 - LEAST_IMPROVEMENT);
      const mother = population.selectParent(random);
      const father = population.selectParent(random);
      const tour = orderCrossover(mother.giantTour, father.giantTour, random);
      yield* this.educate(this.split(tour, this.control.penalties), population);
      if (population.bestCost < costToBeat) idle = -1;
    }
  }

  /** Improves the routes and adds them to the population, along with a repaired copy at times. */
  private *educate(routes: Routes, population: Population): Steps {
    const { instance, control } = this;
    const { penalties } = control;
    const offspring = new Individual(instance, yield* this.localSearch(routes, penalties));
    this.admit(offspring, population);
    if (!offspring.isFeasible && this.run.random.chance(this.parameters.repairChance)) {
      const strict = {
        load: REPAIR_PENALTY_FACTOR * penalties.load,
        duration: REPAIR_PENALTY_FACTOR * penalties.duration,
      };
      const repaired = new Individual(instance, yield* this.localSearch(offspring.routes, strict));
      if (repaired.isFeasible) this.admit(repaired, population);
    }
    if (control.observe(offspring)) population.penaltiesChanged();
    yield;
  }

  private admit(individual: Individual, population: Population): void {
    population.add(individual);
    this.run.budget.spend(TICKS_PER_INDIVIDUAL + TICKS_PER_CUSTOMER * this.instance.metric.size);
    if (!individual.isFeasible) return;
    if (individual.length < (this.best?.length ?? Infinity)) this.best = individual;
    const { instance, miner } = this;
    const { others } = this.run;
    for (const routes of others?.arrivals() ?? []) miner?.elite.offer(routes, totalLength(instance, routes));
    if (miner?.elite.offer(individual.routes, individual.length)) others?.share(individual.routes);
    if (individual.length < this.run.bestCost) this.run.offer(individual.routes);
  }

  private randomRoutes(): Routes {
    const tour = allCustomers(this.instance);
    this.run.random.shuffle(tour);
    return this.split(tour, this.control.penalties);
  }

  private *savingsRoutes(): Steps<Routes> {
    const { instance, run } = this;
    this.savings ??= yield* listSavings(instance, this.neighbours);
    run.budget.spend(TICKS_PER_SAVING * this.savings.amount.length);
    const routes = savingsFromPaths(instance, this.savings, this.miner?.nextPaths() ?? [], run.random);
    return routes.length <= instance.vehicles ? routes : this.split(routes.flat(), this.control.penalties);
  }
}

export const paper: Preset<RoutingInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 420,
  *search(instance, run, options) {
    const { metric } = instance;
    const mines = options.mining !== "off";
    const parameters = withThesisValues(options.parameters, metric.size, mines);
    const { neighbours } = yield* startRouting(instance, run, parameters.neighbours);
    if (metric.size <= 2) return;
    const miner = mines ? new PathMiner(metric, run.trace, parameters) : undefined;
    const mutual = yield* mutualNeighbours(metric.size, neighbours);
    yield* new GeneticSearch(instance, neighbours, mutual, run, parameters, miner).search(
      options.initial,
      options.mining === "reduce",
    );
  },
};
