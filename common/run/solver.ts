import type { CommandLine, Options } from "../cli/command-line.ts";
import type { FileKind } from "../formats/diagnosis.ts";
import type { Source } from "../formats/source.ts";
import type { Parameters, ParameterValues } from "./parameters.ts";
import type { Run } from "./run.ts";

export type Mining = "off" | "mdm" | "reduce";

/**
 * A computation that yields every few milliseconds. Whoever steps it may end it at any yield, so a search needs no
 * stopping test of its own, and offers what it still holds in a `finally` block.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Runs steps to their end without a pause. */
export function completed<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Steps that have their result from the start. */
export function* given<Result>(result: Result): Steps<Result> {
  yield;
  return result;
}

/** What the core needs to know about a problem. */
export interface Problem<Instance, Solution> {
  /** Why the instance has no solution, if a quick argument shows it. */
  proveInfeasible(instance: Instance): string | undefined;
  /** The cost computed from scratch, or Infinity for an infeasible solution. */
  feasibleCost(instance: Instance, solution: Solution): number;
  hasIntegerCosts(instance: Instance): boolean;
  /** The least part of a cost, where fractional costs can be so small that they need more decimals than usual. */
  smallestCost?(instance: Instance): number;
  /** A solution's lines in the stream. */
  formatBlock(instance: Instance, solution: Solution): string;
  /** The whole `--output` file. */
  formatFile(instance: Instance, solution: Solution, cost: string): string;
}

export interface SearchOptions<Solution, Declared extends Parameters> {
  parameters: ParameterValues<Declared>;
  mining: Mining;
  initial?: Solution;
}

export interface Preset<Instance, Solution, Declared extends Parameters = Parameters> {
  parameters: Declared;
  search(instance: Instance, run: Run<Solution>, options: SearchOptions<Solution, Declared>): Steps;
}

/** One problem, from its files to its searches. The program, its worker threads and the library are shells on this. */
export interface Solver<File, Meaning, Instance, Solution> {
  kind: FileKind;
  problem: Problem<Instance, Solution>;
  /** The first preset and the first mining mode are the defaults. */
  presets: Record<string, Preset<Instance, Solution>>;
  miningModes: readonly Mining[];
  /** The options that say what an instance means. */
  meaningOptions: Options;
  readMeaning(line: CommandLine): Meaning;
  /** A file and its meaning are plain data, which can be copied to another thread. */
  readFile(source: Source, meaning: Meaning): File;
  createInstance(file: File, meaning: Meaning): Instance;
  /** Reads a solution, and refuses an infeasible one. */
  readSolution(source: Source, instance: Instance): Solution;
}
