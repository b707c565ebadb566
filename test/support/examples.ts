import { PROBLEMS } from "../../common/formats/problems.ts";
import { inProject } from "./programs.ts";

export const EXAMPLES = Object.values(PROBLEMS).map(({ name, solver, example }) => ({
  problem: name,
  solver,
  path: inProject(example),
}));
