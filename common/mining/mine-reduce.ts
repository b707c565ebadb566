// The step of MineReduce (Maia, Plastino and Penna, 2020), for any problem and any search.

import { type Run, runWithin } from "../search/run.ts";
import type { Steps } from "../search/steps.ts";
import type { Reduction } from "./method.ts";
import type { MinedPattern } from "./pattern-miner.ts";

export interface ReductionPhases<Instance, Solution, Reduced extends Reduction<Instance, Solution>> {
  /** In the unit that reductions shrink. */
  sizeOf(instance: Instance): number;
  reduce(pattern: MinedPattern<Solution>): Reduced;
  /** Solves the reduced instance, under a run that expands whatever is offered to it. */
  optimise(reduction: Reduced, run: Run<Solution>): Steps<Solution>;
  /** Searches the whole instance from the expanded solution. */
  refine(expanded: Solution): Steps;
}

export function* reduceAndSolve<Instance, Solution, Reduced extends Reduction<Instance, Solution>>(
  whole: Instance,
  pattern: MinedPattern<Solution>,
  run: Run<Solution>,
  phases: ReductionPhases<Instance, Solution, Reduced>,
): Steps {
  const reduction = phases.reduce(pattern);
  const { instance, decided } = reduction;
  run.noteReduction({ kind: "mined", sizeBefore: phases.sizeOf(whole), sizeAfter: phases.sizeOf(instance), decided });
  yield* solveReduced(reduction, run, phases);
}

/** Optimises, expands and refines. By itself, it serves a reduction that mining did not find. */
export function* solveReduced<Instance, Solution, Reduced extends Reduction<Instance, Solution>>(
  reduction: Reduced,
  run: Run<Solution>,
  phases: Pick<ReductionPhases<Instance, Solution, Reduced>, "optimise" | "refine">,
): Steps {
  const { fixedCost, expand } = reduction;
  const small = yield* phases.optimise(reduction, runWithin(run, { fixedCost, expand }));
  yield* phases.refine(expand(small));
}
