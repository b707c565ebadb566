// An experiment as Slurm job arrays. Each array has a plan, a file that lists one run for each task.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, quote, UserError } from "../../common/basics/errors.ts";
import { COUNT, numberIn } from "../../common/basics/values.ts";
import { command } from "../../common/cli/program.ts";
import { ProgressLine } from "../../common/cli/progress-line.ts";
import { AtomicFile } from "../../common/formats/text/atomic-file.ts";
import { writableFolder } from "../folders.ts";
import { exitOnSignals, runProcess, shellScript } from "../processes.ts";
import { readJsonLines } from "../results.ts";
import { siblingCommand } from "../sibling-programs.ts";
import { type Experiment, nameOf, runAndStore, type Trial } from "./experiment.ts";
import { digestOf, identify } from "./identity.ts";
import { solverLine } from "./plan.ts";
import { graceOf } from "./trial.ts";

const JOB_PREFIX = "minereduce-";
const DEFAULT_ARRAY_SIZE = 1001;
/** For a slow first solution and for validating. */
const SPARE_MINUTES = 2;
/** Polling slows down, to spare a controller that many people share. */
const POLL_SECONDS = { first: 1, longest: 30, growth: 1.2 };

export interface Submission {
  /** The most tasks to run at a time. */
  jobs?: number;
  /** Options for sbatch, as NAME or NAME=VALUE. */
  sbatch: string[];
}

async function slurm(words: string[], input?: string): Promise<string> {
  const { exitCode, stdout, complaint } = await runProcess(words, { input });
  if (exitCode === 0) return stdout;
  throw new UserError(`--slurm: ${complaint || `${words[0]} ended with exit ${exitCode}`}`);
}

/** Indices end one below MaxArraySize, and max_array_tasks may allow fewer still. */
export function largestArray(configuration: string): number {
  const [, size = DEFAULT_ARRAY_SIZE] = /^MaxArraySize\s*=\s*(\d+)/m.exec(configuration) ?? [];
  const [, tasks = size] = /max_array_tasks=(\d+)/.exec(configuration) ?? [];
  return Math.min(Number(size), Number(tasks));
}

const planPath = (folder: string, jobName: string) => join(folder, "slurm", `${jobName}.jsonl`);

/** The keys of this folder's runs that are pending or running. Slurm itself is asked, so no record can go stale. */
export async function queuedKeys(folder: string): Promise<Set<string>> {
  const listing = await slurm(["squeue", "--me", "--all", "--array", "--noheader", "--format=%K %j"]);
  const plans = new Map<string, string[]>();
  const keys = new Set<string>();
  for (const [, task, jobName] of listing.matchAll(new RegExp(`^(\\d+) (${JOB_PREFIX}\\w+)$`, "gm"))) {
    const path = planPath(folder, jobName);
    if (!plans.has(path) && existsSync(path))
      plans.set(
        path,
        readJsonLines<Trial>(path).map(({ value }) => value.key),
      );
    keys.add(plans.get(path)?.[Number(task)] ?? "");
  }
  return keys;
}

/** Returns the job's id. */
async function submitArray(
  folder: string,
  trials: Trial[],
  { jobs, sbatch }: Submission,
  after?: string,
): Promise<string> {
  const plan = trials.map((trial) => `${JSON.stringify(trial)}\n`).join("");
  const jobName = JOB_PREFIX + digestOf(folder + plan);
  const logs = writableFolder(join(folder, "slurm"));
  new AtomicFile(planPath(folder, jobName)).write(plan);
  const longest = trials.reduce((most, trial) => Math.max(most, trial.seconds + graceOf(trial)), 0);
  const words = [
    `--time=${Math.ceil(longest / 60) + SPARE_MINUTES}`,
    `--cpus-per-task=${numberIn(COUNT, "--threads", solverLine(trials[0].solverOptions).given.threads?.at(-1) ?? 1)}`,
    `--output=${logs.replaceAll("%", "%%")}/%A_%a.log`,
    ...sbatch.map((option) => `--${option}`),
    // The limit on tasks at a time is for one array, so under it the arrays take turns.
    ...(jobs && after ? [`--dependency=afterany:${after}`] : []),
    `--job-name=${jobName}`,
    `--array=0-${trials.length - 1}${jobs ? `%${jobs}` : ""}`,
  ];
  const script = shellScript(siblingCommand("minereduce", "slurm-task", planPath(folder, jobName)));
  return (await slurm(["sbatch", "--parsable", ...words], script)).trim().split(";")[0];
}

export async function submit(folder: string, trials: Trial[], submission: Submission): Promise<void> {
  const size = largestArray(await slurm(["scontrol", "show", "config"]));
  if (size === 0) throw new UserError("--slurm: this cluster allows no job arrays: its MaxArraySize is 0");
  let job: string | undefined;
  for (let first = 0; first < trials.length; first += size) {
    const tasks = trials.slice(first, first + size);
    job = await submitArray(folder, tasks, submission, job);
    process.stderr.write(`submitted ${tasks.length} runs as job ${job}\n`);
  }
}

export async function awaitQueue({ folder, missing }: Experiment): Promise<void> {
  const progress = new ProgressLine();
  for (let pause = POLL_SECONDS.first; ; pause = Math.min(POLL_SECONDS.longest, pause * POLL_SECONDS.growth)) {
    const queued = await queuedKeys(folder);
    const count = missing.filter(({ key }) => queued.has(key)).length;
    if (count === 0) return progress.clear();
    progress.update(() => `${count} runs are pending or running`);
    await sleep(1000 * pause);
  }
}

export const slurmTask = command({
  summary: "Makes one run of a plan. Each task of `minereduce bench --slurm` calls this.",
  usage: ["minereduce slurm-task PLAN                 (called by Slurm)"],
  example: "SLURM_ARRAY_TASK_ID=0 minereduce slurm-task results/slurm/minereduce-0123456789abcdef.jsonl",
  options: {},
  async run(line) {
    const [path] = line.operands("PLAN");
    const task = process.env.SLURM_ARRAY_TASK_ID ?? "";
    // Slurm sends SIGTERM to a task that is cancelled or out of time. It then stores nothing, and so stays missing.
    exitOnSignals();
    const trial = readJsonLines<Trial>(path).find(({ line }) => String(line - 1) === task)?.value;
    if (!trial?.key) throw new InputError(path, undefined, `it has no run for SLURM_ARRAY_TASK_ID ${quote(task)}`);
    if (identify(trial).key !== trial.key) {
      throw new UserError(`${nameOf(trial)}: the instance or the solver has changed since the job was submitted`);
    }
    const { failure, cost } = await runAndStore(dirname(dirname(path)), trial);
    process.stdout.write(`${nameOf(trial)}: ${failure ?? `cost ${cost}`}\n`);
    return failure ? 1 : 0;
  },
});
