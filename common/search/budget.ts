export interface Limits {
  seconds?: number;
  /** Of the whole process, with the threads of the compiler and the garbage collector. */
  cpuSeconds?: number;
  work?: number;
  /** Makes a run repeatable under a time limit: it plans one lap of this much work after another, until the clock ends it. */
  lapWork?: number;
}

export type StopReason =
  | "time limit"
  | "CPU limit"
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

/** Kept back from a limit of CPU time as well: several threads spend it at once, and freeing the memory counts too. */
const EXIT_CPU_SECONDS = 0.1;
/** CPU time takes a system call to read, so the clock stands in for it this long. */
const CPU_READING_SECONDS = 0.002;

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
  private readonly cpuReading = { seconds: 0, at: -Infinity };

  constructor(
    readonly limits: Limits,
    private readonly clock = secondsSinceProcessStart,
  ) {}

  get seconds(): number {
    return this.clock();
  }

  get secondsLeft(): number {
    return this.deadlineFor(this.limits.seconds) - this.seconds;
  }

  get work(): number {
    return Math.floor(this.ticks / TICKS_PER_UNIT);
  }

  get effort(): string {
    return `time ${this.seconds.toFixed(2)} s, work ${this.work}`;
  }

  /** The share of the budget used, or the laps done. Under a work limit or in laps it never reads the clock. */
  get progress(): number {
    const { work, lapWork } = this.limits;
    if (lapWork !== undefined) return this.ticks / (lapWork * TICKS_PER_UNIT);
    return Math.min(
      1,
      work === undefined ? Math.max(this.timeShare, this.cpuShare) : this.ticks / (work * TICKS_PER_UNIT),
    );
  }

  /** The progress by which a search should next be at its best. A run without laps has one, which ends at 1. */
  get lapEnd(): number {
    return this.limits.lapWork === undefined ? 1 : Math.floor(this.progress) + 1;
  }

  /** The seconds that the work so far would take at a nanosecond a tick: a clock that is the same in every run. */
  get countedSeconds(): number {
    return this.ticks / 1e9;
  }

  get exhausted(): boolean {
    if (this.work >= (this.limits.work ?? Infinity)) this.stop("work limit");
    return this.isCalledOff || this.stopReason !== undefined;
  }

  /** Whether the whole run is over, on all its threads. */
  get isCalledOff(): boolean {
    const { seconds, cpuSeconds } = this.limits;
    if (this.timeShare >= 1) this.stop("time limit");
    if (this.cpuShare >= 1) this.stop(cpuSeconds === seconds ? "time limit" : "CPU limit");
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

  private get timeShare(): number {
    return this.seconds / this.deadlineFor(this.limits.seconds);
  }

  private get cpuShare(): number {
    const { cpuReading, limits } = this;
    if (limits.cpuSeconds === undefined) return 0;
    if (this.seconds >= cpuReading.at + CPU_READING_SECONDS) {
      const { user, system } = process.cpuUsage();
      Object.assign(cpuReading, { seconds: (user + system) / 1e6, at: this.seconds });
    }
    return (cpuReading.seconds + EXIT_CPU_SECONDS) / this.deadlineFor(limits.cpuSeconds);
  }

  private deadlineFor(limit = Infinity): number {
    const { printing, step } = this.reservedSeconds;
    return Math.max(limit / 2, limit - EXIT_SECONDS - printing - step);
  }
}
