import { existsSync, statSync } from "node:fs";
import { InputError, NoSolutionError, UserError } from "../basics/errors.ts";
import { inputPaths, option, type Values } from "../basics/options.ts";
import { formatTable } from "../basics/text-table.ts";
import { POSITIVE } from "../basics/values.ts";
import { readInstanceFile } from "../formats/diagnosis.ts";
import { readSource, type Source } from "../formats/text/source.ts";
import { type Assess, Assessments } from "../search/assessments.ts";
import { Budget, type Limits } from "../search/budget.ts";
import { Incumbent } from "../search/incumbent.ts";
import type { Mining } from "../search/preset.ts";
import { Trace } from "../search/trace.ts";
import type { Job } from "../solving/search-worker.ts";
import { keepOption, type Settings, settingsOf, solveOptions, withStarts } from "../solving/settings.ts";
import { SharedFolder } from "../solving/shared-folder.ts";
import { solve } from "../solving/solve.ts";
import { noSolutionFound, readGivenSolution, type Solver, solvableInstance } from "../solving/solver.ts";
import type { WorkerPlan } from "../threads/search-workers.ts";
import { type Call, type CompetitionCall, protocolOption, readCall } from "./calls.ts";
import type { CommandLine } from "./command-line.ts";
import { systemCpuLimit } from "./cpu-limit.ts";
import { ENDING_SIGNALS } from "./hangup.ts";
import { refuseOverwrite, refuseStdinTwice, WRITTEN_SOLUTION } from "./output-paths.ts";
import { listParameters, parameterOptions } from "./parameter-options.ts";
import { command, inform, runProgram, warn } from "./program.ts";
import { Publisher } from "./publisher.ts";
import { boundSummary, runSummary } from "./run-summary.ts";
import { openTraceFile, TRACE_FILE } from "./trace-file.ts";

export interface SolverProgram {
  solver: Solver;
  /** The bundle of a module that calls `serveSearch` with the same solver. */
  workerSource: string;
  summary: string;
  /** What INSTANCE is, such as "a TSPLIB file". */
  input: string;
  /** What follows the instance in the help's example. */
  exampleOptions: string;
  call: CompetitionCall;
  /** Adds `--reference`, an optimal solution by which reductions are judged. The search never sees it. */
  reference?: { help: string; purpose: string; assess(optimum: unknown): Assess<unknown> };
}

/** The options of every solver's program. */
export function programOptions(presets: string[], miningModes: readonly Mining[], outputFormats: string[] = []) {
  return {
    ...solveOptions(presets, miningModes),
    ...parameterOptions("preset"),
    initial: option.repeated("FILE", "start from this solution, or from several; the result is never worse"),
    output: { short: "o", ...option.text("FILE", "keep the best solution in FILE, replaced atomically") },
    outputFormat: option.optionalChoice(
      ["native", "json", ...outputFormats],
      "what --output writes, whatever its name (default native)",
    ),
    resume: option.switch("start from the --output file, if there is one"),
    json: option.switch("print each solution as a line of JSON"),
    trace: option.text("FILE", "record the search's events as JSON Lines"),
    bks: option.number("COST", POSITIVE, "best known cost: adds the gap and primal integral to the summary"),
    quiet: { short: "q", ...option.switch("print the final solution only") },
  };
}

type ProgramOptions = ReturnType<typeof programOptions>;
type ProgramValues = Values<ProgramOptions> & { reference?: string };

function checkPaths({ problem }: Solver, { instancePath, implied }: Call, values: ProgramValues): void {
  const { initial, output, outputFormat, resume, trace } = values;
  if (output === undefined && (outputFormat || resume))
    throw new UserError(`${resume ? "--resume" : "--output-format"} is for the file of --output; give that too`);
  if (resume && outputFormat === "html") throw new UserError("--resume cannot read a page; write json or csv");
  const inputs = { "the instance": instancePath, ...inputPaths(problem.options, values) };
  refuseOverwrite(implied?.output ? "OUTPUT" : "--output", output, WRITTEN_SOLUTION, inputs);
  for (const start of initial.length > 0 ? initial : [undefined])
    refuseOverwrite("--trace", trace, TRACE_FILE, { ...inputs, "the initial solution": start, "the output": output });
  refuseStdinTwice(...Object.values(inputs), ...initial);
}

function startPaths({ initial, output, resume }: ProgramValues): string[] {
  const saved = resume && output !== undefined && existsSync(output) ? statSync(output) : undefined;
  return saved?.isFile() && saved.size > 0 ? [output as string] : initial;
}

function limitsOf({ limits, threads }: Settings, { limitsCpuTime }: Call): Limits {
  const judged = limitsCpuTime && threads === 1 ? limits.seconds : undefined;
  const cpuSeconds = Math.min(systemCpuLimit(), judged ?? Infinity);
  return cpuSeconds < Infinity ? { ...limits, cpuSeconds } : limits;
}

function stopOnSignals(budget: Budget): void {
  for (const signal of ENDING_SIGNALS) process.on(signal, () => budget.stop("interrupted"));
  process.on("SIGXCPU", () => budget.stop("CPU limit"));
  process.stdout.on("error", () => budget.stop("stdout closed"));
}

/** A function of its own, so that a large file is not kept for the whole run unless other threads need it. */
function load({ solver, reference }: SolverProgram, call: Call, values: ProgramValues, budget: Budget) {
  // Signals keep their default effect until the files are read, since reading from a pipe can block for ever.
  const [source, optimum, ...starts] = [call.instancePath, values.reference, ...startPaths(values)].map((path) =>
    path === undefined ? undefined : readSource(path),
  );
  const readsMore = Object.keys(inputPaths(solver.problem.options, values)).length > 0;
  if (!readsMore) stopOnSignals(budget);
  const file = readInstanceFile(solver.problem, source as Source, values, warn);
  if (readsMore) stopOnSignals(budget);
  call.checkInstance?.(file);
  const instance = solvableInstance(solver, file);
  const format = solver.outputFormats[values.outputFormat ?? ""];
  const formatFault = format?.faultOf?.(instance);
  if (formatFault) throw new InputError(file.name, undefined, formatFault);
  const initial = starts.map((start) => readGivenSolution(solver, file, instance, start as Source));
  const assess = optimum && reference?.assess(readGivenSolution(solver, file, instance, optimum, reference.purpose));
  const shared =
    (values.threads ?? 1) > 1 || values.share !== undefined || format?.needsFile ? file : { ...file, data: undefined };
  return { file: shared, instance, initial, assessments: assess && new Assessments(assess) };
}

async function runSolver(program: SolverProgram, line: CommandLine<ProgramOptions>): Promise<number> {
  const { solver } = program;
  const call = line.given.listParams ? undefined : readCall(program.call, line);
  const values = line.values(call?.implied);
  const asked = settingsOf(solver, values, values.set);
  if (!call) {
    process.stdout.write(listParameters(solver.presets[asked.preset].parameters));
    return 0;
  }
  checkPaths(solver, call, values);
  const budget = new Budget(limitsOf(asked, call));
  const { file, instance, initial, assessments } = load(program, call, values, budget);
  const folder =
    values.share === undefined ? undefined : new SharedFolder(values.share, { solver, file, instance }, budget, warn);
  const settings = await withStarts({ ...asked, limits: budget.limits }, solver, instance, initial, folder);

  const incumbent = new Incumbent(solver, instance, settings.target);
  const publisher = new Publisher(solver, instance, incumbent, budget, { ...values, file, stamp: call.stamp });
  const trace = new Trace(
    budget,
    values.trace === undefined ? undefined : openTraceFile(values.trace, budget.secondsLeft),
  );
  trace.start({
    solver: solver.problem.solver,
    preset: settings.preset,
    mining: settings.mining,
    seed: String(settings.seed),
  });
  const workers: WorkerPlan<Job> = {
    source: program.workerSource,
    job: { file, settings, isTraced: values.trace !== undefined },
    first: 1,
    count: settings.threads,
    onFailure: ({ message }) => warn(`a thread failed, and the others go on: ${message}`),
  };
  const pauses = {
    betweenSlices: () => publisher.keepUp(),
    afterStep: values.repeatable ? () => publisher.publishIfDue() : undefined,
  };
  await solve(solver, instance, settings, {
    budget,
    trace,
    incumbent,
    thread: 0,
    workers,
    assessments,
    folder,
    ...pauses,
  });

  const { solution, cost, bound } = incumbent;
  trace.end({ cost: solution ? cost : null, bound, work: budget.work, reason: budget.stopReason });
  publisher.finish();
  if (!solution) throw noSolutionFound(file.name, budget, solver.cureOfNone?.(instance));
  const remark = solver.remarkOn?.(instance, solution);
  if (remark) inform(remark);
  const wantsSummary = !values.quiet || values.bks !== undefined || assessments;
  if (wantsSummary && budget.stopReason !== "stdout closed") {
    const forPeople = values.quiet
      ? []
      : [solver.summarise?.(instance, solution, incumbent.leastRank), boundSummary(incumbent)];
    for (const text of forPeople) if (text) process.stderr.write(`${text}\n`);
    process.stderr.write(
      `${runSummary(budget, incumbent, publisher.history, values.bks)}\n${assessments?.summary() ?? ""}`,
    );
  }
  const shortfall = solver.shortfallOf?.(instance, solution);
  if (shortfall) throw new NoSolutionError(`${file.name}: ${shortfall}`);
  return 0;
}

export function runSolverProgram(program: SolverProgram): void {
  const { solver, summary, call, reference } = program;
  const { solver: name, example, options: instanceOptions } = solver.problem;
  const options = {
    ...programOptions(Object.keys(solver.presets), solver.miningModes, Object.keys(solver.outputFormats)),
    ...keepOption(solver),
    ...instanceOptions,
    ...(call.protocols && { protocol: protocolOption(call.protocols) }),
    ...(reference && { reference: option.text("FILE", reference.help) }),
  };
  const usage = formatTable([
    [`${name} INSTANCE [options]`, ` INSTANCE is ${program.input}, plain or compressed, or - for stdin`],
    [`${name} INSTANCE ${call.usage}`, ` ${call.help}`],
  ]);
  runProgram(
    name,
    command<ProgramOptions>({
      summary,
      usage: usage.trimEnd().split("\n"),
      example: `${name} ${example} ${program.exampleOptions}`,
      options,
      run: (line) => runSolver(program, line),
    }),
  );
}
