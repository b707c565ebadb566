import { reduceAndSolve, solveReduced } from "../../mining/mine-reduce.ts";
import { geometricallyBetween } from "../../search/anneal.ts";
import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import { pathsAlong } from "../arc-items.ts";
import { type ContractedPlan, contractPlan } from "../contraction.ts";
import { RouteAnnealer, type RouteSchedule, type Slice } from "../engine/annealer.ts";
import { unsettledCustomers } from "../engine/pattern-use.ts";
import type { Penalties } from "../engine/penalties.ts";
import type { RuinAndRecreate } from "../engine/ruin-and-recreate.ts";
import { allCustomers, nodeCount, type Routes, type RoutingInstance } from "../instance.ts";
import { customersOf, type Plan } from "../plan.ts";
import { arcsWithinClusters, evenSpacing } from "./clusters.ts";
import type { Duration } from "./round-plan.ts";
import type { Subproblem } from "./subproblem.ts";

/** How a region is to be annealed. */
export interface AnnealSettings extends Duration {
  /** In long arcs. */
  temperature: number;
  /** In temperatures. */
  routePrice: number;
  /** Arcs of the start, as items, that the anneal's hot part keeps (MineReduce). */
  contracted?: number[];
  /** Arcs of the start, as items, that the anneal mostly leaves alone (MDM). */
  settled?: number[];
  /** Is shown the solution now and then, with the share of the anneal that has passed. */
  observe?(routes: () => Plan, share: number): void;
}

export interface SliceSettings extends AnnealSettings {
  slice: Slice;
  /** Those that the slice before ended with. */
  penalties?: Penalties;
}

type Parameters = Record<
  "finalTemperature" | "initialPenalty" | "tripPrice" | "pricedFill" | "smallMoves" | "stepWork",
  number
>;

/** The share of routes that may break a limit early in an anneal. */
const VIOLATED_SHARE = 0.1;
/** The share of the customers inside a pattern's paths that an anneal skips. */
const FOCUS = 0.6;
/** The share of an anneal that is spent on a contracted instance. */
const REDUCED_SHARE = 0.4;
const TICKS_PER_RUIN = 2200;
const TICKS_PER_SMALL_MOVE = 350;
/** An anneal of fewer sweeps could not recover from the full temperature, so it starts cooler. */
const SWEEPS_FOR_FULL_TEMPERATURE = 100;
/** Temperatures suit routes of this many customers, and grow with a low power of longer ones' size. */
const USUAL_ROUTE_SIZE = 15;
const TEMPERATURE_EXPONENT = 0.1;
/** Shorter routes freeze sooner, since little but their packing can change. */
const PACKING_EXPONENT = 0.5;
/** Each anneal draws its first penalty from a range this wide, which varies the results. */
const PENALTY_RANGE = 3;
/** The anneal of a contracted instance has so few stops that it can afford this much more heat, and steps for each. */
const CONTRACTED_FACTOR = 2;
/** It ends at this share of its first temperature, or warmer, since the anneal of the whole region follows. */
const CONTRACTED_COOLING = 0.05;
/** The second anneal gets this share of the steps that are left, because it only repairs the joins between contracted paths. */
const REFINING_SHARE = 0.3;

/** Anneals subproblems, one after another in one engine. */
export class RegionAnnealer {
  /** The best feasible routes of the latest anneal, also where that was cut short. */
  result: Plan | undefined;
  private readonly annealer: RouteAnnealer;

  constructor(
    private readonly engine: RuinAndRecreate,
    private readonly run: Run<Plan>,
    private readonly parameters: Parameters,
  ) {
    const listener = { budget: run.budget, bestCost: -Infinity, offer() {} };
    const ticksPerStep = parameters.stepWork * (TICKS_PER_RUIN + TICKS_PER_SMALL_MOVE * parameters.smallMoves);
    this.annealer = new RouteAnnealer(engine, listener, ticksPerStep);
  }

  *solve(subproblem: Subproblem, settings: AnnealSettings): Steps {
    const { instance, start } = subproblem;
    const { settled = [] } = settings;
    const { run } = this;
    // An anneal that is fitted to the limit is the only one of its length, and must reach every arc.
    const clustered = settings.stretch ? undefined : arcsWithinClusters(subproblem, start, run.random);
    const contracted = clustered ?? settings.contracted ?? [];
    const paths = pathsAlong(instance.metric, customersOf(start), settled);
    const schedule = this.scheduleFor(subproblem, settings, paths);
    this.result = undefined;

    if (contracted.length === 0) return yield* this.annealWhole(subproblem, start, schedule);
    const pattern = { items: contracted, holders: [start] };
    const reduce = () => contractPlan(instance, pattern);
    const optimise = (reduction: ContractedPlan) => this.annealContracted(reduction, subproblem, schedule, settings);
    const refine = (expanded: Plan) =>
      this.annealWhole(subproblem, expanded, {
        ...schedule,
        steps: REFINING_SHARE * (1 - REDUCED_SHARE) * schedule.steps,
        initialTemperature: Math.sqrt(schedule.initialTemperature * schedule.finalTemperature),
      });
    if (clustered) yield* solveReduced(reduce(), run, { optimise, refine });
    else yield* reduceAndSolve(instance, pattern, run, { sizeOf: nodeCount, reduce, optimise, refine });
  }

  /** Returns the state that the next slice goes on from. Only the last one's routes can be expected to be feasible. */
  *annealSlice(subproblem: Subproblem, settings: SliceSettings) {
    const { engine } = this;
    const { instance, start, expand } = subproblem;
    const { slice, penalties = this.firstPenalties(subproblem) } = settings;
    if (instance.metric.size <= 2) return { routes: expand(start), penalties, steps: 0 };
    const schedule = this.scheduleFor(subproblem, settings, []);
    const stepsBefore = engine.state.steps;
    yield* this.begin(instance, start, penalties);
    const annealed = yield* this.annealer.cool({ ...schedule, slice, steps: (slice.to - slice.from) * schedule.steps });
    return {
      routes: expand(slice.to === 1 && annealed ? annealed.routes : engine.currentRoutes()),
      penalties: engine.penalties.typical(),
      steps: engine.state.steps - stepsBefore,
    };
  }

  /** Puts the engine at these routes of the instance that it has loaded. */
  restart(routes: Plan, penalties: Penalties): void {
    this.annealer.begin(routes, penalties);
  }

  spendSteps(steps: number): void {
    this.annealer.spendSteps(steps);
  }

  private scheduleFor(
    subproblem: Subproblem,
    { sweeps, stretch = 1, temperature, routePrice, finishBy, observe }: AnnealSettings,
    paths: Routes,
  ): RouteSchedule {
    const { engine, parameters, run } = this;
    const { instance, expand, seeds, longArc, shortArc, unitCost, routeSize, roundTrip, fill } = subproblem;
    const routeFactor = geometricallyBetween(1, Math.max(1, routeSize / USUAL_ROUTE_SIZE), TEMPERATURE_EXPONENT);
    const packingFactor = geometricallyBetween(1, Math.max(1, USUAL_ROUTE_SIZE / routeSize), PACKING_EXPONENT);
    const price = routePrice > 0 ? Math.max(routePrice, (parameters.tripPrice * roundTrip) / longArc) : routePrice;
    const fullness = fill < parameters.pricedFill ? fill / parameters.pricedFill : 1;
    const unsettled = new Set(unsettledCustomers(instance, paths, FOCUS, run.random));
    const focused = seeds.filter((seed) => unsettled.has(seed));
    return {
      steps: stretch * sweeps * focused.length,
      finishBy,
      initialTemperature:
        temperature * Math.min(1, Math.sqrt(sweeps / SWEEPS_FOR_FULL_TEMPERATURE)) * routeFactor * longArc * unitCost,
      finalTemperature: parameters.finalTemperature * packingFactor * shortArc * unitCost,
      seeds: focused.length > 0 ? focused : seeds,
      violatedShare: VIOLATED_SHARE,
      routePrice: price * fullness * fullness,
      forgetsStart: true,
      observe: (share) => observe?.(() => expand(engine.currentRoutes()), share),
    };
  }

  private firstPenalties({ costPerDemand }: Subproblem): Penalties {
    const penalty = this.parameters.initialPenalty * this.run.random.logUniform(1, PENALTY_RANGE);
    return { load: penalty * costPerDemand, time: penalty };
  }

  private *begin(instance: RoutingInstance, start: Plan, penalties: Penalties): Steps {
    yield* this.engine.load(instance);
    this.annealer.begin(start, penalties);
  }

  private *annealWhole(subproblem: Subproblem, start: Plan, schedule: RouteSchedule): Steps {
    const { engine } = this;
    yield* this.begin(subproblem.instance, start, this.firstPenalties(subproblem));
    try {
      yield* this.annealer.cool(schedule);
    } finally {
      if (engine.state.bestCost < Infinity) this.result = subproblem.expand(engine.bestRoutes());
    }
  }

  private *annealContracted(
    { instance, start }: ContractedPlan,
    subproblem: Subproblem,
    schedule: RouteSchedule,
    settings: AnnealSettings,
  ): Steps<Plan> {
    if (instance.metric.size <= 2) return start;
    const { progress } = this.run.budget;
    yield* this.begin(instance, start, this.firstPenalties(subproblem));
    const initialTemperature = Math.max(
      schedule.initialTemperature,
      CONTRACTED_FACTOR * settings.temperature * evenSpacing(instance.metric, this.run.random) * subproblem.unitCost,
    );
    const annealed = yield* this.annealer.cool({
      ...schedule,
      steps: Math.min(REDUCED_SHARE * schedule.steps, CONTRACTED_FACTOR * settings.sweeps * instance.metric.size),
      initialTemperature,
      finalTemperature: Math.max(schedule.finalTemperature, CONTRACTED_COOLING * initialTemperature),
      finishBy: progress + REDUCED_SHARE * ((schedule.finishBy ?? 1) - progress),
      seeds: Int32Array.from(allCustomers(instance)),
      observe: undefined,
    });
    return annealed?.routes ?? start;
  }
}
