import type { InstanceFile } from "../formats/problem.ts";
import { AtomicFile } from "../formats/text/atomic-file.ts";
import type { Budget } from "../search/budget.ts";
import type { Incumbent } from "../search/incumbent.ts";
import { jsonText, outputText, type Solver } from "../solving/solver.ts";
import type { TimedCost } from "../statistics/score.ts";
import { warn } from "./program.ts";
import { ProgressLine } from "./progress-line.ts";
import { optimality, runStatus } from "./run-summary.ts";

/** After publishing, wait this many times as long as it took, which keeps printing under 2% of the run. */
const PAUSE_FACTOR = 60;

/** One slow write must not hold the next solution back for long. */
const LONGEST_PAUSE_SECONDS = 2;

/** A repeatable run cannot time its printing, and so takes it to last this long for each character. */
const SECONDS_PER_CHARACTER = 1e-7;

/** While a reader is this far behind, intermediate solutions are skipped, so that memory stays bounded. */
const LARGEST_BACKLOG_BYTES = 64 * 2 ** 20;

interface Publishing {
  file: InstanceFile;
  output?: string;
  outputFormat?: string;
  json: boolean;
  quiet: boolean;
  repeatable: boolean;
  /** What ends a solution on stdout, where a judge wants other lines than ours. */
  stamp?(cost: string): string;
}

interface Written {
  solution: unknown;
  parts: unknown;
  lines: string;
}

/** Sends the incumbent to stdout and to the output file as it improves, and shows the progress on a terminal. */
export class Publisher {
  readonly history: TimedCost[] = [];
  private readonly file: AtomicFile | undefined;
  private latest: Written | undefined;
  private announced: unknown;
  private announcedBound: number | undefined;
  private dueAt = 0;
  private fileIsBehind = false;
  private readonly progress: ProgressLine;

  constructor(
    private readonly solver: Solver,
    private readonly instance: unknown,
    private readonly incumbent: Incumbent<unknown, unknown>,
    private readonly budget: Budget,
    private readonly asked: Publishing,
  ) {
    const { output, quiet } = asked;
    this.file = output === undefined ? undefined : new AtomicFile(output);
    this.progress = new ProgressLine(!quiet);
  }

  keepUp(): void {
    this.publishIfDue();
    this.progress.update(() =>
      [runStatus(this.budget, this.incumbent), optimality(this.incumbent) ?? []].flat().join(", "),
    );
  }

  /** A repeatable run calls this after every step, so that counted work alone decides which solutions are printed. */
  publishIfDue(): void {
    if (!this.hasNews) return;
    const { repeatable } = this.asked;
    const start = this.budget.seconds;
    const now = repeatable ? this.budget.countedSeconds : start;
    if (now < this.dueAt) return;
    this.tryToSave();
    if (process.stdout.writableLength < LARGEST_BACKLOG_BYTES) this.announce(!this.asked.quiet);
    const duration = this.budget.seconds - start;
    this.budget.reservedSeconds.printing = 2 * duration;
    const spent = repeatable ? SECONDS_PER_CHARACTER * this.written().lines.length : duration;
    this.dueAt = now + Math.min(LONGEST_PAUSE_SECONDS, PAUSE_FACTOR * spent);
  }

  /** Publishes the final solution. It is printed first, so that a failure to save it loses nothing. */
  finish(): void {
    this.progress.clear();
    if (!this.incumbent.solution) return;
    const { json, outputFormat, quiet } = this.asked;
    const hasNewBound = this.incumbent.bound !== this.announcedBound;
    const unsaved =
      this.hasNews || this.fileIsBehind || this.file?.isStream || (hasNewBound && outputFormat === "json");
    if (this.hasNews || quiet || (hasNewBound && json)) this.announce(true);
    if (unsaved) this.file?.write(this.fileText(), this.budget.secondsLeft);
  }

  private get hasNews(): boolean {
    return this.incumbent.solution !== this.announced;
  }

  private announce(print: boolean): void {
    const time = Number(this.budget.seconds.toFixed(3));
    this.announced = this.incumbent.solution;
    this.announcedBound = this.incumbent.bound;
    this.history.push({ time, cost: this.incumbent.cost });
    if (!print || this.budget.stopReason === "stdout closed") return;
    this.progress.clear();
    const { parts, lines } = this.written();
    const cost = this.incumbent.printedCost as string;
    const stamp = this.asked.stamp?.(cost) ?? `Time ${time.toFixed(3)}\nCost ${cost}\n`;
    process.stdout.write(this.asked.json ? jsonText(parts, this.incumbent, time) : lines + stamp);
  }

  /** A million customers take a fifth of a second to write out, so stdout and the file share the work. */
  private written(): Written {
    const { solver, instance } = this;
    const { solution } = this.incumbent;
    if (this.latest && this.latest.solution === solution) return this.latest;
    const parts = solver.partsOf(instance, solution);
    this.latest = { solution, parts, lines: solver.problem.formatSolution(parts) };
    return this.latest;
  }

  private fileText(): string {
    const { solver, instance } = this;
    const { solution, cost, printedCost } = this.incumbent;
    const { outputFormat = "native" } = this.asked;
    if (outputFormat in solver.outputFormats)
      return solver.outputFormats[outputFormat].write(instance, solution, cost, this.asked.file);
    const { parts, lines } = this.written();
    return outputFormat === "json"
      ? jsonText(parts, this.incumbent)
      : outputText(solver, instance, parts, printedCost as string, lines);
  }

  private tryToSave(): void {
    if (!this.file || this.file.isStream) return;
    try {
      this.file.write(this.fileText());
      this.fileIsBehind = false;
    } catch (error) {
      if (!this.fileIsBehind) warn(`${(error as Error).message}; will try again`);
      this.fileIsBehind = true;
    }
  }
}
