// GILS-RVND (Silva and others, 2012), MDM-GILS-RVND (Santana, Plastino and Rosseti, 2022) and the thesis's MR-GILS-RVND.
import type { Method, Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { arcItems, pathsOf } from "../../../common/routing/arc-items.ts";
import { directed, type Metric } from "../../../common/routing/metric.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { contract } from "../contraction.ts";
import { type LatencyInstance, latencyOf, nodeCount, type Tour } from "../instance.ts";
import { createDescent, type Descent } from "./descent.ts";
import { doubleBridge } from "./double-bridge.ts";
import { greedyTour } from "./greedy-tour.ts";
import { PARAMETERS, type PaperParameters } from "./parameters.ts";
import { createTimetable } from "./timetable.ts";

/** The greediness is drawn in hundredths. */
const ALPHA_STEPS = 100;
/** A descent from a randomised tour takes about this many times as long as one from the greedy tour. */
const RANDOM_DESCENT_COST = 10;

/** The longest paths, up to the one with which they have the given share of all the arcs. */
function longestPaths(paths: number[][], share: number): number[][] {
  let arcsLeft = share * paths.reduce((arcs, path) => arcs + path.length - 1, 0);
  const taken: number[][] = [];
  for (const path of paths.toSorted((first, second) => second.length - first.length)) {
    if (arcsLeft <= 0) break;
    taken.push(path);
    arcsLeft -= path.length - 1;
  }
  return taken;
}

class Gils implements Method<LatencyInstance, Tour> {
  readonly sizeOf = nodeCount;
  readonly costOf = latencyOf;
  private readonly descend: Descent;
  /** The thesis's items are directed arcs, whatever the distances. */
  private readonly directed: Metric;
  private restartBegan = 0;
  /** Until a restart shows that the budget allows more, constructions are fully greedy. */
  private affordsRandomness: boolean;

  constructor(
    private readonly whole: LatencyInstance,
    private readonly run: Run<Tour>,
    private readonly parameters: PaperParameters,
  ) {
    this.descend = createDescent(createTimetable(whole.metric), run);
    this.affordsRandomness = parameters.restarts > 0;
    this.directed = directed(whole.metric);
  }

  itemsOf(tour: Tour): Float64Array {
    return arcItems(this.directed, [tour]);
  }

  construct(instance: LatencyInstance): Steps<Tour> {
    this.restartBegan = this.run.budget.progress;
    const alpha = this.run.random.below(Math.round(this.parameters.alpha * ALPHA_STEPS) + 1) / ALPHA_STEPS;
    return greedyTour(instance, this.affordsRandomness ? alpha : 0, this.run);
  }

  /** The construction follows a path to its end whenever it picks its start. */
  *seed({ items }: MinedPattern<Tour>): Steps<Tour> {
    const { instance, expand } = contract(this.whole, pathsOf(this.directed, items));
    return expand(yield* this.construct(instance));
  }

  reduce({ items }: MinedPattern<Tour>) {
    return contract(this.whole, longestPaths(pathsOf(this.directed, items), this.parameters.contracted));
  }

  /** Iterated local search. */
  *improve(instance: LatencyInstance, start: Tour, stage: Stage<Tour>): Steps {
    const { restarts, restartShare, idlePerturbations } = this.parameters;
    const { budget, random } = this.run;
    // A reduced instance leaves half of the restart's time for the whole one.
    const share = stage.origin === "reduced" ? restartShare / 2 : restartShare;
    const deadline = restarts ? Infinity : this.restartBegan + share;
    const mostIdle = start.length < 2 ? 0 : Math.min(idlePerturbations, start.length);
    let best = start;
    let bestCost = latencyOf(instance, start);
    let tour = [...start];
    for (let idle = 0, descents = 1; ; idle++, descents++) {
      try {
        yield* this.descend(instance, tour);
      } finally {
        const cost = latencyOf(instance, tour);
        stage.offerToElite(tour, cost);
        if (cost < bestCost) {
          best = tour;
          bestCost = cost;
          idle = 0;
          stage.report(tour, cost);
        }
      }
      if (descents === 1 && stage.origin === "constructed") {
        this.affordsRandomness ||= RANDOM_DESCENT_COST * (budget.progress - this.restartBegan) < restartShare;
      }
      if (idle >= mostIdle || budget.progress >= deadline) return;
      tour = doubleBridge(best, random);
    }
  }
}

export const paper: Preset<LatencyInstance, Tour, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  workPerSecond: 700,
  *search(instance, run, { parameters, mining, initial }) {
    run.offer(instance.stops);
    if (instance.stops.length < 2) return;
    const stability = { mineFrom: parameters.mineFrom, idleRestarts: 0, mineBy: 1 };
    yield* multiStart(instance, new Gils(instance, run, parameters), run, {
      ...parameters,
      mining,
      stability,
      initial,
    });
  },
};
