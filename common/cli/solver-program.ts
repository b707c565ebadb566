import { readAs } from "../formats/diagnosis.ts";
import { readSource } from "../formats/source.ts";
import { type Assess, Assessments } from "../run/assessments.ts";
import { Budget } from "../run/budget.ts";
import { drive } from "../run/drive.ts";
import { Incumbent } from "../run/incumbent.ts";
import { noSolutionFound, requireSolvable } from "../run/infeasibility.ts";
import { Publisher } from "../run/publisher.ts";
import { Random } from "../run/random.ts";
import { createRun } from "../run/run.ts";
import type { Solver } from "../run/solver.ts";
import { Trace } from "../run/trace.ts";
import { openTraceFile } from "../run/trace-file.ts";
import { Crew } from "../threads/crew.ts";
import { Exchange } from "../threads/exchange.ts";
import type { CommandLine, Options } from "./command-line.ts";
import { refuseStdinTwice } from "./output-paths.ts";
import { listParameters } from "./parameter-options.ts";
import { runProgram, warn } from "./program.ts";
import { ProgressLine } from "./progress-line.ts";
import { runStatus, runSummary } from "./run-summary.ts";
import { type Call, readSearch, readSettings, type Settings, solverOptions } from "./solver-options.ts";

export interface SolverProgram<File, Meaning, Instance, Solution> {
  name: string;
  summary: string;
  usage: string[];
  example: string;
  solver: Solver<File, Meaning, Instance, Solution>;
  /** The bundle of a module that calls `serveSearch` with the same solver. */
  workerSource: string;
  ownOptions?: Options;
  /** The call may also say what the instance means. */
  readCall(line: CommandLine): Call & { meaning?: Meaning };
  /** How to judge reductions, if the call asks for that. The search never sees it. */
  readReference?(line: CommandLine, instance: Instance): Assess<Solution> | undefined;
}

/** A function of its own, so that a large file is not kept for the whole run unless other threads need it. */
function load<File, Meaning, Instance, Solution>(
  solver: Solver<File, Meaning, Instance, Solution>,
  meaning: Meaning,
  { instancePath, initialPath, threads }: Settings,
  budget: Budget,
) {
  refuseStdinTwice(instancePath, initialPath);
  // Signals keep their default effect until the files are read, since reading from a pipe can block for ever.
  const source = readSource(instancePath);
  const initialSource = initialPath && readSource(initialPath);
  stopOnSignals(budget);
  const file = readAs(solver.kind, source, () => solver.readFile(source, meaning));
  const instance = solver.createInstance(file, meaning);
  requireSolvable(solver.problem, instance, source.name);
  return {
    name: source.name,
    file: threads > 1 ? file : undefined,
    instance,
    initial: initialSource
      ? readAs("solution", initialSource, () => solver.readSolution(initialSource, instance))
      : undefined,
  };
}

function stopOnSignals(budget: Budget): void {
  process.on("SIGINT", () => budget.stop("interrupted"));
  process.on("SIGTERM", () => budget.stop("interrupted"));
  process.stdout.on("error", () => budget.stop("stdout closed"));
}

async function solve<File, Meaning, Instance, Solution>(
  program: SolverProgram<File, Meaning, Instance, Solution>,
  line: CommandLine,
): Promise<number> {
  const { solver } = program;
  const { preset, mining, parameters } = readSearch(line, solver);
  if (line.has("list-params")) {
    process.stdout.write(listParameters(solver.presets[preset].parameters));
    return 0;
  }
  const { meaning = solver.readMeaning(line), ...call } = program.readCall(line);
  const settings = readSettings(line, call);
  const { seed, target, threads, tracePath } = settings;
  const budget = new Budget(settings.limits);

  const { name, file, instance, initial } = load(solver, meaning, settings, budget);
  const assess = program.readReference?.(line, instance);
  const assessments = assess && new Assessments(assess);

  const incumbent = new Incumbent(solver.problem, instance, target);
  const progress = new ProgressLine(!settings.quiet);
  const publisher = new Publisher(incumbent, budget, settings, () => progress.clear());
  const trace = new Trace(budget, tracePath === undefined ? undefined : openTraceFile(tracePath));
  trace.start({ solver: program.name, preset, mining, seed: String(seed) });
  const exchange = new Exchange(incumbent);
  const team = threads > 1 ? exchange : undefined;
  const run = createRun(new Random(seed), budget, incumbent, trace, { assessments, team });
  if (initial) run.offer(initial);

  const options = { parameters, mining, initial };
  const assignment = { file, meaning, preset, options, target, isTraced: tracePath !== undefined };
  const crew = new Crew(run, exchange, ({ message }) => warn(`a thread failed, and the others go on: ${message}`));
  crew.start(program.workerSource, assignment, { first: 1, count: threads, seed });
  const keepUp = () => {
    publisher.publishIfDue();
    exchange.announceIncumbent();
    progress.update(() => runStatus(budget, incumbent));
  };
  await drive(solver.presets[preset].search(instance, run, options), budget, keepUp);
  await crew.finish(keepUp);

  progress.clear();
  trace.end({ cost: incumbent.solution ? incumbent.cost : null, work: budget.work, reason: budget.stopReason });
  publisher.finish();
  if (!incumbent.solution) throw noSolutionFound(name, runStatus(budget, incumbent));
  const wantsSummary = !settings.quiet || settings.bestKnownCost !== undefined || assessments;
  if (wantsSummary && budget.stopReason !== "stdout closed") {
    process.stderr.write(`${runSummary(budget, incumbent, publisher.history, settings.bestKnownCost)}\n`);
    process.stderr.write(assessments?.summary() ?? "");
  }
  return 0;
}

export function runSolverProgram<File, Meaning, Instance, Solution>(
  program: SolverProgram<File, Meaning, Instance, Solution>,
): void {
  const { presets, miningModes, meaningOptions } = program.solver;
  const options = { ...solverOptions(Object.keys(presets), miningModes), ...meaningOptions, ...program.ownOptions };
  runProgram(program.name, { ...program, options, run: (line) => solve(program, line) });
}
