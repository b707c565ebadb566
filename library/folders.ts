// The build bundles every file that one of these paths can match, so a new problem needs no line here.

import type { Problem } from "../common/formats/problem.ts";
import type { Solver } from "../common/solving/solver.ts";
import type { Validator } from "../validators/check-stream.ts";

export function solverOf({ solver }: Problem): Solver {
  return require(`../solvers/${solver}/solver.ts`).solver;
}

export function validatorOf({ name }: Problem): Validator {
  return require(`../validators/${name}/check.ts`).validator;
}
