// Runs on any machines exchange solutions through a folder. Each writes only files of its own, and trusts none: whatever is
// no feasible solution of its instance is passed over. It never waits for the disk while it searches.

import { constants } from "node:fs";
import { access, mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cannotWrite, systemCause, UserError, type Warn } from "../basics/errors.ts";
import type { InstanceFile } from "../formats/problem.ts";
import { decodeSource } from "../formats/text/source.ts";
import type { Budget } from "../search/budget.ts";
import type { Message } from "../threads/exchange.ts";
import { jsonText, readGivenSolution, type Solver } from "./solver.ts";

type Kind = "incumbent" | "elite";

/** The pause between two visits to the folder is a share of the time so far, within these seconds. */
const PAUSE = { share: 0.03, least: 0.2, most: 20 };
/** The seconds that a run waits for the disk as it starts, and as it ends. */
const PATIENCE = { first: 5, last: 0.05 };
const FILES_PER_VISIT = { first: 64, later: 8 };
/** No solution is larger. */
const LARGEST_BYTES = 2 ** 27;

export class SharedFolder {
  /** Of this run, among all that use the folder. */
  readonly id = crypto.randomUUID().slice(0, 8);
  private readonly seen = new Set<string>();
  private readonly unwritten = new Map<Kind, unknown>();
  private readonly written = new Map<Kind, string>();
  private arrived: unknown[] = [];
  private visit: Promise<void> | undefined;
  private dueAt = 0;
  private hasWarned = false;

  constructor(
    private readonly path: string,
    private readonly subject: { solver: Solver; file: InstanceFile; instance: unknown },
    private readonly budget: Budget,
    private readonly warn: Warn,
  ) {}

  /** Makes the folder if need be, and returns the solutions that it holds. */
  async open(): Promise<unknown[]> {
    const opening = mkdir(this.path, { recursive: true })
      .then(() => access(this.path, constants.W_OK))
      .catch((error) => Promise.reject(cannotWrite(this.path, error)))
      .then(() => this.read(FILES_PER_VISIT.first));
    this.visit = opening.catch(() => {}).finally(() => this.endVisit());
    await this.within(Math.min(PATIENCE.first, this.budget.secondsLeft / 4), opening);
    return this.arrived.splice(0);
  }

  /** Hears what the run's threads tell each other. */
  postMessage(message: Message<unknown>): void {
    if ("solution" in message) this.unwritten.set(message.kind, message.solution);
  }

  /** Starts a visit if one is due, and returns what the earlier ones have brought. */
  keepUp(): unknown[] {
    if (!this.visit && this.budget.seconds >= this.dueAt)
      this.visit = this.write()
        .then(() => this.read(FILES_PER_VISIT.later))
        .catch((error) => this.report(error))
        .finally(() => this.endVisit());
    return this.arrived.splice(0);
  }

  /** Leaves the run's best solution for the others. */
  async close(): Promise<void> {
    this.unwritten.delete("elite");
    const closing = Promise.resolve(this.visit).then(() => this.write());
    const spare = this.budget.stopReason === "time limit" ? 0 : Math.min(1, this.budget.secondsLeft);
    await this.within(
      Math.max(PATIENCE.last, spare),
      closing.catch((error) => this.report(error)),
    );
  }

  private async within(seconds: number, work: Promise<void>): Promise<void> {
    const timer = new AbortController();
    await Promise.race([work, sleep(1000 * Math.max(0, seconds), undefined, timer)]).finally(() => timer.abort());
  }

  private endVisit(): void {
    const { seconds } = this.budget;
    this.visit = undefined;
    this.dueAt = seconds + Math.min(PAUSE.most, Math.max(PAUSE.least, PAUSE.share * seconds));
  }

  private report(error: unknown): void {
    if (!this.hasWarned) this.warn(`${this.path}: cannot share: ${systemCause(error)}; will try again`);
    this.hasWarned = true;
  }

  /** A file's name starts with its cost and is never used again, so that a listing alone shows what is new and good. */
  private async write(): Promise<void> {
    const { solver, instance } = this.subject;
    for (const [kind, solution] of [...this.unwritten]) {
      const cost = Number(solver.feasibleCost(instance, solution).toFixed(6));
      const [name, former] = [`${cost}-${this.id}-${kind}.json`, this.written.get(kind)];
      const unfinished = join(this.path, `.${this.id}`);
      this.seen.add(name);
      await writeFile(unfinished, jsonText(solver.partsOf(instance, solution), { cost }));
      await rename(unfinished, join(this.path, name));
      this.written.set(kind, name);
      if (this.unwritten.get(kind) === solution) this.unwritten.delete(kind);
      if (former && former !== name) await rm(join(this.path, former), { force: true });
    }
  }

  private async read(most: number): Promise<void> {
    const costOf = (name: string) => Number.parseFloat(name) || 0;
    const names = (await readdir(this.path)).filter((name) => !name.startsWith(".") && !this.seen.has(name));
    for (const name of names.sort((one, other) => costOf(one) - costOf(other)).slice(0, most)) {
      const solution = await this.solutionIn(join(this.path, name));
      this.seen.add(name);
      if (solution !== undefined) this.arrived.push(solution);
    }
  }

  private async solutionIn(path: string): Promise<unknown> {
    const { solver, file, instance } = this.subject;
    try {
      const facts = await stat(path);
      if (!facts.isFile() || facts.size > LARGEST_BYTES) return undefined;
      return readGivenSolution(solver, file, instance, decodeSource(path, await readFile(path)));
    } catch (error) {
      // Its run may have replaced it since the listing.
      if (error instanceof UserError || (error as NodeJS.ErrnoException).syscall) return undefined;
      throw error;
    }
  }
}
