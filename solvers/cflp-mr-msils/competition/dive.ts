import type { Run } from "../../../common/search/run.ts";
import type { Steps } from "../../../common/search/steps.ts";
import { type Shipments, totalDemand } from "../instance.ts";
import type { Network } from "./network.ts";
import { Relaxation } from "./relaxation.ts";
import type { Scale } from "./scale.ts";

/** A facility that is this far open is forced open at once. One that is below the second share is left closed. */
const CERTAIN = 0.95;
const NEGLIGIBLE = 0.45;
/** Of the facilities between the two, a round forces this share open, the most open first but for some noise. */
const FORCED_SHARE = 0.1;
const NOISE = 0.2;
/** The first dive is a quick one. Each later one has more iterations a round, up to a limit. */
const FIRST_ITERATIONS = 5;
const MOST_ITERATIONS = 50;
const GROWTH = 4;
const ROOT_ROUNDS = 15;
/** The first steps of the prices, in units of the scale. */
const FIRST_ROOT_STEP = 0.1;
const STEP = 0.01;
/** An arc counts as used if it carries this share of its customer's demand. */
const LEAST_CARRIED = 0.15;

/** Chooses facilities by the relaxation: it forces a few open at a time, and lets the prices adjust. */
export class Diver {
  private readonly relaxation: Relaxation;
  /** The prices, and the facilities' reduced costs, with nothing forced. */
  private root: { paid: Float64Array; reducedCosts: Float64Array } | undefined;
  private iterations = FIRST_ITERATIONS;

  constructor(
    private readonly network: Network,
    private readonly scale: Scale,
    private readonly run: Pick<Run<Shipments>, "random" | "budget">,
  ) {
    this.relaxation = new Relaxation(network, run.budget);
  }

  *reducedCosts(): Steps<Float64Array> {
    return (this.root ?? (yield* this.solveRoot())).reducedCosts;
  }

  /** Returns the arcs that the relaxation uses in the end, fullest first. The next dive is planned for `mostShare` of the budget. */
  *dive(mostShare: number): Steps<number[]> {
    const began = this.run.budget.progress;
    const { network, relaxation, iterations } = this;
    const { isForced, carried } = relaxation;
    const { capacity, demand } = network.instance;
    yield* this.solveRoot();
    for (let missing = totalDemand(network.instance); ; ) {
      const chosen = this.chooseFacilities(missing > 0 ? 0 : NEGLIGIBLE);
      if (chosen.length === 0) break;
      for (const facility of chosen) {
        isForced[facility] = 1;
        missing -= capacity[facility];
      }
      yield* relaxation.ascend(iterations, STEP * this.scale.perUnit, Math.max(10, iterations / 2));
    }
    const affordable = mostShare / (this.run.budget.progress - began || 1e-9);
    this.iterations = Math.max(FIRST_ITERATIONS, Math.min(MOST_ITERATIONS, iterations * Math.min(GROWTH, affordable)));
    const isUsed = (arc: number) =>
      isForced[network.facilityOf[arc]] && carried[arc] > LEAST_CARRIED * demand[network.customerOf[arc]];
    return [...carried.keys()].filter(isUsed).sort((first, second) => carried[second] - carried[first]);
  }

  private *solveRoot() {
    const { relaxation, root, iterations } = this;
    if (root) relaxation.restartAt(root.paid);
    yield* relaxation.ascend(
      ROOT_ROUNDS * iterations,
      (root ? STEP : FIRST_ROOT_STEP) * this.scale.perUnit,
      Math.max(20, iterations),
    );
    const reducedCosts = Float64Array.from(this.network.instance.capacity, (_, facility) =>
      relaxation.reducedCost(facility),
    );
    this.root = { paid: relaxation.paid.slice(), reducedCosts };
    return this.root;
  }

  private chooseFacilities(leastOpenness: number): number[] {
    const { openness, isForced } = this.relaxation;
    const candidates = this.network.facilities.filter(
      (facility) => !isForced[facility] && openness[facility] > leastOpenness,
    );
    const doubtful = candidates
      .filter((facility) => openness[facility] < CERTAIN)
      .map((facility) => ({ facility, score: openness[facility] * (1 + NOISE * this.run.random.fraction()) }))
      .sort((first, second) => second.score - first.score);
    const quota = Math.max(1, FORCED_SHARE * doubtful.filter(({ score }) => score > NEGLIGIBLE).length);
    return [
      ...candidates.filter((facility) => openness[facility] >= CERTAIN),
      ...doubtful.slice(0, quota).map(({ facility }) => facility),
    ];
  }
}
