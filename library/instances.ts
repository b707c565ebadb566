import { UserError } from "../common/basics/errors.ts";
import { readOptions } from "../common/basics/options.ts";
import { readInstanceFile } from "../common/formats/diagnosis.ts";
import type { ArraysOf, DataOf, InstanceFile, OptionsOf, PartsOf, Problem } from "../common/formats/problem.ts";
import { type PROBLEMS, type ProblemName, problemNamed } from "../common/formats/problems.ts";
import type { Depot } from "../common/formats/routing/tsplib-demands.ts";
import type { TsplibGraph } from "../common/formats/routing/tsplib-graph.ts";
import { checkObject } from "../common/formats/text/given-values.ts";
import { checkFile, checkParts } from "../validators/check-stream.ts";
import { emitWarning } from "./call.ts";
import { validatorOf } from "./folders.ts";
import { type Input, isInput, sourceOf } from "./input.ts";

/** The lists of formats and of distance types may grow, so callers see these as any text. */
type Widened<Fields> = { [Key in keyof Fields]: Key extends "format" | "weightType" ? string : Fields[Key] };

/** For each problem: the options that say what a file means, what it holds, the arrays of `createInstance`, and a solution in the ids of the output. */
export type Problems = {
  [Name in ProblemName]: {
    options: Partial<Widened<OptionsOf<(typeof PROBLEMS)[Name]>>>;
    data: Widened<DataOf<(typeof PROBLEMS)[Name]>>;
    arrays: ArraysOf<(typeof PROBLEMS)[Name]>;
    solution: PartsOf<(typeof PROBLEMS)[Name]>;
  };
};

export type Nodes = Widened<TsplibGraph>;
export type Customers = Nodes & Depot;

export interface Instance<Name extends ProblemName = ProblemName> {
  readonly problem: Name;
  readonly name: string;
  readonly options: Readonly<Problems[Name]["options"]>;
  /** To be read, not changed. */
  readonly data: Readonly<Problems[Name]["data"]>;
}

/** A file, or the parts of a solution: one of ours, changed or not, or your own. */
export type GivenSolution<Name extends ProblemName> = Input | (Problems[Name]["solution"] & { cost?: number });

export interface Verdict {
  feasible: boolean;
  cost: number | null;
  violations: string[];
}

/** Checks the instance, which may have been made or changed by hand. */
export function fileOf(instance: Instance): InstanceFile {
  const { problem, name = "instance", options = {}, data } = instance;
  const described = problemNamed(problem);
  described.checkData(data);
  return { name, data, options: readOptions(described.options, options) };
}

export function problemOf(instance: Instance): Problem {
  checkObject("the instance", instance);
  return problemNamed(instance.problem);
}

/** An instance from plain arrays. They are checked and copied. */
export function createInstance<Name extends ProblemName>(
  problem: Name,
  arrays: Problems[Name]["arrays"],
  options: Problems[Name]["options"] = {},
): Instance<Name> {
  const described = problemNamed(problem);
  const values = readOptions(described.options, options);
  const unused = Object.entries(options).find(
    ([name, value]) => value !== undefined && described.options[name]?.isForReading,
  );
  if (unused) throw new UserError(`the option ${unused[0]} is for reading a file; here the arrays say that`);
  const data = described.createData(arrays, values);
  described.checkData(data);
  return { problem, name: "instance", options: { ...options }, data: data as Problems[Name]["data"] };
}

export function readInstance<Name extends ProblemName>(
  problem: Name,
  input: Input,
  options: Problems[Name]["options"] = {},
): Instance<Name> {
  const described = problemNamed(problem);
  const values = readOptions(described.options, options);
  const { name, data } = readInstanceFile(described, sourceOf(input), values, emitWarning);
  return { problem, name, options: { ...options }, data: data as Problems[Name]["data"] };
}

/** Checks a solution, a solution file or a saved stream, with code that the solvers do not share. */
export function validate<Name extends ProblemName>(
  instance: Instance<Name>,
  solution: GivenSolution<Name>,
  options?: { ignoreCost?: boolean },
): Verdict {
  const validator = validatorOf(problemOf(instance));
  const file = fileOf(instance);
  const { cost, violations } = isInput(solution)
    ? checkFile(validator, file, sourceOf(solution), options).verdict
    : checkParts(validator, file, solution, options);
  return { feasible: violations.length === 0, cost, violations };
}
