import { appendFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { CommandLine } from "../../common/cli/command-line.ts";
import { cannotWrite, InputError, quote, UserError } from "../../common/cli/errors.ts";
import { type Command, warn } from "../../common/cli/program.ts";
import { ProgressLine } from "../../common/cli/progress-line.ts";
import { solverOptions } from "../../common/cli/solver-options.ts";
import { COUNT, POSITIVE, seedFrom } from "../../common/cli/values.ts";
import { CVRP_OPTIONS } from "../../common/formats/cvrp-options.ts";
import { HFVRP_OPTIONS } from "../../common/formats/hfvrp-options.ts";
import { MLP_OPTIONS } from "../../common/formats/mlp-options.ts";
import { MWVCP_OPTIONS } from "../../common/formats/mwvcp-options.ts";
import { readSource } from "../../common/formats/source.ts";
import { readSuite } from "../../common/formats/suite.ts";
import { type FinishedTrial, formatResults } from "./results-table.ts";
import { killSiblings, PROGRAMS_FOR } from "./sibling-programs.ts";
import { runTrial, type Trial } from "./trial.ts";

const RESULTS_FILE = "results.jsonl";
const RESULTS_VERSION = 1;
/** These say what an instance means, so the validator needs them too. */
const MEANING_OPTIONS = { ...CVRP_OPTIONS, ...HFVRP_OPTIONS, ...MLP_OPTIONS, ...MWVCP_OPTIONS };

/** Checks the solver's options before any run, and picks out those that bench itself must know. */
function readSolverOptions(words: string[]): { timeLimit?: number; meaning: string[] } {
  const line = new CommandLine(words, { ...solverOptions([], []), ...MEANING_OPTIONS });
  if (line.positionals.length > 0) throw new UserError(`unexpected argument ${quote(line.positionals[0])} after --`);
  if (line.has("seed")) throw new UserError("give seeds with --seeds, before the --");
  if (line.has("list-params")) throw new UserError("--list-params makes no run to measure");
  const meaning = Object.keys(MEANING_OPTIONS).flatMap((name) => {
    return line.all(name).map((value) => (value === "" ? `--${name}` : `--${name}=${value}`));
  });
  return { timeLimit: line.number("time-limit", POSITIVE), meaning };
}

function planTrials(line: CommandLine, folder: string): Trial[] {
  const [suitePath, surplus] = line.positionals;
  if (suitePath === undefined) throw new UserError("missing SUITE.tsv; see --help");
  if (surplus !== undefined) throw new UserError(`unexpected argument ${quote(surplus)}; solver options go after --`);
  const seeds = new Set((line.text("seeds") ?? "1").split(",").map((text) => seedFrom("each of --seeds", text.trim())));
  const { timeLimit, meaning } = readSolverOptions(line.rest);
  const source = readSource(suitePath);
  return readSuite(source).flatMap((listed, index) => {
    const row = { ...listed, options: [...listed.options, ...meaning] };
    const programs = PROGRAMS_FOR.get(row.problem);
    const known = [...PROGRAMS_FOR.keys()].join(", ");
    if (!programs) throw new InputError(source.name, row.line, `problem ${quote(row.problem)} is none of ${known}`);
    if (!existsSync(row.instance)) throw new InputError(source.name, row.line, `${row.instance}: no such file`);
    return [...seeds].map((seed) => {
      const streamPath = join(folder, `${index + 1}-${basename(row.instance)}-seed${seed}.txt`);
      return { row, programs, seed, solverOptions: line.rest, seconds: timeLimit ?? row.seconds, streamPath };
    });
  });
}

function prepareFolder(folder: string): void {
  if (existsSync(join(folder, RESULTS_FILE)))
    throw new UserError(`${folder} already holds results; choose another --out`);
  try {
    mkdirSync(folder, { recursive: true });
    rmSync(mkdtempSync(join(folder, "probe-")), { recursive: true });
  } catch (error) {
    throw cannotWrite(folder, error);
  }
}

function store(folder: string, { trial, result }: FinishedTrial): void {
  const { problem, instance, options, bestKnownCost: bks } = trial.row;
  const { seconds, solverOptions } = trial;
  const setting = { problem, instance, options, solverOptions, seconds, seed: String(trial.seed), bks };
  const record = { version: RESULTS_VERSION, ...setting, stream: basename(trial.streamPath), ...result };
  appendFileSync(join(folder, RESULTS_FILE), `${JSON.stringify(record)}\n`);
}

async function runAll(trials: Trial[], jobs: number, folder: string): Promise<FinishedTrial[]> {
  const finished: FinishedTrial[] = [];
  const waiting = [...trials];
  const progress = new ProgressLine();
  const work = async () => {
    for (let trial = waiting.shift(); trial; trial = waiting.shift()) {
      progress.update(() => `${finished.length} of ${trials.length} runs done`);
      const result = await runTrial(trial);
      progress.clear();
      if (result.failure) warn(`${basename(trial.row.instance)}, seed ${trial.seed}: ${result.failure}`);
      finished.push({ trial, result });
      store(folder, { trial, result });
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, trials.length) }, work));
  progress.clear();
  return finished;
}

export const bench: Command = {
  summary: "Runs a solver on each instance of a suite, validates every solution, and prints a table of results.",
  usage: ["minereduce bench SUITE.tsv [--seeds 1,2,3] [--jobs N] [--out DIR] [-- SOLVER OPTIONS]"],
  example: "minereduce bench examples/suite.tsv --seeds 1,2,3 --jobs 2 -- --mining off",
  options: {
    seeds: { value: "1,2,3", help: "one run for each seed (default 1)" },
    jobs: { value: "N", help: "runs at a time (default 1); more than the machine's cores spoils the times" },
    out: { value: "DIR", help: `keep each run's stream and ${RESULTS_FILE} in this folder` },
  },
  async run(line) {
    const jobs = line.number("jobs", COUNT) ?? 1;
    const kept = line.text("out");
    const folder = kept === undefined ? mkdtempSync(join(tmpdir(), "minereduce-")) : resolve(kept);
    process.on("exit", () => {
      killSiblings();
      if (kept === undefined) rmSync(folder, { recursive: true, force: true });
    });
    for (const signal of ["SIGINT", "SIGTERM"] as const)
      process.on(signal, () => process.exit(128 + constants.signals[signal]));
    const trials = planTrials(line, folder);
    prepareFolder(folder);
    const finished = await runAll(trials, jobs, folder);
    process.stdout.write(formatResults(finished));
    return finished.some(({ result }) => result.failure) ? 1 : 0;
  },
};
