import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { Budget, epochSeconds, type Limits, type StopReason } from "../run/budget.ts";
import { drive } from "../run/drive.ts";
import { Incumbent } from "../run/incumbent.ts";
import type { Parameters } from "../run/parameters.ts";
import { Random } from "../run/random.ts";
import { createRun } from "../run/run.ts";
import type { SearchOptions, Solver } from "../run/solver.ts";
import { Trace } from "../run/trace.ts";
import { Exchange, type Message } from "./exchange.ts";

/** What all threads are to do, as plain data. */
export interface Assignment<File, Meaning, Solution> {
  file: File;
  meaning: Meaning;
  preset: string;
  options: SearchOptions<Solution, Parameters>;
  target?: number;
  isTraced?: boolean;
}

export interface WorkerData<File, Meaning, Solution> extends Assignment<File, Meaning, Solution> {
  seed: string;
  limits: Limits;
  /** The `epochSeconds` at which the run began. */
  startedAt: number;
  isAlone: boolean;
}

/** A worker ends this much sooner than the main thread, which has yet to check and print its last solution. */
const HANDOVER_SECONDS = 0.03;

/** The whole of a worker thread: it searches its own copy of the instance. */
export async function serveSearch<File, Meaning, Instance, Solution>(
  solver: Solver<File, Meaning, Instance, Solution>,
): Promise<void> {
  const data: WorkerData<File, Meaning, Solution> = workerData;
  const { startedAt, options } = data;
  const port = parentPort as MessagePort;
  const post = (message: Message<Solution>) => port.postMessage(message);
  const instance = solver.createInstance(data.file, data.meaning);
  const budget = new Budget(data.limits, () => epochSeconds() - startedAt);
  budget.reservedSeconds.printing = HANDOVER_SECONDS;
  const incumbent = new Incumbent(solver.problem, instance, data.target);
  const trace = new Trace(budget, (event) => {
    // The main thread records each improvement as it accepts it.
    if (data.isTraced && event.event !== "improve") post({ kind: "event", event });
  });
  const exchange = new Exchange(incumbent);
  exchange.ports.push(port);
  const run = createRun(new Random(data.seed), budget, incumbent, trace, { team: data.isAlone ? undefined : exchange });
  port.on("message", (message: Message<Solution>) => {
    if ("solution" in message) exchange.receive(message, port, run.offer);
    else budget.stop("interrupted");
  });
  if (options.initial) run.offer(options.initial);
  await drive(solver.presets[data.preset].search(instance, run, options), budget, () => exchange.announceIncumbent());
  exchange.announceIncumbent();
  post({ kind: "done", work: budget.work, reason: budget.stopReason as StopReason });
}
