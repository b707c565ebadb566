// How routes are annealed. Time is counted in sweeps: one step for each customer.

import { anneal, geometricallyBetween, type LocalSearch, type Schedule } from "../../search/anneal.ts";
import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import type { Plan } from "../plan.ts";
import type { Penalties } from "./penalties.ts";
import type { RuinAndRecreate } from "./ruin-and-recreate.ts";

export interface Slice {
  from: number;
  to: number;
}

export interface RouteSchedule extends Pick<Schedule, "steps" | "finishBy" | "forgetsStart"> {
  initialTemperature: number;
  finalTemperature: number;
  /** The customers to work around. */
  seeds: Int32Array;
  /** The share of routes that may break a limit at first. Without it the penalties stay as given. */
  violatedShare?: number;
  /**
   * A price on each route, in temperatures. Heat favours spare routes, whose room gives the other routes more ways to
   * vary, and by the time that it is gone a route can no longer be emptied.
   */
  routePrice?: number;
  /** The shares of the temperatures and penalties to go through, where not all. */
  slice?: Slice;
  /** Called every few sweeps, with the share of the schedule that has passed. */
  observe?(share: number): void;
}

export interface Annealed {
  routes: Plan;
  cost: number;
}

/** The share of routes that may break a limit at last, and their number. What is left to the repair costs dearly. */
const LAST_VIOLATED = { share: 0.007, routes: 0.5 };
/** From this share of the schedule on, penalties rise for as long as any route breaks a limit. */
const REPAIR = 0.88;
/** From this share on, the temperature drops fast, which settles the small changes that it still allowed. */
const QUENCH = 0.96;
const QUENCH_DEPTH = 0.1;
/** The rise in the boost's logarithm for a sweep, and for a whole schedule; the faster applies. */
const BOOST_PER_SWEEP = 0.05;
const BOOST_PER_SCHEDULE = 40;
/** Penalties move in a short anneal as far as they would in one of this many sweeps. */
const LEAST_SWEEPS = 200;
/** Steps go in batches at one temperature: enough batches for a smooth schedule, and none longer than a few milliseconds. */
const LEAST_BATCHES = 30;
const SMALLEST_BATCH = 8;
const LARGEST_BATCH = 500;
/** Steps take thirty times as long until they are compiled, so a batch has at most this share of those made before it. */
const WARM_UP_SHARE = 1 / 16;
/** Offering a solution takes about as long as a twentieth of a sweep. */
const SWEEPS_BETWEEN_OFFERS = 2;
const TICKS_PER_RESTARTED_CUSTOMER = 40;
/** The incumbent's cost is rounded to six decimals. */
const ROUNDING = 5e-7;

function temperatureAt({ initialTemperature, finalTemperature }: RouteSchedule, share: number): number {
  if (share < QUENCH) return geometricallyBetween(initialTemperature, finalTemperature, share / QUENCH);
  if (share >= 1) return finalTemperature;
  return geometricallyBetween(finalTemperature, QUENCH_DEPTH * finalTemperature, (share - QUENCH) / (1 - QUENCH));
}

/** Anneals whichever instance the engine has loaded, and offers a run what it finds. */
export class RouteAnnealer {
  constructor(
    readonly engine: RuinAndRecreate,
    private readonly run: Pick<Run<Plan>, "budget" | "bestCost" | "offer">,
    private readonly ticksPerStep: number,
  ) {}

  /** Puts the engine at these routes, completed if they miss customers, and returns their cost. */
  begin(start: Plan, penalties: Penalties): number {
    const { engine } = this;
    engine.restart(start, penalties);
    this.run.budget.spend(TICKS_PER_RESTARTED_CUSTOMER * engine.current.size);
    return engine.state.cost;
  }

  spendSteps(steps: number): void {
    this.run.budget.spend(steps * this.ticksPerStep);
  }

  /** Returns the best feasible solution on the way, if there is one. */
  *cool(schedule: RouteSchedule): Steps<Annealed | undefined> {
    const { engine, run } = this;
    const { state } = engine;
    const { size } = engine.current;
    const { steps, seeds, routePrice = 0, slice: { from, to } = { from: 0, to: 1 } } = schedule;
    const inSchedule = (share: number) => from + share * (to - from);
    const fullBatch = Math.min(LARGEST_BATCH, seeds.length, steps / LEAST_BATCHES);
    let batch = 0;
    const reportAfter = { steps: SWEEPS_BETWEEN_OFFERS * size };
    let nextObservation = 0;
    const search: LocalSearch = {
      state,
      isInfeasible: () => to === 1 && state.violations > 0,
      advance: (temperature) => {
        batch = Math.ceil(Math.max(SMALLEST_BATCH, Math.min(fullBatch, WARM_UP_SHARE * state.steps)));
        engine.advance(batch, temperature, seeds, routePrice * temperature);
        return batch * this.ticksPerStep;
      },
      adapt: (share, shareGained) => {
        this.revisePenalties(schedule, inSchedule(share), shareGained * (to - from), batch / size);
        if (state.steps < nextObservation) return;
        nextObservation = state.steps + reportAfter.steps;
        schedule.observe?.(inSchedule(share));
      },
    };
    yield* anneal(
      search,
      { ...schedule, reportAfter, temperatureAt: (share) => temperatureAt(schedule, inSchedule(share)) },
      run.budget,
      {
        report: () => state.bestCost < run.bestCost - ROUNDING && run.offer(engine.bestRoutes()),
      },
    );
    return state.bestCost < Infinity ? { routes: engine.bestRoutes(), cost: state.bestCost } : undefined;
  }

  private revisePenalties({ violatedShare }: RouteSchedule, share: number, shareGained: number, sweeps: number): void {
    const { penalties, state } = this.engine;
    if (share > REPAIR) {
      const power = Math.max(BOOST_PER_SWEEP * sweeps, BOOST_PER_SCHEDULE * shareGained);
      penalties.boost(state.violations > 0 ? power : -power);
    } else if (violatedShare) {
      const lastShare = Math.min(LAST_VIOLATED.share, LAST_VIOLATED.routes / this.engine.tally.routesInUse);
      penalties.adapt(
        geometricallyBetween(violatedShare, lastShare, share),
        Math.max(sweeps, LEAST_SWEEPS * shareGained),
      );
    }
  }
}
