import { availableParallelism } from "node:os";
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";

export const ALL_CORES = availableParallelism();

export const THREAD_COUNT = { integer: true, min: 1, max: 256 };

/** The source is a bundle's text, since a single executable has no files. The host's flags could change how it is read. */
export function startWorker(source: string, data: unknown, transferList: MessagePort[] = []): Worker {
  return new Worker(source, { eval: true, workerData: data, execArgv: [], transferList });
}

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

/** A worker that runs out of memory ends without a word to a thread that is blocked. */
const LONGEST_WAIT_MS = 600_000;

/** Blocks until a bundle that calls `answerOnce` has answered: the way for a synchronous caller to use an asynchronous library. */
export function askAndWait<Answer>(source: string, question: unknown): Answer | undefined {
  const { port1, port2 } = new MessageChannel();
  const isAnswered = new Int32Array(new SharedArrayBuffer(4));
  const worker = startWorker(source, { question, port: port2, isAnswered }, [port2]).on("error", () => {});
  Atomics.wait(isAnswered, 0, 0, LONGEST_WAIT_MS);
  const answer = receiveMessageOnPort(port1)?.message;
  worker.terminate();
  return answer;
}

/** A failure leaves the question without an answer. */
export function answerOnce<Question>(answer: (question: Question) => Promise<unknown>): void {
  const { question, port, isAnswered } = workerData;
  answer(question)
    .then((result) => port.postMessage(result))
    .finally(() => {
      Atomics.store(isAnswered, 0, 1);
      Atomics.notify(isAnswered, 0);
    });
}
