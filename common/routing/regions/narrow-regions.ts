import { geometricallyBetween } from "../../search/anneal.ts";
import { Effort } from "../../search/effort.ts";
import type { Steps } from "../../search/steps.ts";
import type { AnnealSettings } from "./region-annealer.ts";
import { freeCustomers } from "./region-choice.ts";
import type { RegionSearch } from "./region-search.ts";
import type { Subproblem } from "./subproblem.ts";

/** What mining adds to the settings of a region's anneal. */
export type Guidance = (subproblem: Subproblem) => Partial<AnnealSettings>;

/** A centre is the one of this many random customers on which the least has been spent in vain. */
const CENTRES_DRAWN = 3;
const SIZE_CLASSES = 5;
/** Temperatures are drawn from within this factor of the parameter. */
const TEMPERATURE_SPREAD = 2;
/** A region of this size gets `narrowSweeps`. Larger ones take longer to settle, and get more by the root of their size. */
const USUAL_SIZE = 100;
/** With fewer anneals of each customer, the full threshold's worsenings could not be made good. */
const VISITS_FOR_FULL_THRESHOLD = 10;

/** Short anneals of small regions. Sizes that have lately paid, and places that have, get more of them. */
export class NarrowRegions {
  private readonly sizes: Effort<number>;
  /** The sweeps that each customer has had since its route last got better. */
  private readonly sweepsInVain: Float32Array;

  constructor(private readonly search: RegionSearch) {
    const { smallestRegion, largestRegion, regionSize } = search.parameters;
    const sizeOf = (rank: number) =>
      Math.min(regionSize, Math.round(geometricallyBetween(smallestRegion, largestRegion, rank / (SIZE_CLASSES - 1))));
    this.sizes = new Effort(Array.from({ length: SIZE_CLASSES }, (_, rank) => [sizeOf(rank), 1]));
    this.sweepsInVain = new Float32Array(search.instance.metric.size);
  }

  /** Anneals a region of the search's current solution. `fullThreshold` is how much worse it may get, in arcs, if the solution's `totalSweeps` allow. */
  *anneal(fullThreshold: number, totalSweeps: number, guidance?: Guidance): Steps {
    const { search, sweepsInVain } = this;
    const { current, parameters, choice } = search;
    const { random } = search.run;
    const threshold = fullThreshold * Math.min(1, totalSweeps / parameters.narrowSweeps / VISITS_FOR_FULL_THRESHOLD);
    const { choice: size, report } = this.sizes.draw(random);
    const isGatheringRoom = current.spareVehicles < 0 && random.chance(0.5);
    const region = isGatheringRoom
      ? choice.lightest(size)
      : choice.around(this.nextCentre(), size, search.unlessClaimed);
    const customers = freeCustomers(search.instance, region);
    const sweeps = parameters.narrowSweeps * Math.sqrt(Math.min(size, search.customerCount) / USUAL_SIZE);

    const settingsFor = (subproblem: Subproblem): AnnealSettings => {
      const temperature = parameters.reheatTemperature * random.logUniform(1 / TEMPERATURE_SPREAD, TEMPERATURE_SPREAD);
      const routePrice = random.chance(0.5) ? parameters.routePrice : 0;
      return { sweeps, finishBy: search.lapEnd, temperature, routePrice, ...guidance?.(subproblem) };
    };
    const taken = yield* search.attempt({ region, settingsFor, change: search.drawChange(region), threshold });

    for (const customer of customers) sweepsInVain[customer] += sweeps;
    let gain = 0;
    for (const { own, offered } of taken) {
      const partGain = current.costOf(own) - current.costOf(offered);
      if (partGain < Infinity) gain += partGain;
      if (partGain > 0)
        for (const customer of freeCustomers(search.instance, { routes: offered })) sweepsInVain[customer] = 0;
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
