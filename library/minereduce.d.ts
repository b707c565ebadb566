// The whole of what `import ... from "minereduce"` promises. The implementation is checked against this file.

/** A file's path, or its content. Either may be gzipped. */
export type Input = string | { content: string | Uint8Array; name?: string };

/** Bad input or options (`exitCode` 2), or no feasible solution (1). The message is the one that the programs print. */
export class UserError extends Error {
  readonly exitCode: number;
}

/** Nodes in file order. They have `points`, or else a `matrix` of distances, row by row. */
interface Nodes {
  ids: number[];
  weightType: string;
  points: number[][];
  matrix?: Float64Array;
}

interface Customers extends Nodes {
  depotIndex: number;
  demands: number[];
}

/** For each problem: the options that say what a file means, what it holds, and a solution in the ids of the output. */
interface Problems {
  cvrp: {
    options: { rounding?: "nearest" | "none"; format?: string };
    data: Customers & { capacity: number; durationLimit: number; serviceTime: number; vehicles: number };
    solution: { routes: number[][] };
  };
  hfvrp: {
    options: { rounding?: "nearest" | "none"; format?: string };
    data: Customers & { types: { capacity: number; fixedCost: number; unitCost: number; count: number }[] };
    solution: { routes: number[][]; types: number[] };
  };
  mlp: {
    options: { path?: boolean; format?: string };
    data: Nodes;
    solution: { tour: number[] };
  };
  mwvcp: {
    options: { weights?: "file" | "mod200"; complement?: boolean; format?: string };
    /** `ends` has the two vertices of each edge side by side, counted from 0. */
    data: { firstId: number; weights: Float64Array; ends: Int32Array };
    solution: { cover: number[] };
  };
  cflp: {
    options: { format?: string };
    /** `unitCost` has a row for each customer, and `pairs` the incompatible ones side by side, counted from 0. */
    data: Record<"capacity" | "fixedCost" | "demand" | "unitCost" | "pairs", Int32Array>;
    solution: { shipments: { customer: number; facility: number; quantity: number }[] };
  };
}

export type ProblemName = keyof Problems;

export interface Instance<Name extends ProblemName = ProblemName> {
  readonly problem: Name;
  readonly name: string;
  readonly options: Readonly<Problems[Name]["options"]>;
  /** To be read, not changed. */
  readonly data: Readonly<Problems[Name]["data"]>;
}

export type Solution<Name extends ProblemName = ProblemName> = Problems[Name]["solution"] & {
  cost: number;
  /** From the call until it was found. */
  seconds: number;
  /** What `--output` would write. */
  text: string;
};

/** A file, or the parts of a solution: one of ours, changed or not, or your own. */
type GivenSolution<Name extends ProblemName> = Input | (Problems[Name]["solution"] & { cost?: number });

interface SearchOptions<Found> {
  /** In seconds from the call. The default is 10, unless another limit is given. */
  timeLimit?: number;
  seed?: number | bigint;
  mining?: "off" | "mdm" | "reduce";
  /** Ends the search with the best solution so far. If there is none yet, the promise is rejected. */
  signal?: AbortSignal;
  onImprovement?(found: Found): void;
}

export interface SolveOptions<Name extends ProblemName = ProblemName> extends SearchOptions<Solution<Name>> {
  workLimit?: number;
  target?: number;
  threads?: number;
  preset?: string;
  /** Those of the solver's `--list-params`. */
  parameters?: Record<string, number>;
  initial?: GivenSolution<Name>;
}

export interface Verdict {
  feasible: boolean;
  cost: number | null;
  violations: string[];
}

export function readInstance<Name extends ProblemName>(
  problem: Name,
  input: Input,
  options?: Problems[Name]["options"],
): Instance<Name>;

/** Searches on worker threads, and so leaves the event loop free. */
export function solve<Name extends ProblemName>(
  instance: Instance<Name>,
  options?: SolveOptions<Name>,
): Promise<Solution<Name>>;

/** Checks a solution, a solution file or a saved stream, with code that the solvers do not share. */
export function validate<Name extends ProblemName>(
  instance: Instance<Name>,
  solution: GivenSolution<Name>,
  options?: { ignoreCost?: boolean },
): Verdict;

/** Those of `ensemble-classifier`. */
export interface ClassifierOptions {
  model?: string;
  class?: string;
  id?: string;
  positive?: string;
  scale?: number;
  ignore?: string[];
  categorical?: string[];
  estimators?: number;
  entropy?: "normalized" | "natural";
  seed?: number | bigint;
  threads?: number;
  /** The default is `process.emitWarning`. */
  onWarning?(message: string): void;
}

export interface Classifier {
  readonly classes: readonly string[];
  /** Each row's probabilities are in the order of `classes`. */
  predict(
    table: Input,
    options?: Pick<ClassifierOptions, "id" | "scale" | "onWarning">,
  ): { id: string; predicted: string; probabilities: number[] }[];
  /** The text of a model file. */
  save(): string;
}

export function trainClassifier(table: Input, options?: ClassifierOptions): Promise<Classifier>;

export function readClassifier(modelFile: Input): Classifier;

export function evaluateClassifier(
  table: Input,
  options?: ClassifierOptions & { folds?: number; repeats?: number },
): Promise<Record<"auroc" | "gmean" | "sensitivity" | "specificity", number>>;

/** A minimisation problem of your own. No function may change its arguments. `random` is uniform in [0, 1). */
export interface Method<Case, Answer> {
  /** Infinity for an infeasible answer. */
  cost(instance: Case, answer: Answer): number;
  /** The parts of an answer to the whole instance, as numbers. A pattern is a set of them that good answers share. */
  items(answer: Answer): Iterable<number>;
  construct(instance: Case, random: () => number): Answer;
  /** A local search. Limits and signals are served between calls, so keep each one short. */
  improve(instance: Case, start: Answer, random: () => number): Answer;
  /** Takes a pattern as decided. An expanded answer must cost what the reduced one does, plus `fixedCost`. */
  reduce(instance: Case, pattern: number[]): { instance: Case; fixedCost: number; expand(answer: Answer): Answer };
}

export interface Found<Answer> {
  answer: Answer;
  cost: number;
  seconds: number;
}

export interface MineReduceOptions<Answer> extends SearchOptions<Found<Answer>> {
  /** With this and no time limit, the same seed gives the same answer. */
  restarts?: number;
  /** Answers kept for mining: 2 to 15, and 10 by default. */
  eliteSize?: number;
  /** The share of them that must hold a pattern; 0.5 by default. */
  support?: number;
  /** Patterns mined at a time; 5 by default. */
  patterns?: number;
}

/** Restarts your method again and again, on instances shrunk by what its best answers share. */
export function mineReduce<Case, Answer>(
  instance: Case,
  method: Method<Case, Answer>,
  options?: MineReduceOptions<Answer>,
): Promise<Found<Answer>>;
