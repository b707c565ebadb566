import { Budget, epochSeconds, type Limits } from "../common/run/budget.ts";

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
  async result<Found>(
    search: () => Promise<void>,
    best: () => Found | undefined,
    nothingFound: () => Error,
  ): Promise<Found> {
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
    throw this.signal?.aborted ? this.signal.reason : nothingFound();
  }
}
