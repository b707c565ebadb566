// The one list of problems. The build, the library and the experiments all read it.

import { oneOf } from "../basics/values.ts";
import { cflp } from "./facilities/cflp.ts";
import { mwvcp } from "./graphs/mwvcp.ts";
import type { Problem } from "./problem.ts";
import { cvrp } from "./routing/cvrp.ts";
import { hfvrp } from "./routing/hfvrp.ts";
import { mlp } from "./routing/mlp.ts";
import { vrptw } from "./routing/vrptw.ts";
import { vrp } from "./vrp/vrp.ts";

export const PROBLEMS = { cvrp, hfvrp, vrptw, vrp, mlp, mwvcp, cflp };

export type ProblemName = keyof typeof PROBLEMS;

export function problemNamed(name: unknown, label = "the problem"): Problem {
  return PROBLEMS[oneOf(Object.keys(PROBLEMS) as ProblemName[], label, name)];
}
