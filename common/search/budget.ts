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

/** The other reasons end one thread's search, and leave the rest to finish theirs. */
function endsAllThreads(reason: StopReason | undefined): boolean {
  return reason !== undefined && reason !== "work limit" && reason !== "search complete";
}

/** Searches count effort in ticks of very roughly a nanosecond; users count it in units of a million. */
const TICKS_PER_UNIT = 1e6;

/** Kept back from the time limit for the last step and the exit: a judge kills at the limit itself. */
const EXIT_SECONDS = 0.025;

function secondsSinceProcessStart(): number {
  return performance.now() / 1000;
}

/** The same in all threads. */
export function epochSeconds(): number {
  return (performance.timeOrigin + performance.now()) / 1000;
}

/** The time and work that a thread may use. */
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

  get effort(): string {
    return `time ${this.seconds.toFixed(2)} s, work ${this.work}`;
  }

  /** The share of the budget used. Under a work limit it never reads the clock, which makes runs repeatable. */
  get progress(): number {
    const { work } = this.limits;
    return Math.min(1, work === undefined ? this.seconds / this.deadline : this.ticks / (work * TICKS_PER_UNIT));
  }

  get exhausted(): boolean {
    if (this.work >= (this.limits.work ?? Infinity)) this.stop("work limit");
    return this.isCalledOff || this.stopReason !== undefined;
  }

  /** Whether the whole run is over, on all its threads. */
  get isCalledOff(): boolean {
    if (this.seconds >= this.deadline) this.stop("time limit");
    return endsAllThreads(this.stopReason);
  }

  spend(ticks: number): void {
    this.ticks += ticks;
  }

  addWork(units: number): void {
    this.ticks += units * TICKS_PER_UNIT;
  }

  /** The first reason stands, unless it ended only this thread. */
  stop(reason: StopReason): void {
    if (!this.stopReason || (endsAllThreads(reason) && !endsAllThreads(this.stopReason))) this.stopReason = reason;
  }

  private get deadline(): number {
    const limit = this.limits.seconds ?? Infinity;
    const { printing, step } = this.reservedSeconds;
    return Math.max(limit / 2, limit - EXIT_SECONDS - printing - step);
  }
}
