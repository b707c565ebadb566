import type { RegionParameters } from "./parameters.ts";

/** The length of a round, or of an anneal. */
export interface Span {
  /** Steps for each customer. */
  sweeps: number;
  /** It may take this many times as many, for as long as `finishBy` allows. */
  stretch?: number;
  /** The run's progress by which it must end. */
  finishBy: number;
}

export interface RoundPlan extends Span {
  isWide: boolean;
}

type Settings = Pick<RegionParameters, "firstSweeps" | "wideSweeps" | "wideGrowth" | "wideShare" | "narrowGrowth">;

/** Leaves a little of the budget for the last anneal's overtime. */
const LATEST_FINISH = 0.99;
/** A long wide round keeps little of what the shorter ones found, so those get only this share of the run. */
const OPENING_SHARE = 0.08;
/** A last round that would get less than this share of its length is merged into the round before. */
const SHORTEST_STUB = 0.6;
/** Later rounds are faster than those that they are judged by, but not by more than this. */
const MOST_STRETCH = 4;

/**
 * Rounds grow, so a run has a good solution whenever it is stopped. Only the last wide round and the last narrow one
 * are fitted to the limit.
 */
export class RoundPlanner {
  private before: { sweeps: number; progress: number } | undefined;
  /** Set once the last wide round is planned. */
  private narrowSweeps: number | undefined;

  constructor(private readonly settings: Settings) {}

  next(progress: number): RoundPlan {
    const { before, narrowSweeps, settings } = this;
    let plan: RoundPlan = { sweeps: settings.firstSweeps, finishBy: LATEST_FINISH, isWide: true };
    if (before) {
      const pace = (progress - before.progress) / before.sweeps;
      plan = narrowSweeps
        ? this.narrowRound(narrowSweeps, progress, pace)
        : this.wideRound(settings.wideGrowth * before.sweeps, progress, pace);
    }
    this.before = { sweeps: plan.sweeps, progress };
    return plan;
  }

  private wideRound(sweeps: number, progress: number, pace: number): RoundPlan {
    const { wideSweeps, wideShare } = this.settings;
    const finishBy = progress + wideShare * Math.max(0, LATEST_FINISH - progress);
    const isOpening = sweeps < SHORTEST_STUB * wideSweeps && progress + pace * sweeps <= OPENING_SHARE;
    if (isOpening) return { sweeps, finishBy, isWide: true };
    this.narrowSweeps = wideSweeps;
    const fitting = Math.min(wideSweeps, Math.max(1, (finishBy - progress) / pace || 0));
    return { sweeps: fitting, stretch: Math.min(MOST_STRETCH, wideSweeps / fitting), finishBy, isWide: true };
  }

  private narrowRound(sweeps: number, progress: number, pace: number): RoundPlan {
    const finishBy = progress < LATEST_FINISH ? LATEST_FINISH : 1;
    const fitting = Math.max(1, (finishBy - progress) / pace || 0);
    this.narrowSweeps = this.settings.narrowGrowth * sweeps;
    const isLast = fitting < sweeps + SHORTEST_STUB * this.narrowSweeps;
    return { ...(isLast ? { sweeps: fitting, stretch: MOST_STRETCH } : { sweeps }), finishBy, isWide: false };
  }
}
