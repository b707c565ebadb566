// An experiment as Slurm job arrays. Each array has a plan, a file that lists one run for each task.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../../common/basics/errors.ts";
import { COUNT, numberIn } from "../../common/basics/values.ts";
import { inform, warn } from "../../common/cli/program.ts";
import { ProgressLine } from "../../common/cli/progress-line.ts";
import { AtomicFile } from "../../common/formats/text/atomic-file.ts";
import { writableFolder } from "../folders.ts";
import { shellScript } from "../processes.ts";
import { readJsonLines } from "../results.ts";
import { siblingCommand } from "../sibling-programs.ts";
import type { Experiment, Trial } from "./experiment.ts";
import { digestOf } from "./identity.ts";
import { solverLine } from "./plan.ts";
import { clustersAskedFor, type Job, largestArrayOn, queuedTasks, SlurmError, submitScript } from "./slurm-commands.ts";
import { graceOf } from "./trial.ts";

const JOB_NAME = /^minereduce-\w+$/;
/** For a slow first solution and for validating. */
const SPARE_MINUTES = 2;
/** Polling slows down, to spare a controller that many people share. */
const POLL_SECONDS = { first: 1, longest: 30, growth: 1.2 };
/** A controller that is busy or restarting may not answer for minutes. */
const MOST_FAILED_POLLS = 30;
/** sbatch takes no hint beside these. */
const PLACING_OPTION = /^(hint|threads-per-core|ntasks-per-core|extra-node-info)\b/;

interface Submission {
  /** The most tasks to run at a time. */
  jobs?: number;
  /** Options for sbatch, as NAME or NAME=VALUE. */
  sbatch: string[];
  retry: boolean;
  wait: boolean;
}

interface Queue {
  /** Those of this folder's runs. */
  keys: Set<string>;
  /** Whether the user has any job in it. */
  isEmpty: boolean;
}

/** What one folder has in Slurm's queues. */
class JobArrays {
  private readonly logs: string;
  private readonly clustersFile: string;
  private readonly askedClusters: string;

  constructor(
    folder: string,
    private readonly submission: Submission,
  ) {
    this.logs = writableFolder(join(folder, "slurm"));
    this.clustersFile = join(this.logs, "clusters.txt");
    this.askedClusters = clustersAskedFor(submission.sbatch);
  }

  /** Slurm itself is asked, so no record can go stale. */
  async queue(): Promise<Queue> {
    const clusters = new Set([...this.usedClusters(), this.askedClusters]);
    const tasks = (await Promise.all([...clusters].map(queuedTasks))).flat();
    const keys = new Set<string>();
    for (const name of new Set(tasks.map(({ jobName }) => jobName))) {
      if (!JOB_NAME.test(name) || !existsSync(this.planPath(name))) continue;
      const plan = readJsonLines<Trial>(this.planPath(name));
      for (const { index, jobName } of tasks) if (jobName === name) keys.add(plan[index]?.value.key);
    }
    return { keys, isEmpty: tasks.length === 0 };
  }

  /** Submits as many as Slurm has room for, and returns the rest. */
  async submit(trials: Trial[], queue: Queue): Promise<Trial[]> {
    let size = await largestArrayOn(this.askedClusters);
    if (size === 0) throw new UserError("--slurm: this cluster allows no job arrays: its MaxArraySize is 0");
    let job: Job | undefined;
    let rest = trials;
    while (rest.length > 0 && size > 0) {
      const tasks = rest.slice(0, size);
      try {
        job = await this.submitArray(tasks, job);
        inform(`submitted ${tasks.length} runs as job ${job.id}`);
        rest = rest.slice(size);
      } catch (error) {
        // Slurm counts each task as a job, and does not say how many more it would take.
        size = tasks.length >> 1;
        const couldFit = size > 0 || job || !queue.isEmpty;
        if (!(error instanceof SlurmError && error.isSubmitLimit && couldFit)) throw error;
      }
    }
    return rest;
  }

  private async submitArray(trials: Trial[], previous?: Job): Promise<Job> {
    const { logs } = this;
    const { jobs, sbatch } = this.submission;
    const plan = trials.map((trial) => `${JSON.stringify(trial)}\n`).join("");
    const jobName = `minereduce-${digestOf(logs + plan)}`;
    new AtomicFile(this.planPath(jobName)).write(plan);
    const longest = trials.reduce((most, trial) => Math.max(most, trial.seconds + graceOf(trial)), 0);
    // The limit on tasks at a time is for one array, so under it the arrays take turns.
    const after = jobs ? previous : undefined;
    const words = [
      `--time=${Math.ceil(longest / 60) + SPARE_MINUTES}`,
      `--cpus-per-task=${numberIn(COUNT, "--threads", solverLine(trials[0].solverOptions).given.threads?.at(-1) ?? 1)}`,
      // A run that shared a core with another would be slower by a varying amount.
      ...(sbatch.some((option) => PLACING_OPTION.test(option)) ? [] : ["--hint=nomultithread"]),
      `--output=${logs.replaceAll("%", "%%")}/%A_%a.log`,
      ...sbatch.map((option) => `--${option}`),
      ...(after ? [`--dependency=afterany:${after.id}`] : []),
      `--job-name=${jobName}`,
      `--array=0-${trials.length - 1}${jobs ? `%${jobs}` : ""}`,
    ];
    const script = shellScript(siblingCommand("minereduce", "slurm-task", this.planPath(jobName)));
    const job = await submitScript(script, words, after?.cluster);
    const used = new Set([...this.usedClusters(), job.cluster || this.askedClusters]);
    new AtomicFile(this.clustersFile).write([...used].map((name) => `${name}\n`).join(""));
    return job;
  }

  /** A later call need not name them. */
  private usedClusters(): string[] {
    return existsSync(this.clustersFile) ? readFileSync(this.clustersFile, "utf8").split("\n").slice(0, -1) : [];
  }

  private planPath(jobName: string): string {
    return join(this.logs, `${jobName}.jsonl`);
  }
}

async function* polls(arrays: JobArrays): AsyncGenerator<Queue> {
  let failures = 0;
  for (let pause = POLL_SECONDS.first; ; pause = Math.min(POLL_SECONDS.longest, pause * POLL_SECONDS.growth)) {
    await sleep(1000 * pause);
    try {
      yield await arrays.queue();
      failures = 0;
    } catch (error) {
      if (!(error instanceof SlurmError) || ++failures > MOST_FAILED_POLLS) throw error;
      if (failures === 1) warn(`${error.message}; will ask again`);
    }
  }
}

/** Waits for the missing runs, and submits the unsent ones as room comes free. */
async function awaitQueue(arrays: JobArrays, missing: Trial[], unsent: Trial[], { jobs }: Submission): Promise<void> {
  const progress = new ProgressLine();
  let rest = unsent;
  for await (const queue of polls(arrays)) {
    const count = missing.filter(({ key }) => queue.keys.has(key)).length;
    progress.clear();
    if (count + rest.length === 0) return;
    if (rest.length > 0 && !(jobs && count > 0)) rest = await arrays.submit(rest, queue);
    else progress.update(() => `${count + rest.length} runs are pending or running`);
  }
}

export async function runOnSlurm(experiment: Experiment, submission: Submission): Promise<void> {
  const arrays = new JobArrays(experiment.folder, submission);
  // The queue is read before the results, so that a run that ends in between is in one or the other.
  const queue = await arrays.queue();
  await experiment.load({ withFailures: !submission.retry });
  const { missing, results, size } = experiment;
  const unqueued = missing.filter(({ key }) => !queue.keys.has(key));
  inform(`${results.size} of ${size} runs are done, and ${missing.length - unqueued.length} are in the queue`);
  const unsent = unqueued.length > 0 ? await arrays.submit(unqueued, queue) : [];
  if (unsent.length > 0) inform(`${unsent.length} runs must wait, since Slurm limits the jobs that you may submit`);
  if (missing.length === 0 || !submission.wait) return;
  await awaitQueue(arrays, missing, unsent, submission);
  await experiment.load();
}
