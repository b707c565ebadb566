// The two ways in which a run ends without a solution.
import { NoSolutionError } from "../cli/errors.ts";
import type { Problem } from "./solver.ts";

export function requireSolvable<Instance>(problem: Problem<Instance, unknown>, instance: Instance, name: string): void {
  const proof = problem.proveInfeasible(instance);
  if (proof) throw new NoSolutionError(`${name}: no feasible solution exists (proved): ${proof}`);
}

export function noSolutionFound(name: string, status: string): NoSolutionError {
  return new NoSolutionError(`${name}: no feasible solution found (${status}); infeasibility is not proved`);
}
