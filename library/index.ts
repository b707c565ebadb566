// The whole of what `import ... from "minereduce"` promises.
export { UserError } from "../common/basics/errors.ts";
export type { ProblemName } from "../common/formats/problems.ts";
export type { SearchOptions } from "./call.ts";
export {
  type Classifier,
  type ClassifierOptions,
  evaluateClassifier,
  readClassifier,
  trainClassifier,
} from "./classifier.ts";
export type { Input } from "./input.ts";
export type { Customers, GivenSolution, Instance, Nodes, Problems, Verdict } from "./instances.ts";
export { createInstance, readInstance, validate } from "./instances.ts";
export { type Found, type Method, type MineReduceOptions, mineReduce } from "./mine-reduce.ts";
export { type Solution, type SolveOptions, solve } from "./solve.ts";
