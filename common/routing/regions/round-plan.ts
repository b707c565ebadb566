import type { RegionParameters } from "./parameters.ts";

export interface RoundPlan {
  /** Steps for each customer. */
  sweeps: number;
  /** The run's progress by which the round must end. */
  finishBy: number;
  isWide: boolean;
}

/** Leaves a little of the budget for the last anneal's overtime. */
const LATEST_FINISH = 0.99;
/** A last round that would get less than this share of its length is merged into the round before. */
const SHORTEST_STUB = 0.6;

/**
 * Each round is longer than the last, so a run has a good solution whenever it is stopped. Only the last round looks at
 * the limit, and is stretched to end there.
 */
export class RoundPlanner {
  private sweeps = 0;
  private before = { sweeps: 0, progress: 0 };

  constructor(
    private readonly parameters: Pick<RegionParameters, "firstSweeps" | "wideSweeps" | "wideGrowth" | "narrowGrowth">,
  ) {}

  next(progress: number): RoundPlan {
    const { firstSweeps, wideSweeps, wideGrowth, narrowGrowth } = this.parameters;
    const longer = (sweeps: number) => sweeps * (sweeps < wideSweeps ? wideGrowth : narrowGrowth);
    this.sweeps = this.sweeps === 0 ? firstSweeps : longer(this.sweeps);
    const progressPerSweep = this.before.sweeps > 0 ? (progress - this.before.progress) / this.before.sweeps : 0;
    const finishBy = progress < LATEST_FINISH ? LATEST_FINISH : 1;
    const sweepsLeft = (finishBy - progress) / progressPerSweep;
    const isLast = sweepsLeft < this.sweeps + SHORTEST_STUB * longer(this.sweeps);
    // The last round's sweeps are more than will fit, so that `finishBy` sets its pace.
    const sweeps = isLast ? Math.max(firstSweeps, 1.5 * sweepsLeft) : this.sweeps;
    this.before = { sweeps: isLast ? Math.max(1, sweepsLeft) : sweeps, progress };
    return { sweeps, finishBy, isWide: this.sweeps <= wideSweeps };
  }
}
