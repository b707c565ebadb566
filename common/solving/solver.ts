import { InputError, NoSolutionError, type Refuse } from "../basics/errors.ts";
import { readAs, readBlock, SOLUTION_FILE } from "../formats/diagnosis.ts";
import type { InstanceFile, PartsOf, Problem, WrittenOf } from "../formats/problem.ts";
import { JSON_VERSION, readSolutionStream } from "../formats/text/solution-stream.ts";
import type { Source } from "../formats/text/source.ts";
import type { Budget } from "../search/budget.ts";
import type { Objective } from "../search/incumbent.ts";
import type { Mining, Preset } from "../search/preset.ts";

export interface OutputFormat<Instance, Solution, Described = Problem> {
  /** Otherwise the file's data is let go once the instance is made. */
  needsFile?: boolean;
  /** Why the instance's solutions cannot be written so, if they cannot. */
  faultOf?(instance: Instance): string | undefined;
  write(instance: Instance, solution: Solution, cost: number, file: InstanceFile<Described>): string;
}

/** A problem's searches, and the way between its files and the forms in which they work. */
export interface Solver<Described = Problem, Instance = unknown, Solution = unknown>
  extends Objective<Instance, Solution> {
  problem: Described;
  /** The first preset and the first mining mode are the defaults. */
  presets: Record<string, Preset<Instance, Solution>>;
  miningModes: readonly Mining[];
  createInstance(file: InstanceFile<Described>): Instance;
  /** Why the instance has no solution, if a quick argument shows it. */
  proveInfeasible?(instance: Instance): string | undefined;
  /** What the user can do where no solution is found. */
  cureOfNone?(instance: Instance): string | undefined;
  /** A given solution as the searches hold it. It must be feasible. */
  adopt(written: WrittenOf<Described>, instance: Instance, refuse: Refuse): Solution;
  /** Hears of the first given solution, to tell later what has changed. A solver with it has `--keep`. */
  noteStart?(instance: Instance, start: Solution): void;
  /** A solution in the ids of the instance's file. */
  partsOf(instance: Instance, solution: Solution): PartsOf<Described>;
  /** The whole `--output` file, where that is not a block of the stream without its time. */
  formatFile?(parts: PartsOf<Described>, cost: string, instance: Instance): string;
  /** Those of `--output-format`, besides native and JSON. */
  outputFormats: Record<string, OutputFormat<Instance, Solution, Described>>;
  /** A line for people, above the run's summary. */
  summarise?(instance: Instance, solution: Solution, leastRank: number): string;
  /** What people must know of a solution, even of a quiet run. */
  remarkOn?(instance: Instance, solution: Solution): string | undefined;
  /** Why a feasible solution is still not what the user asked for. */
  shortfallOf?(instance: Instance, solution: Solution): string | undefined;
}

const withCure = (cause: string, cure?: string) => new NoSolutionError(cure ? `${cause}; ${cure}` : cause);

/** Refuses an instance that is proved to have no solution. */
export function solvableInstance(solver: Solver, file: InstanceFile): unknown {
  const instance = solver.createInstance(file);
  const proof = solver.proveInfeasible?.(instance);
  if (proof)
    throw withCure(`${file.name}: no feasible solution exists (proved): ${proof}`, solver.cureOfNone?.(instance));
  return instance;
}

export function noSolutionFound(name: string, budget: Budget, cure?: string): NoSolutionError {
  return withCure(`${name}: no feasible solution found (${budget.effort}); infeasibility is not proved`, cure);
}

export function refusal(name: string, purpose = "start from this solution"): Refuse {
  return (cause, line) => {
    throw new InputError(name, line, `cannot ${purpose}: ${cause}`);
  };
}

/** The last complete solution of a file or stream. */
export function readGivenSolution(
  solver: Solver,
  { data }: InstanceFile,
  instance: unknown,
  source: Source,
  purpose?: string,
): unknown {
  const refuse = refusal(source.name, purpose);
  return readAs(SOLUTION_FILE, source, () => {
    const block = readSolutionStream(source).blocks.at(-1) ?? refuse("it is empty or cut off");
    return adoptSolution(solver, readBlock(solver.problem, source, block, data, { isStart: true }), instance, refuse);
  });
}

export function adoptSolution(solver: Solver, written: unknown, instance: unknown, refuse: Refuse): unknown {
  const solution = solver.adopt(written, instance, refuse);
  if (solver.feasibleCost(instance, solution) < Infinity) return solution;
  return refuse(`it is infeasible; validate-${solver.problem.name} says why`);
}

/** A solution on one line of JSON. */
export function jsonText(parts: unknown, { cost, bound }: { cost: number; bound?: number }, time?: number): string {
  return `${JSON.stringify({ version: JSON_VERSION, cost, bound, time, ...(parts as object) })}\n`;
}

/** `lines` are those of `formatSolution`, if the caller has them already. */
export function outputText(solver: Solver, instance: unknown, parts: unknown, cost: string, lines?: string): string {
  if (solver.formatFile) return solver.formatFile(parts, cost, instance);
  return `${lines ?? solver.problem.formatSolution(parts)}Cost ${cost}\n`;
}
