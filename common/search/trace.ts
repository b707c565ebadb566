import type { Budget } from "./budget.ts";

const TRACE_VERSION = 1;

type Fields = Record<string, unknown>;

export type TraceEvent = { event: string; time: number } & Fields;

function toMilliseconds(seconds: number): number {
  return Number(seconds.toFixed(3));
}

/** The events of a run. Without a way to write, it records nothing. */
export class Trace {
  private phases: Fields[] = [];
  private phaseStart: number;
  private iterations = 0;

  constructor(
    private readonly budget: Budget,
    private readonly write?: (event: TraceEvent) => void,
  ) {
    this.phaseStart = budget.seconds;
  }

  start(fields: Fields): void {
    this.record("start", { version: TRACE_VERSION, ...fields });
  }

  record(event: string, fields: Fields): void {
    this.write?.({ event, time: toMilliseconds(this.budget.seconds), ...fields });
  }

  /** Ends a phase of the current restart. An infinite cost, for nothing feasible, is written as null. */
  endPhase(name: string, cost: number): void {
    const now = this.budget.seconds;
    this.phases.push({ name, cost, seconds: toMilliseconds(now - this.phaseStart) });
    this.phaseStart = now;
  }

  /** Ends a restart, with the cost of its last phase. */
  endIteration(fields: Fields = {}): void {
    const { phases } = this;
    this.record("iteration", { iteration: ++this.iterations, cost: phases.at(-1)?.cost, ...fields, phases });
    this.phases = [];
  }

  end(fields: Fields): void {
    this.record("end", fields);
  }
}
