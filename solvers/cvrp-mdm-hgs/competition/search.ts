// A memetic search in rounds. Each round is one long anneal by ruin and recreate (SISR), whose result joins a small
// population and the elite set, and then many crossovers (SREX) among that population. Mined paths guide the anneal.

import { reduceAndSolve } from "../../../common/mining/mine-reduce.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { pathsOf, strippedToPattern } from "../../../common/routing/arc-items.ts";
import { type ContractedPattern, contractPattern } from "../../../common/routing/contraction.ts";
import { RouteAnnealer, type RouteSchedule } from "../../../common/routing/engine/annealer.ts";
import { limitedDuration, noTimeLimit } from "../../../common/routing/engine/duration.ts";
import { linearOverload, steepOverload } from "../../../common/routing/engine/overload.ts";
import { unsettledCustomers } from "../../../common/routing/engine/pattern-use.ts";
import type { Penalties } from "../../../common/routing/engine/penalties.ts";
import { createRuinAndRecreate, type RuinAndRecreate } from "../../../common/routing/engine/ruin-and-recreate.ts";
import type { Rules } from "../../../common/routing/engine/rules.ts";
import { uniformFleet } from "../../../common/routing/engine/uniform-fleet.ts";
import { startRouting } from "../../../common/routing/first-routes.ts";
import {
  allCustomers,
  nodeCount,
  type Routes,
  type RoutingInstance,
  totalLength,
} from "../../../common/routing/instance.ts";
import { measureScales, type Scales } from "../../../common/routing/scales.ts";
import type { Mining, Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { PathMiner } from "../path-miner.ts";
import { crossOver } from "./crossover.ts";
import { type CompetitionParameters, PARAMETERS, withAutomaticValues } from "./parameters.ts";
import { Population } from "./population.ts";
import { type RoundPlan, RoundPlanner } from "./round-plan.ts";

const TICKS_PER_RUIN = 2200;
const TICKS_PER_SMALL_MOVE = 350;
/** Where one long anneal leaves less of the budget than this, every anneal goes on from the best solution, at the full temperature. */
const SPARE_FOR_VARIETY = 0.5;
/** An anneal of fewer sweeps (steps a customer) could not recover from the full temperature, so it starts cooler. */
const SWEEPS_FOR_FULL_TEMPERATURE = 200;
/** Low penalties let a fresh anneal shed routes. A good solution has no need of that, and gets higher ones. */
const REHEAT_PENALTY_FACTOR = 2;

class MemeticSearch {
  private readonly annealer: RouteAnnealer;
  private readonly population: Population;
  private heardIncumbent: Routes | undefined;

  constructor(
    private readonly instance: RoutingInstance,
    private readonly engine: RuinAndRecreate,
    private readonly savingsRoutes: Routes,
    private readonly scales: Scales,
    private readonly parameters: CompetitionParameters,
    private readonly mining: Mining,
    private readonly run: Run<Routes>,
    private readonly miner = mining === "off" ? undefined : new PathMiner(instance.metric, run.trace, parameters),
  ) {
    this.annealer = this.annealerFor(run);
    this.population = new Population(parameters.populationSize, instance.metric.size);
  }

  *search(): Steps {
    const { instance, engine, miner, run } = this;
    const planner = new RoundPlanner(instance.metric.size, this.parameters);
    for (;;) {
      const plan = planner.next(engine.state.steps, run.budget.progress);
      this.hearFromOtherThreads();
      miner?.mineIfChanged();
      const pattern = miner?.nextPattern();
      const paths = pattern ? pathsOf(instance.metric, pattern.items) : [];
      const parent = this.chooseParent(plan);
      const schedule = this.scheduleFor(plan, !parent, paths);
      try {
        if (this.mining === "reduce" && pattern && parent) yield* this.annealReduced(pattern, paths, schedule);
        // MDM: the customers off the pattern's paths leave the parent, and are inserted anew. With no pattern, all stay.
        else yield* this.anneal(parent && strippedToPattern(parent, paths), paths, schedule);
        yield* this.crossOverFor(plan.crossoverSteps);
      } finally {
        const patternArcs = paths.reduce((arcs, path) => arcs + path.length - 1, 0);
        run.trace.endIteration({ start: parent ? "member" : "savings", patternArcs });
      }
    }
  }

  admit(routes: Routes, cost = totalLength(this.instance, routes)): void {
    this.population.addNewcomer({ routes, cost });
    this.miner?.elite.offer(routes, cost);
  }

  /** One of the best two members; or nobody, for a fresh start from the savings routes. */
  private chooseParent({ spareShare, isLast }: RoundPlan): Routes | undefined {
    const { members } = this.population;
    const { random } = this.run;
    if (isLast || spareShare < SPARE_FOR_VARIETY || members.length === 0) return members[0]?.routes;
    return random.chance(this.parameters.freshShare) ? undefined : random.pick(members.slice(0, 2)).routes;
  }

  private scheduleFor(plan: RoundPlan, isFresh: boolean, paths: Routes): RouteSchedule {
    const { parameters, scales } = this;
    const temperature =
      isFresh || plan.spareShare < SPARE_FOR_VARIETY ? parameters.initialTemperature : parameters.reheatTemperature;
    const temperatureShare = Math.min(
      1,
      Math.sqrt(plan.annealSteps / this.instance.metric.size / SWEEPS_FOR_FULL_TEMPERATURE),
    );
    return {
      steps: plan.annealSteps,
      finishBy: plan.finishBy,
      initialTemperature: temperature * temperatureShare * scales.temperatureFactor * scales.arcLength,
      finalTemperature: parameters.finalTemperature * scales.arcLength,
      seeds: unsettledCustomers(this.instance, paths, parameters.focus, this.run.random),
      violatedShare: parameters.violatedShare,
      forgetsStart: true,
    };
  }

  /** Without a start, it begins from the savings routes. The engine reinserts `paths` whole at times. */
  private *anneal(start: Routes | undefined, paths: Routes, schedule: RouteSchedule): Steps {
    const { engine, annealer, run } = this;
    engine.usePattern(paths);
    const penalties = this.drawPenalties(start ? REHEAT_PENALTY_FACTOR : 1);
    run.trace.endPhase("construct", annealer.begin(start ?? this.savingsRoutes, penalties));
    try {
      const annealed = yield* annealer.cool(schedule);
      if (!annealed) return;
      this.admit(annealed.routes, annealed.cost);
      run.others?.share(annealed.routes);
    } finally {
      run.trace.endPhase("anneal", engine.state.bestCost);
    }
  }

  /** MineReduce: the anneal's first part is done with each path contracted to one customer, and the cooler rest on the whole. */
  private annealReduced(pattern: MinedPattern<Routes>, paths: Routes, schedule: RouteSchedule): Steps {
    const steps = (1 - this.parameters.reducedShare) * schedule.steps;
    const initialTemperature = Math.sqrt(schedule.initialTemperature * schedule.finalTemperature);
    return reduceAndSolve(this.instance, pattern, this.run, {
      sizeOf: nodeCount,
      reduce: (mined) => contractPattern(this.instance, mined),
      optimise: (reduction, run) => this.annealContracted(reduction, run, schedule),
      refine: (expanded) => this.anneal(expanded, paths, { ...schedule, steps, initialTemperature }),
    });
  }

  private *annealContracted(
    { instance, start }: ContractedPattern,
    run: Run<Routes>,
    schedule: RouteSchedule,
  ): Steps<Routes> {
    if (instance.metric.size <= 2) return start;
    const { engine } = this;
    const { reducedShare } = this.parameters;
    yield* engine.load(instance);
    engine.usePattern([]);
    const annealer = this.annealerFor(run);
    annealer.begin(start, this.drawPenalties(REHEAT_PENALTY_FACTOR));
    const { progress } = run.budget;
    const annealed = yield* annealer.cool({
      ...schedule,
      steps: reducedShare * schedule.steps,
      finishBy: progress + reducedShare * ((schedule.finishBy ?? 1) - progress),
      seeds: Int32Array.from(allCustomers(instance)),
    });
    run.trace.endPhase("optimise", annealed?.cost ?? Infinity);
    yield* engine.load(this.instance);
    return annealed?.routes ?? start;
  }

  private *crossOverFor(steps: number): Steps {
    const { instance, engine, parameters, scales, annealer, population, run } = this;
    const { members } = population;
    const context = {
      instance,
      neighbours: engine.current.neighbours,
      parameters,
      scales,
      annealer,
      population,
      random: run.random,
    };
    const penalties = engine.penalties.typical();
    try {
      for (const lastStep = engine.state.steps + steps; members.length > 1 && engine.state.steps < lastStep; ) {
        this.hearFromOtherThreads();
        yield* crossOver(context, penalties);
      }
    } finally {
      run.trace.endPhase("breed", members[0]?.cost ?? Infinity);
    }
  }

  private annealerFor(run: Run<Routes>): RouteAnnealer {
    return new RouteAnnealer(this.engine, run, TICKS_PER_RUIN + TICKS_PER_SMALL_MOVE * this.parameters.smallMoves);
  }

  /** A random factor varies the results from round to round. */
  private drawPenalties(factor: number): Penalties {
    const penalty = factor * this.parameters.initialPenalty * Math.exp(this.run.random.fraction());
    return { load: penalty * this.scales.lengthPerDemand, time: penalty };
  }

  private hearFromOtherThreads(): void {
    const { others } = this.run;
    if (!others) return;
    for (const routes of others.arrivals()) this.admit(routes);
    const routes = others.incumbent;
    if (routes && routes !== this.heardIncumbent)
      this.population.addDescendant({ routes, cost: totalLength(this.instance, routes) });
    this.heardIncumbent = routes;
  }
}

export const competition: Preset<RoutingInstance, Routes, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  *search(instance, run, { parameters: given, mining, initial }) {
    const { size } = instance.metric;
    const { neighbours, routes } = yield* startRouting(instance, run, given.neighbours);
    if (size <= 2) return;
    const scales = measureScales(instance, routes);
    const parameters = withAutomaticValues(given, size, scales);
    const rules: Rules = {
      fleet: uniformFleet,
      load: size > parameters.largeSize ? steepOverload : linearOverload,
      time: instance.durationLimit < Infinity ? limitedDuration : noTimeLimit,
    };
    const engine = createRuinAndRecreate(instance, rules, parameters, run);
    yield* engine.load(instance, neighbours);
    const search = new MemeticSearch(instance, engine, routes, scales, parameters, mining, run);
    if (initial) search.admit(initial);
    yield;
    yield* search.search();
  },
};
