import { readAs } from "../common/formats/diagnosis.ts";
import { readSolutionStream } from "../common/formats/solution-stream.ts";
import { checkStream } from "../validators/check-stream.ts";
import { lineOf, sourceOf } from "./arguments.ts";
import type * as Api from "./minereduce.js";
import { problemNamed, solutionSource } from "./problems.ts";

export function meaningOf({ problem, options }: Pick<Api.Instance, "problem" | "options">): unknown {
  const { solver } = problemNamed(problem);
  return solver.readMeaning(lineOf(options, solver.meaningOptions));
}

export const readInstance: typeof Api.readInstance = (problem, input, options = {}) => {
  const { solver } = problemNamed(problem);
  const meaning = meaningOf({ problem, options });
  const source = sourceOf(input);
  const data = readAs(solver.kind, source, () => solver.readFile(source, meaning));
  return { problem, name: source.name, options: { ...options }, data: data as Api.Instance<typeof problem>["data"] };
};

export const validate: typeof Api.validate = (instance, solution, options) => {
  const source = solutionSource(instance.problem, solution);
  const checkBlock = problemNamed(instance.problem).checker(instance.data, meaningOf(instance), source);
  const { cost, violations } = readAs("solution", source, () =>
    checkStream(readSolutionStream(source), checkBlock, options),
  );
  return { feasible: violations.length === 0, cost, violations };
};
