import { availableParallelism } from "node:os";
import { parentPort, type Worker, workerData } from "node:worker_threads";
import { startWorker } from "../basics/workers.ts";

export const ALL_CORES = availableParallelism();

export const THREAD_COUNT = { integer: true, min: 1, max: 256 };

export interface Jobs<Shared, Task, Result> {
  perform(shared: Shared, task: Task): Result;
  /** A bundle that calls `serveTasks` with the same function. */
  workerSource: string;
  shared: Shared;
  tasks: Task[];
  threads: number;
  onDone(count: number): void;
}

/** The results are in the tasks' order, whichever thread gave them. */
export async function performAll<Shared, Task, Result>(jobs: Jobs<Shared, Task, Result>): Promise<Result[]> {
  const { shared, tasks, onDone } = jobs;
  const threads = Math.min(jobs.threads, tasks.length);
  const results: Result[] = [];
  let [taken, done] = [0, 0];

  async function work(perform: (task: Task) => Result | Promise<Result>): Promise<void> {
    while (taken < tasks.length) {
      const index = taken++;
      results[index] = await perform(tasks[index]);
      onDone(++done);
    }
  }

  // The main thread only waits when there are workers: were it busy, they would wait for their next tasks.
  const workers = Array.from({ length: threads > 1 ? threads : 0 }, () => startWorker(jobs.workerSource, shared));
  try {
    onDone(0);
    if (workers.length === 0) await work((task) => jobs.perform(shared, task));
    await Promise.all(workers.map((worker) => work((task) => ask<Result>(worker, task))));
    return results;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

function ask<Result>(worker: Worker, task: unknown): Promise<Result> {
  return new Promise((resolve, reject) => {
    worker.removeAllListeners("error").once("error", reject).once("message", resolve).postMessage(task);
  });
}

export function serveTasks<Shared, Task>(perform: (shared: Shared, task: Task) => unknown): void {
  parentPort?.on("message", (task) => parentPort?.postMessage(perform(workerData, task)));
}
