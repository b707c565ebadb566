// Takes routes out of a solution, in attempts of growing length. Each aims as far below the best as the last one suggests.

import type { Run } from "../../search/run.ts";
import type { Steps } from "../../search/steps.ts";
import { DEPOT, feasibleCost, type Routes } from "../instance.ts";
import type { TimedInstance } from "../windows/time-windows.ts";
import { createFleetEngine } from "./engine.ts";
import { FleetFitting } from "./fleet-fitting.ts";
import { findSuccessors } from "./successors.ts";

const FIRST_SWEEPS = 20;
/** The first attempt aims to remove this share of the routes, and a later one this share of what the one before did. */
const AIM = { first: 1 / 6, next: 0.7 };
/** How much longer an attempt is than the one before: if that reached its aim of several routes, if not, and once it is long. */
const GROWTH = { easy: 1.3, hard: 2, long: 1.06 };
/** Beyond this, many anneals that go on from each other do better than one longer one. */
const LONG_SWEEPS = 300;
/** An attempt that would be followed by less than this share of the next is stretched instead. */
const SHORTEST_STUB = 0.7;
/** Routes come ever harder, so a removal earns time until this many times the run so far, but leaves the rest for distance. */
const EARNED = { factor: 12, mostShare: 0.88 };

/** The routes that this much driving and serving would fill, were no vehicle ever to wait. */
function fullDays({ sequencing: { travel, service, ready, due } }: TimedInstance, routes: Routes): number {
  let busy = 0;
  for (const route of routes) {
    for (const [place, stop] of [...route, DEPOT].entries())
      busy += travel(route[place - 1] ?? DEPOT, stop) + service[stop];
  }
  return Math.round(busy / (due[DEPOT] - ready[DEPOT])) || 0;
}

export class RouteRemoval {
  private fitting: FleetFitting | undefined;
  private sweeps = FIRST_SWEEPS;
  private aim: number | undefined;
  /** The progress that a sweep of the latest attempt took. */
  private pace = 0;
  private removedAt = 0;

  /** It stops at `enough` routes, which may rise meanwhile. Otherwise it has `share` of each lap, and more while it pays. */
  constructor(
    private readonly instance: TimedInstance,
    private readonly run: Run<Routes>,
    private readonly enough: () => number,
    private readonly share: number,
  ) {}

  *remove(start: Routes): Steps<Routes> {
    const { instance, run } = this;
    const { budget } = run;
    const { lapEnd } = budget;
    let best = start;
    while (best.length > this.enough() && budget.progress < this.deadline(best, lapEnd)) {
      this.fitting ??= new FleetFitting(
        createFleetEngine(instance, start.length, yield* findSuccessors(instance, budget), run.random),
        run,
      );
      best = yield* this.attempt(this.fitting, best, this.deadline(best, lapEnd));
      const heard = run.incumbent;
      if (heard && heard.length < best.length) best = heard;
    }
    run.trace.endPhase("remove", feasibleCost(instance, best));
    return best;
  }

  private deadline(best: Routes, lapEnd: number): number {
    if (best.length > this.instance.vehicles) return lapEnd;
    const earned = this.share > 0 ? Math.min(EARNED.mostShare, EARNED.factor * this.removedAt - (lapEnd - 1)) : 0;
    return lapEnd - 1 + Math.max(this.share, earned);
  }

  private *attempt(fitting: FleetFitting, best: Routes, finishBy: number): Steps<Routes> {
    const { instance, run, aim = Math.ceil(AIM.first * best.length) } = this;
    const began = run.budget.progress;
    const routeCount = Math.max(this.enough(), best.length - aim, Math.min(best.length - 1, fullDays(instance, best)));
    const growth = this.sweeps < LONG_SWEEPS ? GROWTH.hard : GROWTH.long;
    const affordable = (finishBy - began) / this.pace;
    const isLast = affordable < this.sweeps * (1 + SHORTEST_STUB * growth);
    const sweeps = isLast ? Math.max(FIRST_SWEEPS, affordable) : this.sweeps;
    const fitted = yield* fitting.fit(best, { routeCount, sweeps, finishBy });
    // The fitting knows nothing of missing roads but their length.
    const result = fitted && feasibleCost({ ...instance, vehicles: Infinity }, fitted) < Infinity ? fitted : best;
    if (result !== best) {
      run.offer(result);
      this.removedAt = run.budget.progress;
    }

    const isEasy = result.length <= routeCount && aim > 1;
    this.aim = isEasy ? aim : Math.max(1, Math.round(AIM.next * (best.length - result.length)));
    this.pace = (run.budget.progress - began) / sweeps;
    this.sweeps *= isEasy ? Math.min(growth, GROWTH.easy) : growth;
    return result;
  }
}
