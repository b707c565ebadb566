export interface Limits {
  seconds?: number;
  work?: number;
}

export type StopReason =
  | "time limit"
  | "work limit"
  | "target reached"
  | "interrupted"
  | "stdout closed"
  | "proved optimal"
  | "search complete";

/** Searches count effort in ticks of very roughly a nanosecond; users count it in units of a million. */
const TICKS_PER_UNIT = 1e6;

/** Kept back from the time limit for the last step and the exit: a judge kills at the limit itself. */
const EXIT_SECONDS = 0.025;

function secondsSinceProcessStart(): number {
  return performance.now() / 1000;
}

/** The time and work that a run may use. */
export class Budget {
  stopReason: StopReason | undefined;
  /** Time kept back for printing the last solution, and for the longest step that cannot be interrupted. */
  readonly reservedSeconds = { printing: 0, step: 0 };
  private ticks = 0;

  constructor(
    readonly limits: Limits,
    private readonly clock = secondsSinceProcessStart,
  ) {}

  get seconds(): number {
    return this.clock();
  }

  get work(): number {
    return Math.floor(this.ticks / TICKS_PER_UNIT);
  }

  /** The share of the budget used. Under a work limit it never reads the clock, which makes runs repeatable. */
  get progress(): number {
    const { work } = this.limits;
    return Math.min(1, work === undefined ? this.seconds / this.deadline : this.ticks / (work * TICKS_PER_UNIT));
  }

  get exhausted(): boolean {
    if (this.work >= (this.limits.work ?? Infinity)) this.stop("work limit");
    if (this.seconds >= this.deadline) this.stop("time limit");
    return this.stopReason !== undefined;
  }

  spend(ticks: number): void {
    this.ticks += ticks;
  }

  /** The first reason stands. */
  stop(reason: StopReason): void {
    this.stopReason ??= reason;
  }

  private get deadline(): number {
    const limit = this.limits.seconds ?? Infinity;
    const { printing, step } = this.reservedSeconds;
    return Math.max(limit / 2, limit - EXIT_SECONDS - printing - step);
  }
}
