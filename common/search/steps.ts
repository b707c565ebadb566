/**
 * A computation that yields every few milliseconds. Whoever steps it may end it at any yield, so a search needs no
 * stopping test of its own, and offers what it still holds in a `finally` block.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Runs steps to their end without a pause. */
export function completed<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Steps that have their result from the start. */
export function* given<Result>(result: Result): Steps<Result> {
  yield;
  return result;
}
