import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { InstanceFile } from "../formats/problem.ts";
import { Budget, epochSeconds, type StopReason } from "../search/budget.ts";
import { Incumbent } from "../search/incumbent.ts";
import { Trace } from "../search/trace.ts";
import type { Message } from "../threads/exchange.ts";
import type { WorkerData } from "../threads/search-workers.ts";
import type { Settings } from "./settings.ts";
import { solve } from "./solve.ts";
import type { Solver } from "./solver.ts";

/** What all threads are to do. */
export interface Job {
  file: InstanceFile;
  settings: Settings;
  isTraced?: boolean;
}

/** A worker ends this much sooner than the main thread, which has yet to check and print its last solution. */
const HANDOVER_SECONDS = 0.03;

/** The whole of a worker thread: it searches its own copy of the instance. */
export async function serveSearch(solver: Solver): Promise<void> {
  const { job, thread, startedAt }: WorkerData<Job> = workerData;
  const { file, settings, isTraced } = job;
  const parent = parentPort as MessagePort;
  const post = (message: Message<unknown>) => parent.postMessage(message);
  const instance = solver.createInstance(file);
  const budget = new Budget(settings.limits, () => epochSeconds() - startedAt);
  budget.reservedSeconds.printing = HANDOVER_SECONDS;
  const trace = new Trace(budget, (event) => {
    // The main thread records each improvement as it accepts it.
    if (isTraced && event.event !== "improve") post({ kind: "event", event });
  });
  const incumbent = new Incumbent(solver, instance, settings.target);
  await solve(solver, instance, settings, { budget, trace, incumbent, thread, parent });
  post({ kind: "done", work: budget.work, reason: budget.stopReason as StopReason });
}
