import { DEPARTURE } from "../../mining/anneal.ts";
import type { Run } from "../../run/run.ts";
import type { Steps } from "../../run/solver.ts";
import type { Routes } from "../instance.ts";
import type { Prices } from "./excess-prices.ts";
import type { Walk } from "./walk.ts";

export interface Schedule {
  steps: number;
  hot: number;
  cold: number;
  /** The customers to work around. */
  seeds: Int32Array;
  /** The share of routes that may break a limit at first. Without it the prices stay as given. */
  violatedShare?: number;
  /** Return a new solution even if the start was better. */
  leavesStart?: boolean;
  /** The run's progress by which the anneal must be cold, even with steps left. */
  finishBy?: number;
  /** Called every few sweeps, with the share of the schedule that has passed. */
  observe?(share: number): void;
}

export interface Annealed {
  routes: Routes;
  cost: number;
}

const LAST_VIOLATED_SHARE = 0.007;
/** From this share of the schedule on, prices rise for as long as any route breaks a limit. */
const ENDGAME = 0.88;
/** From this share on, the temperature drops fast, which settles the small changes that it still allowed. */
const QUENCH = 0.96;
const QUENCH_DEPTH = 0.1;
/** An anneal that is still infeasible at its end may go on to this share. */
const OVERTIME = 1.25;
/** The rise in the boost's logarithm for a sweep, and for a whole schedule; the faster applies. */
const BOOST_PER_SWEEP = 0.05;
const BOOST_PER_SCHEDULE = 40;
/** Prices move in a short anneal as far as they would in one of this many sweeps. */
const LEAST_SWEEPS = 200;
const LEAST_BATCHES = 30;
const SMALLEST_BATCH = 8;
const LARGEST_BATCH = 500;
/** Offering a solution takes about as long as a twentieth of a sweep. */
const SWEEPS_BETWEEN_OFFERS = 2;
const TICKS_PER_RESTARTED_CUSTOMER = 40;

function between(from: number, to: number, share: number): number {
  return from * Math.exp(share * Math.log(to / from));
}

function temperatureAt({ hot, cold }: Schedule, share: number): number {
  if (share < QUENCH) return between(hot, cold, share / QUENCH);
  return share < 1 ? between(cold, QUENCH_DEPTH * cold, (share - QUENCH) / (1 - QUENCH)) : cold;
}

/** Cools a walk on a schedule. Time is counted in sweeps: one step for each customer. */
export class Annealer {
  /** All the steps taken so far. */
  steps = 0;

  constructor(
    private readonly walk: Walk,
    private readonly run: Pick<Run<Routes>, "budget" | "bestCost" | "offer">,
    private readonly size: number,
    private readonly ticksPerStep: number,
  ) {}

  /** Puts the walk at these routes, completed if they miss customers, and returns their length. */
  begin(start: Routes, prices: Prices): number {
    this.walk.restart(start, prices);
    this.run.budget.spend(TICKS_PER_RESTARTED_CUSTOMER * this.size);
    return this.walk.state.cost;
  }

  /** Returns the best feasible solution on the way, if there is one. */
  *cool(schedule: Schedule): Steps<Annealed | undefined> {
    const { walk, size } = this;
    const { budget } = this.run;
    const { steps, seeds, finishBy } = schedule;
    const batch = Math.ceil(Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, seeds.length, steps / LEAST_BATCHES)));
    const startedAt = budget.progress;
    let nextOffer = 0;
    try {
      for (let done = batch, share = 0; share < (walk.state.violations > 0 ? OVERTIME : 1); done += batch) {
        walk.advance(batch, temperatureAt(schedule, share), seeds);
        this.steps += batch;
        budget.spend(batch * this.ticksPerStep);
        const budgetShare =
          finishBy && finishBy > startedAt ? (budget.progress - startedAt) / (finishBy - startedAt) : 0;
        const reached = Math.max(done / steps, budgetShare);
        this.revisePrices(schedule, reached, reached - share, batch / size);
        if (schedule.leavesStart && share < DEPARTURE && reached >= DEPARTURE) this.forgetBest();
        share = reached;
        if (done >= nextOffer) {
          this.offerBest();
          schedule.observe?.(share);
          nextOffer = done + SWEEPS_BETWEEN_OFFERS * size;
        }
        yield;
      }
    } finally {
      this.offerBest();
    }
    return walk.state.bestCost < Infinity ? { routes: walk.bestRoutes(), cost: walk.state.bestCost } : undefined;
  }

  private revisePrices({ violatedShare }: Schedule, share: number, shareGained: number, sweeps: number): void {
    const { prices, state } = this.walk;
    if (share > ENDGAME) {
      const power = Math.max(BOOST_PER_SWEEP * sweeps, BOOST_PER_SCHEDULE * shareGained);
      prices.boost(state.violations > 0 ? power : -power);
    } else if (violatedShare) {
      prices.adapt(between(violatedShare, LAST_VIOLATED_SHARE, share), Math.max(sweeps, LEAST_SWEEPS * shareGained));
    }
  }

  private forgetBest(): void {
    this.offerBest();
    this.walk.state.bestCost = Infinity;
  }

  private offerBest(): void {
    // The incumbent's cost is rounded to six decimals.
    if (this.walk.state.bestCost < this.run.bestCost - 5e-7) this.run.offer(this.walk.bestRoutes());
  }
}
