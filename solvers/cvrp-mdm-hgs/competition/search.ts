import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { Annealer, type Schedule } from "../../../common/routing/annealing/annealer.ts";
import type { Prices } from "../../../common/routing/annealing/excess-prices.ts";
import { type Landscape, surveyLandscape } from "../../../common/routing/annealing/landscape.ts";
import { unsettledCustomers } from "../../../common/routing/annealing/pattern-use.ts";
import { createWalk, type Walk } from "../../../common/routing/annealing/walk.ts";
import { pathsOf, strippedToPattern } from "../../../common/routing/arc-items.ts";
import { startRouting } from "../../../common/routing/first-routes.ts";
import { allCustomers, type Routes, type RoutingInstance, totalLength } from "../../../common/routing/instance.ts";
import { findNeighbours } from "../../../common/routing/neighbours.ts";
import { measureScales, type Scales } from "../../../common/routing/scales.ts";
import type { Run } from "../../../common/run/run.ts";
import type { Preset, Steps } from "../../../common/run/solver.ts";
import { PathMiner } from "../path-miner.ts";
import { reduceBy } from "../reduction.ts";
import { breedOnce, type Nursery } from "./breeding.ts";
import { type CompetitionParameters, PARAMETERS, withAutomaticValues } from "./parameters.ts";
import { Population } from "./population.ts";
import { type RoundPlan, RoundPlanner } from "./round-plan.ts";

const NEIGHBOURS = 48;
const TICKS_PER_RUIN = 2200;
const TICKS_PER_SMALL_MOVE = 350;
/** With less leisure than this, every anneal goes on from the best solution, and from the full heat. */
const LEISURE_FOR_VARIETY = 0.5;
/** An anneal of fewer sweeps could not recover from the full heat, so it starts cooler. */
const SWEEPS_FOR_FULL_HEAT = 200;
/** First prices, in their natural units. Low ones let an anneal shed routes; a random factor varies the results. */
const FRESH_PRICE = 0.6;
const REHEAT_PRICE = 1.2;
const LOG_PRICE_RANGE = 1;
/** The share of a round's anneal that is spent on a reduced instance. */
const REDUCED_SHARE = 0.4;

/** Rounds of one long anneal, whose result joins the population and the elite set, and then many short ones that breed. */
class RoundSearch {
  private readonly walk: Walk;
  private readonly annealer: Annealer;
  private readonly population: Population;
  private readonly nursery: Nursery;
  private heardIncumbent: Routes | undefined;

  constructor(
    private readonly instance: RoutingInstance,
    landscape: Landscape,
    private readonly scales: Scales,
    private readonly savingsRoutes: Routes,
    private readonly run: Run<Routes>,
    private readonly parameters: CompetitionParameters,
    private readonly miner: PathMiner | undefined,
  ) {
    const { size } = instance.metric;
    const { random } = run;
    this.walk = createWalk(instance, landscape, random, parameters);
    this.annealer = this.annealerOf(this.walk, instance, run);
    this.population = new Population(parameters.populationSize, size);
    const { annealer, population } = this;
    this.nursery = { instance, neighbours: landscape.neighbours, parameters, scales, annealer, population, random };
  }

  admit(routes: Routes, cost = totalLength(this.instance, routes)): void {
    this.population.addNewcomer({ routes, cost });
    this.miner?.elite.offer(routes, cost);
  }

  private hearFromTeam(): void {
    const { team } = this.run;
    if (!team) return;
    for (const routes of team.arrivals()) this.admit(routes);
    const routes = team.incumbent;
    if (routes && routes !== this.heardIncumbent)
      this.population.addDescendant({ routes, cost: totalLength(this.instance, routes) });
    this.heardIncumbent = routes;
  }

  *search(reduces: boolean): Steps {
    const { annealer, run } = this;
    const planner = new RoundPlanner(this.instance.metric.size, this.parameters);
    for (;;) {
      const plan = planner.next(annealer.steps, run.budget.progress);
      this.hearFromTeam();
      this.miner?.mineIfChanged();
      const pattern = this.miner?.nextPattern();
      const paths = pattern ? pathsOf(this.instance.metric, pattern.items) : [];
      const parent = this.chooseParent(plan);
      try {
        if (reduces && pattern && parent) yield* this.annealReduced(pattern, paths, plan);
        else
          yield* this.anneal(
            parent ? strippedToPattern(parent, paths) : undefined,
            paths,
            this.scheduleFor(plan, !parent, paths),
          );
        yield* this.breed(annealer.steps + plan.breedingSteps);
      } finally {
        const patternArcs = paths.reduce((arcs, path) => arcs + path.length - 1, 0);
        run.trace.endIteration({ start: parent ? "member" : "savings", patternArcs });
      }
    }
  }

  /** One of the best two members; or nobody, for a fresh start. */
  private chooseParent({ leisure, isLast }: RoundPlan): Routes | undefined {
    const { members } = this.population;
    const { random } = this.run;
    if (isLast || leisure < LEISURE_FOR_VARIETY || members.length === 0) return members[0]?.routes;
    return random.chance(this.parameters.freshShare) ? undefined : random.pick(members.slice(0, 2)).routes;
  }

  /** The hot part of the round's anneal is done on the contracted instance, and the rest on the whole. */
  private *annealReduced(pattern: MinedPattern<Routes>, paths: Routes, plan: RoundPlan): Steps {
    const schedule = this.scheduleFor(plan, false, paths);
    const { instance, start, expand, run } = reduceBy(pattern, this.instance, this.run);
    const { budget, random } = run;
    let routes = start;
    if (instance.metric.size > 2) {
      const landscape = yield* surveyLandscape(
        instance,
        yield* findNeighbours(instance.metric, NEIGHBOURS, budget),
        budget,
      );
      const annealer = this.annealerOf(createWalk(instance, landscape, random, this.parameters), instance, run);
      annealer.begin(start, this.firstPrices(REHEAT_PRICE));
      const steps = REDUCED_SHARE * schedule.steps;
      const finishBy = budget.progress + REDUCED_SHARE * (plan.finishBy - budget.progress);
      const annealed = yield* annealer.cool({
        ...schedule,
        steps,
        finishBy,
        seeds: Int32Array.from(allCustomers(instance)),
      });
      run.trace.endPhase("optimise", annealed?.cost ?? Infinity);
      this.annealer.steps += annealer.steps;
      routes = annealed?.routes ?? start;
    }
    const hot = Math.sqrt(schedule.hot * schedule.cold);
    yield* this.anneal(expand(routes), paths, { ...schedule, steps: (1 - REDUCED_SHARE) * schedule.steps, hot });
  }

  private annealerOf(walk: Walk, { metric }: RoutingInstance, run: Run<Routes>): Annealer {
    return new Annealer(walk, run, metric.size, TICKS_PER_RUIN + TICKS_PER_SMALL_MOVE * this.parameters.smallMoves);
  }

  private firstPrices(least: number): Prices {
    const price = least * Math.exp(LOG_PRICE_RANGE * this.run.random.fraction());
    return { load: price * this.scales.lengthPerDemand, duration: price };
  }

  /** Without a start, it begins from the savings routes. */
  private *anneal(start: Routes | undefined, paths: Routes, schedule: Schedule): Steps {
    const { walk, run } = this;
    walk.usePattern(paths);
    const prices = this.firstPrices(start ? REHEAT_PRICE : FRESH_PRICE);
    run.trace.endPhase("construct", this.annealer.begin(start ?? this.savingsRoutes, prices));
    try {
      const annealed = yield* this.annealer.cool(schedule);
      if (!annealed) return;
      this.admit(annealed.routes, annealed.cost);
      run.team?.share(annealed.routes);
    } finally {
      run.trace.endPhase("anneal", walk.state.bestCost);
    }
  }

  private scheduleFor(plan: RoundPlan, isFresh: boolean, paths: Routes): Schedule {
    const { parameters, scales } = this;
    const heat = isFresh || plan.leisure < LEISURE_FOR_VARIETY ? parameters.hot : parameters.reheat;
    const brevity = Math.min(1, Math.sqrt(plan.annealSteps / this.instance.metric.size / SWEEPS_FOR_FULL_HEAT));
    return {
      steps: plan.annealSteps,
      finishBy: plan.finishBy,
      hot: heat * brevity * scales.heatFactor * scales.arcLength,
      cold: parameters.cold * scales.arcLength,
      seeds: unsettledCustomers(this.instance, paths, parameters.focus, this.run.random),
      violatedShare: parameters.violatedShare,
      leavesStart: true,
    };
  }

  private *breed(lastStep: number): Steps {
    const { members } = this.population;
    const prices = this.walk.prices.typical();
    try {
      while (members.length > 1 && this.annealer.steps < lastStep) {
        this.hearFromTeam();
        yield* breedOnce(this.nursery, prices);
      }
    } finally {
      this.run.trace.endPhase("breed", members[0]?.cost ?? Infinity);
    }
  }
}

export const competition: Preset<RoutingInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  *search(instance, run, { parameters: given, mining, initial }) {
    const { neighbours, routes } = yield* startRouting(instance, run, NEIGHBOURS);
    if (instance.metric.size <= 2) return;
    const landscape = yield* surveyLandscape(instance, neighbours, run.budget);
    const scales = measureScales(instance, routes);
    const parameters = withAutomaticValues(given, instance.metric.size, scales);
    const miner = mining !== "off" ? new PathMiner(instance.metric, run.trace, parameters) : undefined;
    const rounds = new RoundSearch(instance, landscape, scales, routes, run, parameters, miner);
    if (initial) rounds.admit(initial);
    yield;
    yield* rounds.search(mining === "reduce");
  },
};
