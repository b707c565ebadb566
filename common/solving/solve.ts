import type { MessagePort } from "node:worker_threads";
import type { Assessments } from "../search/assessments.ts";
import type { Budget } from "../search/budget.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { Random } from "../search/random.ts";
import { createRun } from "../search/run.ts";
import type { Trace } from "../search/trace.ts";
import { Exchange } from "../threads/exchange.ts";
import { SearchWorkers, type WorkerPlan } from "../threads/search-workers.ts";
import { drive, type Pauses } from "./drive.ts";
import type { Settings } from "./settings.ts";
import type { SharedFolder } from "./shared-folder.ts";
import type { Solver } from "./solver.ts";

/** What a program, a worker thread or the library gives a run. */
export interface Host extends Pauses {
  budget: Budget;
  trace: Trace;
  incumbent: Incumbent<unknown, unknown>;
  /** The number of the search to run here. Without one, this thread only waits for its workers. */
  thread?: number;
  workers?: WorkerPlan;
  /** In a worker, the way to the main thread. */
  parent?: MessagePort;
  assessments?: Assessments<unknown>;
  folder?: SharedFolder;
}

/** Searches until a limit, and leaves the best solution in the host's incumbent. Every run of a solver is a call of this. */
export async function solve(solver: Solver, instance: unknown, settings: Settings, host: Host): Promise<void> {
  const { budget, trace, incumbent, thread, assessments, folder } = host;
  const { threads, seed, initial, moreInitial = [] } = settings;
  const exchange = new Exchange(incumbent, { thread: thread ?? 0, count: threads });
  const random = new Random(thread ? `${seed}/${thread}` : seed);
  const run = createRun(random, budget, incumbent, trace, {
    assessments,
    others: threads > 1 || settings.isShared || moreInitial.length > 0 ? exchange : undefined,
  });
  if (initial) run.offer(initial);
  for (const solution of moreInitial) exchange.deliver(solution);
  if (folder) exchange.ports.push(folder);
  if (host.parent) exchange.follow(host.parent, run);
  const workers = host.workers && new SearchWorkers(host.workers, run, exchange);
  const keepUp = () => {
    host.betweenSlices?.();
    exchange.announceIncumbent();
    for (const solution of folder?.keepUp() ?? [])
      for (const kind of ["incumbent", "elite"] as const) exchange.receive({ kind, solution }, folder, run);
  };
  if (thread !== undefined) {
    const search = solver.presets[settings.preset].search(instance, run, settings);
    await drive(search, budget, { betweenSlices: keepUp, afterStep: host.afterStep });
  }
  exchange.announceIncumbent();
  await workers?.finish(keepUp);
  await folder?.close();
}
