// Calls of squeue, scontrol and sbatch. A cluster is named as for --clusters; "" is the one that this machine belongs to.

import { UserError } from "../../common/basics/errors.ts";
import { runProcess } from "../processes.ts";

const DEFAULT_ARRAY_SIZE = 1001;

export class SlurmError extends UserError {
  /** Whether the user, or the user's account, has as many jobs as may be submitted. */
  get isSubmitLimit(): boolean {
    return /submit limit|submitjob/i.test(this.message);
  }
}

async function slurm([program, ...words]: string[], cluster: string, input?: string): Promise<string> {
  // These variables filter what squeue shows.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("SQUEUE_")));
  const call = [program, ...(cluster ? [`--clusters=${cluster}`] : []), ...words];
  const { exitCode, stdout, complaint } = await runProcess(call, { input, env });
  if (exitCode === 0) return stdout;
  throw new SlurmError(`--slurm: ${complaint || `${program} ended with exit ${exitCode}`}`);
}

/** The clusters among which these options have sbatch choose. */
export function clustersAskedFor(sbatchOptions: string[]): string {
  const given = sbatchOptions.flatMap((option) => /^clusters?=(.*)/.exec(option)?.[1] ?? []).at(-1);
  return given ?? process.env.SBATCH_CLUSTERS ?? "";
}

/** Indices end one below MaxArraySize, and max_array_tasks may allow fewer still. */
export function largestArray(configuration: string): number {
  const [, size = DEFAULT_ARRAY_SIZE] = /^MaxArraySize\s*=\s*(\d+)/m.exec(configuration) ?? [];
  const [, tasks = size] = /max_array_tasks=(\d+)/.exec(configuration) ?? [];
  return Math.min(Number(size), Number(tasks));
}

export async function largestArrayOn(clusters: string): Promise<number> {
  // scontrol takes one cluster at a time.
  const names = clusters === "all" ? [""] : clusters.split(",");
  const configurations = await Promise.all(names.map((name) => slurm(["scontrol", "show", "config"], name)));
  return Math.min(...configurations.map(largestArray));
}

/** All of this user's tasks that are pending or running. */
export async function queuedTasks(cluster: string): Promise<{ index: number; jobName: string }[]> {
  const listing = await slurm(["squeue", "--me", "--all", "--array", "--noheader", "--format=%K %j"], cluster);
  return Array.from(listing.matchAll(/^(\d+|N\/A) (.*)$/gm), ([, index, jobName]) => ({
    index: Number(index),
    jobName,
  }));
}

export interface Job {
  id: string;
  cluster: string;
}

/** Without a cluster, the options choose one. */
export async function submitScript(script: string, words: string[], cluster = ""): Promise<Job> {
  const answer = await slurm(
    ["sbatch", "--parsable", ...words, ...(cluster ? [`--clusters=${cluster}`] : [])],
    "",
    script,
  );
  const [id, chosen = cluster] = answer.trim().split(";");
  return { id, cluster: chosen };
}
