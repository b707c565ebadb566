import { anneal, type Schedule } from "../../../common/mining/anneal.ts";
import { annealFor, driverSettings } from "../../../common/mining/annealing-plan.ts";
import type { Method, Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { arcItems, pathsOf, shortestArcs } from "../../../common/routing/arc-items.ts";
import type { Run } from "../../../common/run/run.ts";
import type { Preset, Steps } from "../../../common/run/solver.ts";
import { contract, shrink } from "../contraction.ts";
import { type LatencyInstance, latencyOf, nodeCount, type Tour } from "../instance.ts";
import { type Candidates, findCandidates } from "./candidates.ts";
import { nearestTour } from "./nearest-tour.ts";
import { type CompetitionParameters, PARAMETERS, withAutomaticValues } from "./parameters.ts";
import { createWalk, type Walk } from "./walk.ts";

/** Each anneal from a new tour is this much longer than the last, so that a good tour comes early. */
const GROWTH = 2;
/** Refining ends colder than other anneals, to tell apart tours of nearly the same cost. */
const REFINING_CHILL = 0.25;
const STOPS_PER_ADVANCE_WAITED = 50;

class Annealing implements Method<LatencyInstance, Tour> {
  readonly sizeOf = nodeCount;
  readonly costOf = latencyOf;
  private readonly walk: Walk;
  private readonly candidates = new WeakMap<LatencyInstance, Candidates>();
  private kicksPerStop: number;

  constructor(
    private readonly whole: LatencyInstance,
    private readonly run: Run<Tour>,
    private readonly parameters: CompetitionParameters,
  ) {
    this.walk = createWalk(whole.metric, run.random);
    this.kicksPerStop = parameters.leastKicks;
  }

  itemsOf(tour: Tour): Float64Array {
    return arcItems(this.whole.metric, [tour]);
  }

  *construct(instance: LatencyInstance): Steps<Tour> {
    return yield* nearestTour(instance, yield* this.candidatesOf(instance), this.run);
  }

  *seed({ items }: MinedPattern<Tour>): Steps<Tour> {
    const { instance, expand } = contract(this.whole, pathsOf(this.whole.metric, items));
    return expand(yield* this.construct(instance));
  }

  reduce({ items, holders }: MinedPattern<Tour>) {
    const { metric } = this.whole;
    const mostArcs = (1 - this.parameters.leastLeft) * metric.size;
    const kept = shortestArcs(metric, items, mostArcs, this.run.random);
    const reduction = contract(this.whole, pathsOf(metric, kept));
    return { ...reduction, start: shrink(reduction.instance, holders[0]) };
  }

  *improve(instance: LatencyInstance, start: Tour, stage: Stage<Tour>): Steps {
    const { origin } = stage;
    if (start.length < 2) return;
    this.walk.restart(instance, yield* this.candidatesOf(instance), start);
    yield;
    yield* anneal(this.walk, this.scheduleFor(instance, origin), this.run.budget, stage);
    if (origin === "constructed" || origin === "resumed") this.kicksPerStop *= GROWTH;
  }

  private scheduleFor(instance: LatencyInstance, origin: Stage<Tour>["origin"]): Schedule {
    const { parameters } = this;
    const { length, heat, leavesStart } = annealFor(origin, parameters);
    const stops = this.whole.stops.length;
    return {
      steps: length * stops * this.kicksPerStop,
      leastSteps: length * stops * parameters.leastKicks,
      budgetShare: length * parameters.annealShare,
      hot: heat,
      cold: origin === "expanded" ? REFINING_CHILL * parameters.cold : parameters.cold,
      leavesStart,
      reportInterval: instance.stops.length / STOPS_PER_ADVANCE_WAITED,
    };
  }

  private *candidatesOf(instance: LatencyInstance): Steps<Candidates> {
    const candidates = this.candidates.get(instance) ?? (yield* findCandidates(instance, this.run.budget));
    this.candidates.set(instance, candidates);
    return candidates;
  }
}

export const competition: Preset<LatencyInstance, Tour, typeof PARAMETERS> = {
  parameters: PARAMETERS,
  *search(instance, run, { parameters: given, mining, initial }) {
    run.offer(instance.stops);
    if (instance.stops.length < 2) return;
    yield;
    const parameters = withAutomaticValues(given, mining);
    const method = new Annealing(instance, run, parameters);
    yield* multiStart(instance, method, run, { ...driverSettings(parameters), mining, initial });
  },
};
