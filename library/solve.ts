import { runStatus } from "../common/cli/run-summary.ts";
import { readSearch, readSettings, solverOptions } from "../common/cli/solver-options.ts";
import { readAs } from "../common/formats/diagnosis.ts";
import { readLastSolution } from "../common/formats/solution-stream.ts";
import { Incumbent } from "../common/run/incumbent.ts";
import { noSolutionFound, requireSolvable } from "../common/run/infeasibility.ts";
import { Random } from "../common/run/random.ts";
import { createRun } from "../common/run/run.ts";
import { Trace } from "../common/run/trace.ts";
import { Crew } from "../common/threads/crew.ts";
import { Exchange } from "../common/threads/exchange.ts";
import { assignmentsOf, lineOf, sourceOf } from "./arguments.ts";
import { SearchCall } from "./call.ts";
import { meaningOf } from "./instances.ts";
import type * as Api from "./minereduce.js";
import { problemNamed, solutionSource } from "./problems.ts";

const { output, trace, bks, quiet, "list-params": listing, ...OPTIONS } = solverOptions([], []);

export const solve: typeof Api.solve = async (
  given,
  { signal, onImprovement, parameters = {}, initial: start, ...rest } = {},
) => {
  const { problem, name, data: file } = given;
  const { solver, workerSource, describe } = problemNamed(problem);
  const line = lineOf({ ...rest, set: assignmentsOf(parameters) }, OPTIONS);
  const { preset, ...search } = readSearch(line, solver);
  const { limits, seed, target, threads } = readSettings(line, { instancePath: name });
  const call = new SearchCall(limits, signal);
  const meaning = meaningOf(given);
  const instance = solver.createInstance(file, meaning);
  requireSolvable(solver.problem, instance, name);
  const startSource = start && solutionSource(problem, start);
  const initial = startSource
    ? readAs("solution", startSource, () => solver.readSolution(startSource, instance))
    : undefined;

  const incumbent = new Incumbent(solver.problem, instance, target);
  let foundAt = 0;
  function best() {
    const source = sourceOf({ content: incumbent.formatBlock(foundAt) });
    const parts = describe(source, readLastSolution(source), file);
    return { ...parts, cost: incumbent.cost, seconds: foundAt, text: incumbent.formatFile() } as Api.Solution<
      typeof problem
    >;
  }
  // The workers send no events, so each one here is an improvement.
  const improvements = new Trace(call.budget, ({ time }) => {
    foundAt = time;
    try {
      onImprovement?.(best());
    } catch (error) {
      call.fail(error);
    }
  });
  const run = createRun(new Random(seed), call.budget, incumbent, improvements);
  const crew = new Crew(run, new Exchange(incumbent), (error) => call.fail(error));

  function searchOnWorkers(): Promise<void> {
    if (initial) run.offer(initial);
    crew.start(
      workerSource,
      { file, meaning, preset, options: { ...search, initial }, target },
      { first: 0, count: threads, seed },
    );
    return crew.finish(() => {});
  }
  return call.result(
    searchOnWorkers,
    () => (incumbent.solution ? best() : undefined),
    () => noSolutionFound(name, runStatus(call.budget, incumbent)),
  );
};
