import { setImmediate as letEventsIn } from "node:timers/promises";
import { readSource, type Source } from "../formats/source.ts";
import { type Assess, Assessments } from "../run/assessments.ts";
import { Budget } from "../run/budget.ts";
import { Incumbent } from "../run/incumbent.ts";
import { Publisher } from "../run/publisher.ts";
import { Random } from "../run/random.ts";
import { createRun } from "../run/run.ts";
import type { Mining, Preset, Problem, Steps } from "../run/solver.ts";
import { Trace } from "../run/trace.ts";
import type { CommandLine, Options } from "./command-line.ts";
import { NoSolutionError } from "./errors.ts";
import { listParameters, resolveParameters } from "./parameter-options.ts";
import { runProgram } from "./program.ts";
import { ProgressLine } from "./progress-line.ts";
import { runStatus, runSummary } from "./run-summary.ts";
import { type Call, readSettings, solverOptions } from "./solver-options.ts";

export interface SolverProgram<Instance, Solution, OwnCall extends Call> {
  name: string;
  summary: string;
  usage: string[];
  example: string;
  /** The options that say what the instance means. */
  options: Options;
  problem: Problem<Instance, Solution>;
  /** The first preset and the first mining mode are the defaults. */
  presets: Record<string, Preset<Instance, Solution>>;
  miningModes: readonly Mining[];
  readCall(line: CommandLine): OwnCall;
  readInstance(source: Source, call: OwnCall): Instance;
  /** Reads a solution, and refuses an infeasible one. */
  readSolution(source: Source, instance: Instance): Solution;
  /** How to judge reductions, if the call asks for that. The search never sees it. */
  readReference?(call: OwnCall, instance: Instance): Assess<Solution> | undefined;
}

/** Signals and pipes are served only between slices of search. */
const SLICE_SECONDS = 0.01;
/** A slice that takes longer than this shows that the search has long steps, one of which may come last. */
const USUAL_SLICE_SECONDS = 0.04;

/** Steps the search until it or the budget ends, calling `betweenSlices` about a hundred times a second. */
async function drive(search: Steps, budget: Budget, betweenSlices: () => void): Promise<void> {
  const { reservedSeconds } = budget;
  let sliceStart = budget.seconds;
  let sliceEnd = 0;
  while (!search.next().done && !budget.exhausted) {
    if (budget.seconds < sliceEnd) continue;
    reservedSeconds.step = Math.max(reservedSeconds.step, budget.seconds - sliceStart - USUAL_SLICE_SECONDS);
    betweenSlices();
    await letEventsIn();
    sliceStart = budget.seconds;
    sliceEnd = sliceStart + SLICE_SECONDS;
  }
  search.return();
}

/** A function of its own, so that the text of a large file is not kept for the whole run. */
function load<Instance, Solution, OwnCall extends Call>(
  program: SolverProgram<Instance, Solution, OwnCall>,
  call: OwnCall,
  initialPath: string | undefined,
  budget: Budget,
) {
  // Signals keep their default effect until the files are read, since reading from a pipe can block for ever.
  const source = readSource(call.instancePath);
  const initialSource = initialPath && readSource(initialPath);
  stopOnSignals(budget);
  const instance = program.readInstance(source, call);
  const proof = program.problem.proveInfeasible(instance);
  if (proof) throw new NoSolutionError(`${source.name}: no feasible solution exists (proved): ${proof}`);
  return {
    name: source.name,
    instance,
    initial: initialSource ? program.readSolution(initialSource, instance) : undefined,
  };
}

function stopOnSignals(budget: Budget): void {
  process.on("SIGINT", () => budget.stop("interrupted"));
  process.on("SIGTERM", () => budget.stop("interrupted"));
  process.stdout.on("error", () => budget.stop("stdout closed"));
}

async function solve<Instance, Solution, OwnCall extends Call>(
  program: SolverProgram<Instance, Solution, OwnCall>,
  line: CommandLine,
): Promise<number> {
  const { problem, presets } = program;
  const presetName = line.choice("preset", Object.keys(presets));
  const preset = presets[presetName];
  if (line.has("list-params")) {
    process.stdout.write(listParameters(preset.parameters));
    return 0;
  }
  const mining = line.choice("mining", program.miningModes);
  const parameters = resolveParameters(preset.parameters, line.all("set"));
  const call = program.readCall(line);
  const settings = readSettings(line, call);
  const budget = new Budget(settings.limits);

  const { name, instance, initial } = load(program, call, settings.initialPath, budget);
  const assess = program.readReference?.(call, instance);
  const assessments = assess && new Assessments(assess);

  const incumbent = new Incumbent(problem, instance, settings.target);
  const progress = new ProgressLine(!settings.quiet);
  const publisher = new Publisher(incumbent, budget, settings, () => progress.clear());
  const trace = new Trace(budget, settings.tracePath);
  trace.start({ solver: program.name, preset: presetName, mining, seed: String(settings.seed) });
  const run = createRun(new Random(settings.seed), budget, incumbent, trace, assessments);
  if (initial) run.offer(initial);

  await drive(preset.search(instance, run, { parameters, mining, initial }), budget, () => {
    publisher.publishIfDue();
    progress.update(() => runStatus(budget, incumbent));
  });

  budget.stop("search complete");
  progress.clear();
  trace.end({ cost: incumbent.solution ? incumbent.cost : null, work: budget.work, reason: budget.stopReason });
  publisher.finish();
  if (!incumbent.solution) {
    const status = runStatus(budget, incumbent);
    throw new NoSolutionError(`${name}: no feasible solution found (${status}); infeasibility is not proved`);
  }
  const wantsSummary = !settings.quiet || settings.bestKnownCost !== undefined || assessments;
  if (wantsSummary && budget.stopReason !== "stdout closed") {
    process.stderr.write(`${runSummary(budget, incumbent, publisher.history, settings.bestKnownCost)}\n`);
    process.stderr.write(assessments?.summary() ?? "");
  }
  return 0;
}

export function runSolverProgram<Instance, Solution, OwnCall extends Call>(
  program: SolverProgram<Instance, Solution, OwnCall>,
): void {
  const options = { ...solverOptions(Object.keys(program.presets), program.miningModes), ...program.options };
  runProgram(program.name, { ...program, options, run: (line) => solve(program, line) });
}
