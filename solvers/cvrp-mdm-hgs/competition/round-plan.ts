import type { CompetitionParameters } from "./parameters.ts";

export interface RoundPlan {
  annealSteps: number;
  /** The run's progress by which the anneal must end. */
  finishBy: number;
  crossoverSteps: number;
  /** The share of the budget that one anneal of full length leaves: near 1 where it allows many, 0 where just one. */
  spareShare: number;
  isLast: boolean;
}

/** The first anneal has this many steps a customer, or this share of the budget if that is less. */
const FIRST_SWEEPS = 60;
const FIRST_SHARE = 0.015;
/** An anneal is this share of all the effort before it, so that a good solution comes early and then improves. */
const GROWTH = 0.35;
/** With nothing to spare, the early anneals must not eat the time of the last. */
const FASTEST_GROWTH = 8;
/** The budget left after the last anneal, for its overtime and for crossover, when nothing is spare and when all is. */
const LEAST_FINAL_SHARE = 0.02;
const MOST_FINAL_SHARE = 0.08;
/** A last round that would get less than this share of its anneal is merged into the round before. */
const SHORTEST_STUB = 0.6;

/** Shares the budget among rounds, judging the search's pace by the round before. */
export class RoundPlanner {
  private lastSteps = 0;
  private lastProgress = 0;

  constructor(
    private readonly size: number,
    private readonly parameters: Pick<CompetitionParameters, "annealLength" | "crossoverShare">,
  ) {}

  next(stepsDone: number, progress: number): RoundPlan {
    const { size } = this;
    const { annealLength, crossoverShare } = this.parameters;
    const stepsPerBudget = (stepsDone - this.lastSteps) / Math.max(1e-12, progress - this.lastProgress);
    this.lastSteps = stepsDone;
    this.lastProgress = progress;
    const firstSteps = FIRST_SWEEPS * size;
    if (stepsDone === 0) {
      return {
        annealSteps: firstSteps,
        finishBy: progress + FIRST_SHARE,
        crossoverSteps: 0,
        spareShare: 0,
        isLast: false,
      };
    }

    // A larger budget buys both longer anneals and more of them; larger instances gain more from length.
    const fullSteps = size * Math.sqrt(annealLength * stepsPerBudget);
    const spareShare = Math.max(0, 1 - fullSteps / stepsPerBudget);
    const growth = Math.min(FASTEST_GROWTH, GROWTH / (spareShare * spareShare));
    const stepsAfter = (steps: number) => Math.max(Math.min(firstSteps, steps), Math.min(fullSteps, growth * steps));
    const annealSteps = stepsAfter(stepsDone);
    const crossoverSteps = (annealSteps * spareShare * crossoverShare) / (1 - crossoverShare);

    const finalCrossover = 1 - LEAST_FINAL_SHARE - spareShare * (MOST_FINAL_SHARE - LEAST_FINAL_SHARE);
    // A round starts later than that only if the population had no pair to cross.
    const finishBy = progress < finalCrossover ? finalCrossover : 1;
    const stepsLeft = (finishBy - progress) * stepsPerBudget;
    const isLast = stepsLeft < annealSteps + crossoverSteps + SHORTEST_STUB * stepsAfter(stepsDone + annealSteps);
    if (!isLast) return { annealSteps, finishBy, crossoverSteps, spareShare, isLast };
    // The steps are more than will fit, so that `finishBy` sets the pace.
    return { annealSteps: 2 * Math.max(size, stepsLeft), finishBy, crossoverSteps: Infinity, spareShare, isLast };
  }
}
