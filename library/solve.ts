import { NoSolutionError } from "../common/basics/errors.ts";
import { readOptions } from "../common/basics/options.ts";
import type { InstanceFile } from "../common/formats/problem.ts";
import type { ProblemName } from "../common/formats/problems.ts";
import { Incumbent } from "../common/search/incumbent.ts";
import { Trace } from "../common/search/trace.ts";
import { keepOption, settingsOf, solveOptions, withStarts } from "../common/solving/settings.ts";
import { SharedFolder } from "../common/solving/shared-folder.ts";
import { solve as solveOnWorkers } from "../common/solving/solve.ts";
import {
  adoptSolution,
  outputText,
  readGivenSolution,
  refusal,
  type Solver,
  solvableInstance,
} from "../common/solving/solver.ts";
import { emitWarning, SearchCall, type SearchOptions } from "./call.ts";
import { solverOf } from "./folders.ts";
import { type Input, isInput, sourceOf } from "./input.ts";
import { fileOf, type GivenSolution, type Instance, type Problems, problemOf } from "./instances.ts";
import workerSource from "./worker.ts?bundled";

export type Solution<Name extends ProblemName = ProblemName> = Problems[Name]["solution"] & {
  cost: number;
  /** No solution costs less, where the solver has proved that. */
  bound?: number;
  /** From the call until it was found. */
  seconds: number;
  /** What `--output` would write. */
  text: string;
};

export interface SolveOptions<Name extends ProblemName = ProblemName> extends SearchOptions<Solution<Name>> {
  workLimit?: number;
  /** Plans by counted work, so that the time limit only decides how far the same search gets. */
  repeatable?: boolean;
  target?: number;
  threads?: number;
  preset?: string;
  /** Those of the solver's `--list-params`. */
  parameters?: Record<string, number>;
  initial?: GivenSolution<Name> | GivenSolution<Name>[];
  /** For "vrp": a stop of the `initial` plan stays on its vehicle, wherever that is feasible. */
  keep?: boolean;
  /** A folder through which runs exchange their good solutions. */
  share?: string;
}

function startFrom(given: Input | object, solver: Solver, file: InstanceFile, instance: unknown): unknown {
  if (isInput(given)) return readGivenSolution(solver, file, instance, sourceOf(given));
  const refuse = refusal("solution");
  // An earlier plan is matched by its names, as in a file.
  const parts = solver.noteStart
    ? solver.problem.matchNames?.(given, file.data, { refuse, warn() {}, isStart: true })
    : given;
  return adoptSolution(solver, solver.problem.takeSolution(parts, file.data), instance, refuse);
}

/** Searches on worker threads, and so leaves the event loop free. */
export async function solve<Name extends ProblemName>(
  instance: Instance<Name>,
  options: SolveOptions<Name> = {},
): Promise<Solution<Name>> {
  const { signal, onImprovement, parameters = {}, initial = [], ...rest } = options;
  const solver = solverOf(problemOf(instance));
  const values = readOptions(
    { ...solveOptions(Object.keys(solver.presets), solver.miningModes), ...keepOption(solver) },
    rest,
  );
  const asked = settingsOf(solver, values, Object.entries(parameters));
  const call = new SearchCall(asked.limits, signal);
  const file = fileOf(instance);
  const searched = solvableInstance(solver, file);
  const starts = [initial].flat().map((given) => startFrom(given, solver, file, searched));
  const folder =
    values.share === undefined
      ? undefined
      : new SharedFolder(values.share, { solver, file, instance: searched }, call.budget, emitWarning);
  const settings = await withStarts(asked, solver, searched, starts, folder);

  const incumbent = new Incumbent(solver, searched, settings.target);
  let foundAt = 0;
  function best(): Solution<Name> | undefined {
    if (!incumbent.printedCost) return undefined;
    const parts = solver.partsOf(searched, incumbent.solution) as Problems[Name]["solution"];
    const text = outputText(solver, searched, parts, incumbent.printedCost);
    const { cost, bound } = incumbent;
    return { ...parts, cost, ...(bound !== undefined && { bound }), seconds: foundAt, text };
  }
  // The workers send no events, so each one here is an improvement.
  const trace = new Trace(call.budget, ({ time }) => {
    foundAt = time;
    try {
      onImprovement?.(best() as Solution<Name>);
    } catch (error) {
      call.fail(error);
    }
  });
  const job = { problem: instance.problem, file, settings };
  const workers = {
    source: workerSource,
    job,
    first: 0,
    count: settings.threads,
    onFailure: (error: Error) => call.fail(error),
  };
  const solution = await call.result(
    file.name,
    () => solveOnWorkers(solver, searched, settings, { budget: call.budget, trace, incumbent, workers, folder }),
    best,
  );
  const shortfall = solver.shortfallOf?.(searched, incumbent.solution);
  if (shortfall) throw new NoSolutionError(`${file.name}: ${shortfall}`);
  return solution;
}
