// What a problem tells the multi-start driver.
import type { Steps } from "../search/steps.ts";
import type { MinedPattern } from "./pattern-miner.ts";

/**
 * A smaller instance of the same problem. Expanding a feasible solution of it gives a feasible solution of the whole,
 * which costs `fixedCost` more.
 */
export interface Reduction<Instance, Solution> {
  instance: Instance;
  fixedCost: number;
  expand(solution: Solution): Solution;
  /** A solution of the small instance to go on from. Without it, one is constructed. */
  start?: Solution;
  /** All that the reduction has decided, as a partial solution of the whole, to be compared with a known optimum. */
  decided?(): Solution;
}

/** Where a start comes from: `construct`, the best solution so far, a pattern, a reduction, or the expansion that follows it. */
export type Origin = "constructed" | "resumed" | "seeded" | "reduced" | "expanded";

/** One call of a method's `improve`. */
export interface Stage<Solution> {
  origin: Origin;
  /** Takes each good solution on the way. The last one is the stage's result. */
  report(solution: Solution, cost: number): void;
  /** Proposes a solution for the elite set, besides the result. */
  offerToElite(solution: Solution, cost: number): void;
}

export interface Method<Instance, Solution> {
  /** In the unit that reductions shrink. */
  sizeOf(instance: Instance): number;
  /** Infinity for an infeasible solution. */
  costOf(instance: Instance, solution: Solution): number;
  itemsOf(solution: Solution): Float64Array;
  /** The items that compete with this one. With it, the best solution is also reduced and solved region by region. */
  itemsNear?(item: number): Iterable<number>;
  construct(instance: Instance): Steps<Solution>;
  /** Builds a solution of the whole instance around a pattern. */
  seed(pattern: MinedPattern<Solution>): Steps<Solution>;
  reduce(pattern: MinedPattern<Solution>): Reduction<Instance, Solution>;
  improve(instance: Instance, start: Solution, stage: Stage<Solution>): Steps;
}
