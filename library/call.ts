import { Budget, epochSeconds, type Limits } from "../common/search/budget.ts";
import { noSolutionFound } from "../common/solving/solver.ts";

export interface SearchOptions<Found> {
  /** In seconds from the call. The default is 10, unless another limit is given. */
  timeLimit?: number;
  seed?: number | bigint;
  mining?: "off" | "mdm" | "reduce";
  /** Ends the search with the best solution so far. If there is none yet, the promise is rejected. */
  signal?: AbortSignal;
  onImprovement?(found: Found): void;
}

export const emitWarning = (message: string) => process.emitWarning(message);

/** One call of a search: its clock starts now, and an abort or an error in any callback ends it. */
export class SearchCall {
  readonly budget: Budget;
  private readonly errors: unknown[] = [];

  constructor(
    limits: Limits,
    private readonly signal?: AbortSignal,
  ) {
    signal?.throwIfAborted();
    const startedAt = epochSeconds();
    this.budget = new Budget(limits, () => epochSeconds() - startedAt);
  }

  fail(error: unknown): void {
    this.errors.push(error);
    this.budget.stop("interrupted");
  }

  /** `best` gives what the search found, if anything. */
  async result<Found>(name: string, search: () => Promise<void>, best: () => Found | undefined): Promise<Found> {
    const abort = () => this.budget.stop("interrupted");
    this.signal?.addEventListener("abort", abort);
    try {
      await search();
    } finally {
      this.signal?.removeEventListener("abort", abort);
    }
    if (this.errors.length > 0) throw this.errors[0];
    const found = best();
    if (found !== undefined) return found;
    throw this.signal?.aborted ? this.signal.reason : noSolutionFound(name, this.budget);
  }
}
