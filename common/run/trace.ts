import { closeSync, openSync, writeFileSync } from "node:fs";
import { cannotWrite } from "../cli/errors.ts";
import { warn } from "../cli/program.ts";
import type { Budget } from "./budget.ts";

const TRACE_VERSION = 1;

type Fields = Record<string, unknown>;

function toMilliseconds(seconds: number): number {
  return Number(seconds.toFixed(3));
}

/** The events of a run as JSON Lines. Without a path it records nothing. */
export class Trace {
  private descriptor: number | undefined;
  private phases: Fields[] = [];
  private phaseStart = 0;
  private iterations = 0;

  constructor(
    private readonly budget: Budget,
    private readonly path = "",
  ) {
    try {
      if (path) this.descriptor = openSync(path, "w");
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  start(fields: Fields): void {
    this.record("start", { version: TRACE_VERSION, ...fields });
    this.phaseStart = this.budget.seconds;
  }

  record(event: string, fields: Fields): void {
    if (this.descriptor === undefined) return;
    try {
      const time = toMilliseconds(this.budget.seconds);
      writeFileSync(this.descriptor, `${JSON.stringify({ event, time, ...fields })}\n`);
    } catch (error) {
      // The solution matters more than its trace, so the search goes on.
      warn(cannotWrite(this.path, error).message);
      this.close();
    }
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
    this.close();
  }

  private close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
