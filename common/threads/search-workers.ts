import { setTimeout as sleep } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { startWorker } from "../basics/workers.ts";
import { epochSeconds, type StopReason } from "../search/budget.ts";
import type { Run } from "../search/run.ts";
import { type Exchange, isShared, type Message } from "./exchange.ts";

const POLL_MILLISECONDS = 4;
/** How long the workers' last solutions are waited for. A time limit allows 0.1 s in all, and a signal 0.5 s. */
const PATIENCE_SECONDS = { usual: 0.04, interrupted: 0.2 };

export interface WorkerPlan<Job = unknown> {
  /** The bundle that each worker runs. */
  source: string;
  job: Job;
  /** The threads from `first` up to `count` are workers. */
  first: number;
  count: number;
  onFailure(error: Error): void;
}

export interface WorkerData<Job> {
  job: Job;
  thread: number;
  /** The `epochSeconds` at which the run began. */
  startedAt: number;
}

/** The worker threads of a run, as the main thread sees them. */
export class SearchWorkers<Solution> {
  private readonly busy = new Set<Worker>();
  private work = 0;
  private lastReason: StopReason = "search complete";

  constructor(
    { source, job, first, count, onFailure }: WorkerPlan,
    private readonly run: Run<Solution>,
    private readonly exchange: Exchange<Solution>,
  ) {
    for (let thread = first; thread < count; thread++) {
      const data: WorkerData<unknown> = { job, thread, startedAt: epochSeconds() - run.budget.seconds };
      const worker = startWorker(source, data);
      worker.on("message", (message) => this.receive(message, worker, thread));
      worker.on("error", onFailure).on("exit", () => this.busy.delete(worker));
      this.busy.add(worker);
      this.exchange.ports.push(worker);
    }
  }

  /** Waits until the workers have done their share or the run is called off, then ends them and counts their work. */
  async finish(meanwhile: () => void): Promise<void> {
    const { busy, exchange } = this;
    const { budget } = this.run;
    const awaitsFirst = () => exchange.incumbent === undefined && budget.stopReason === "time limit";
    try {
      while (busy.size > 0 && (!budget.isCalledOff || awaitsFirst())) {
        // With no search here, nothing else would empty the inbox.
        exchange.arrivals();
        exchange.notes();
        meanwhile();
        await sleep(POLL_MILLISECONDS);
      }
      for (const worker of busy) worker.postMessage({ kind: "stop" });
      const givesUpAt =
        budget.seconds + PATIENCE_SECONDS[budget.stopReason === "interrupted" ? "interrupted" : "usual"];
      while (busy.size > 0 && budget.seconds < givesUpAt) await sleep(POLL_MILLISECONDS);
    } finally {
      for (const worker of busy) worker.removeAllListeners("message").terminate();
    }
    budget.addWork(this.work);
    budget.stop(this.lastReason);
  }

  private receive(message: Message<Solution>, from: Worker, thread: number): void {
    const { run } = this;
    if (isShared(message)) this.exchange.receive(message, from, run);
    else if (message.kind === "event") {
      const { event, time: _, ...fields } = message.event;
      run.trace.record(event, { thread, ...fields });
    } else if (message.kind === "done") {
      this.work += message.work;
      this.busy.delete(from);
      from.terminate();
      this.exchange.ports.splice(this.exchange.ports.indexOf(from), 1);
      this.lastReason = message.reason;
    }
  }
}
