// Multi-start iterated local search, which accepts a kick and its descent by Metropolis's rule. A mined pattern's paths
// are contracted to single stops, to build a new tour or to search the order of whole stretches.

import { annealFor, driverSettings, reportingTo } from "../../../common/mining/annealing-plan.ts";
import type { Method, Origin, Stage } from "../../../common/mining/method.ts";
import { multiStart } from "../../../common/mining/multi-start.ts";
import type { MinedPattern } from "../../../common/mining/pattern-miner.ts";
import { arcItems, pathsOf, shortestArcs } from "../../../common/routing/arc-items.ts";
import { anneal, geometricallyBetween, type Schedule } from "../../../common/search/anneal.ts";
import type { Preset } from "../../../common/search/preset.ts";
import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { contract, shrink } from "../contraction.ts";
import { type LatencyInstance, latencyOf, nodeCount, type Tour } from "../instance.ts";
import { type Candidates, findCandidates } from "./candidates.ts";
import { createIteratedSearch, type IteratedSearch } from "./iterated-search.ts";
import { nearestTour } from "./nearest-tour.ts";
import { type CompetitionParameters, PARAMETERS, withAutomaticValues } from "./parameters.ts";
import { RegionalSearch } from "./regional-search.ts";

/** Each anneal from a new tour is this much longer than the last, so that a good tour comes early. */
const GROWTH = 2;
/** Refining ends colder than other anneals, to tell apart tours of nearly the same cost. */
const REFINING_COOLING = 0.25;
const TICKS_BETWEEN_REPORTS_PER_STOP = 7000;
/** An instance of fewer regions than this is searched whole. */
const FEWEST_REGIONS = 4;
/** The kicks for each stop that a long anneal gets grow with the instance, since a larger map takes longer to settle. */
const LONG_KICKS_PER_STOP = 0.5;
const MOST_LONG_KICKS = 3000;

function isLarge({ stops }: LatencyInstance, { regionSize }: CompetitionParameters): boolean {
  return stops.length >= FEWEST_REGIONS * regionSize;
}

class Annealing implements Method<LatencyInstance, Tour> {
  readonly sizeOf = nodeCount;
  readonly costOf = latencyOf;
  private readonly localSearch: IteratedSearch;
  private readonly candidates = new WeakMap<LatencyInstance, Candidates>();
  private kicksPerStop: number;

  constructor(
    private readonly whole: LatencyInstance,
    private readonly run: Run<Tour>,
    private readonly parameters: CompetitionParameters,
  ) {
    this.localSearch = createIteratedSearch(whole.metric, run.random);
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
    const search = this.searchFrom(start, instance, yield* this.candidatesOf(instance));
    yield;
    yield* anneal(search, this.scheduleFor(instance, origin), this.run.budget, reportingTo(stage, search));
    if (origin === "constructed" || origin === "resumed") this.kicksPerStop *= GROWTH;
  }

  private searchFrom(start: Tour, instance: LatencyInstance, candidates: Candidates) {
    const { localSearch, parameters, run } = this;
    if (instance === this.whole && isLarge(instance, parameters))
      return new RegionalSearch(localSearch, instance, candidates, start, parameters.regionSize, run.random);
    localSearch.restart(instance, candidates, start);
    return localSearch;
  }

  private scheduleFor(instance: LatencyInstance, origin: Origin): Schedule {
    const { parameters } = this;
    const { length, temperature, forgetsStart } = annealFor(origin, parameters);
    const finalTemperature = (origin === "expanded" ? REFINING_COOLING : 1) * parameters.finalTemperature;
    const stops = this.whole.stops.length;
    const isLong =
      origin === "resumed" && isLarge(this.whole, parameters) && this.run.budget.progress >= parameters.opening;
    const leastKicks = isLong ? Math.min(MOST_LONG_KICKS, LONG_KICKS_PER_STOP * stops) : length * parameters.leastKicks;
    return {
      steps: stops * Math.max(leastKicks, length * this.kicksPerStop),
      leastSteps: stops * leastKicks,
      budgetShare: length * parameters.annealShare,
      finishBy: this.run.budget.lapEnd,
      temperatureAt: (share) => geometricallyBetween(temperature, finalTemperature, share),
      forgetsStart,
      reportAfter: { ticks: TICKS_BETWEEN_REPORTS_PER_STOP * instance.stops.length },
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
  workPerSecond: 520,
  *search(instance, run, { parameters: given, mining, initial }) {
    run.offer(instance.stops);
    if (instance.stops.length < 2) return;
    yield;
    const parameters = withAutomaticValues(given, mining);
    const method = new Annealing(instance, run, parameters);
    const settings = { ...driverSettings(parameters), mining, initial };
    if (isLarge(instance, parameters)) settings.resumeFrom = parameters.opening;
    yield* multiStart(instance, method, run, settings);
  },
};
