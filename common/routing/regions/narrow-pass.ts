import type { Steps } from "../../search/steps.ts";
import type { Recipe } from "./region-annealer.ts";
import { freeCustomers } from "./region-choice.ts";
import type { RegionSearch } from "./region-search.ts";
import { RegionSizes } from "./region-sizes.ts";
import type { Span } from "./round-plan.ts";
import type { Subproblem } from "./subproblem.ts";

/** What mining adds to the recipe for a region. */
export type Guidance = (subproblem: Subproblem) => Partial<Recipe>;

/** A centre is the one of this many random customers on which the least has been spent in vain. */
const CENTRES_DRAWN = 3;
/** Temperatures are drawn from within this factor of the parameter. */
const TEMPERATURE_SPREAD = 2;
/** A region of this size gets `narrowSweeps`. Larger ones take longer to settle, and get more by the root of their size. */
const USUAL_SIZE = 100;
/** A pass that comes by each customer less often could not make good the full threshold's worsenings. */
const VISITS_FOR_FULL_THRESHOLD = 10;

/**
 * Short anneals of small regions, whose results are accepted even if a little worse, and less so as the pass goes on.
 * This is annealing again, with a region's whole anneal as its move.
 */
export class NarrowPasses {
  private readonly sizes: RegionSizes;
  /** The sweeps that each customer has had since its route last got better. */
  private readonly sweepsInVain: Float32Array;

  constructor(private readonly search: RegionSearch) {
    const { smallestRegion, largestRegion, regionSize } = search.parameters;
    this.sizes = new RegionSizes(Math.min(smallestRegion, regionSize), Math.min(largestRegion, regionSize));
    this.sweepsInVain = new Float32Array(search.instance.metric.size);
  }

  *run({ sweeps, stretch = 1, finishBy }: Span, guidance?: Guidance, meanwhile?: (share: number) => Steps): Steps {
    const { search } = this;
    const { budget } = search.run;
    const began = { steps: search.steps, progress: budget.progress };
    const { threshold, narrowSweeps } = search.parameters;
    const firstThreshold = threshold * Math.min(1, sweeps / narrowSweeps / VISITS_FOR_FULL_THRESHOLD);
    for (let share = 0; share < 1; ) {
      yield* this.tryRegion(firstThreshold * (1 - share), guidance);
      const bySteps = (search.steps - began.steps) / (stretch * sweeps * search.customerCount);
      share = Math.max(bySteps, (budget.progress - began.progress) / (finishBy - began.progress) || 0);
      if (meanwhile) yield* meanwhile(share);
    }
  }

  private *tryRegion(threshold: number, guidance?: Guidance): Steps {
    const { search, sweepsInVain } = this;
    const { current, parameters, choice } = search;
    const { random } = search.run;
    search.hearFromTeam();
    const { size, report } = this.sizes.draw(random);
    const isGatheringRoom = current.spareVehicles < 0 && random.chance(0.5);
    const region = isGatheringRoom
      ? choice.lightest(size)
      : choice.around(this.nextCentre(), size, search.unlessClaimed);
    const customers = freeCustomers(region);
    const sweeps = parameters.narrowSweeps * Math.sqrt(size / USUAL_SIZE);

    const recipeFor = (subproblem: Subproblem): Recipe => {
      const temperature = parameters.reheatTemperature * random.logUniform(1 / TEMPERATURE_SPREAD, TEMPERATURE_SPREAD);
      const routePrice = random.chance(0.5) ? parameters.routePrice : 0;
      return { sweeps, finishBy: search.lapEnd, temperature, routePrice, ...guidance?.(subproblem) };
    };
    const taken = yield* search.attempt({ region, recipeFor, change: search.drawChange(region), threshold });

    for (const customer of customers) sweepsInVain[customer] += sweeps;
    let gain = 0;
    for (const { own, offered } of taken) {
      const partGain = current.costOf(own) - current.costOf(offered);
      if (partGain < Infinity) gain += partGain;
      if (partGain > 0) for (const customer of offered.flat()) sweepsInVain[customer] = 0;
    }
    report(gain, sweeps * customers.length);
  }

  private nextCentre(): number {
    const { search, sweepsInVain } = this;
    const cost = (customer: number) =>
      search.isClaimed(search.current.routeOf[customer]) ? Infinity : sweepsInVain[customer];
    const drawn = Array.from({ length: CENTRES_DRAWN }, () => 1 + search.run.random.below(search.customerCount));
    return drawn.reduce((least, customer) => (cost(customer) < cost(least) ? customer : least));
  }
}
