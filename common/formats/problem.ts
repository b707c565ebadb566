import type { Options, Values } from "../basics/options.ts";
import type { Block } from "./text/solution-stream.ts";
import type { Source } from "./text/source.ts";

/** How to tell a kind of file from its start. */
export interface FileKind {
  /** Such as "a CVRP instance". */
  noun: string;
  signs: RegExp[];
  /** Its files may start with a few bare numbers, which is too little to go by. */
  mayStartBare?: boolean;
  /** The kind whose signs its files bear too. */
  extends?: FileKind;
  /** Its reader takes that kind's files as well. */
  takesExtended?: boolean;
  /** The program that solves such a file. */
  solver?: string;
}

/**
 * All that is known of a problem outside its solver and its validator. `Data` is an instance as its file states it,
 * `Written` a solution as its file states it, and `Parts` a solution as the library gives it. All three are plain data.
 */
export interface Problem<Declared extends Options = Options, Data = unknown, Written = unknown, Parts = unknown>
  extends FileKind {
  /** Of its validator's folder too. */
  name: string;
  /** Its solver's program and folder. */
  solver: string;
  example: string;
  /** The options that say what an instance means, alike on the solver and the validator. */
  options: Declared;
  readInstance(source: Source, options: Values<Declared>): Data;
  readSolution(source: Source, block: Block, data: Data): Written;
  /** Checks a caller's parts as `readSolution` checks a file. */
  takeSolution(parts: Parts, data: Data): Written;
  /** A solution's lines in the stream. */
  formatSolution(parts: Parts): string;
}

type TypesOf<Described> =
  Described extends Problem<infer Declared, infer Data, infer Written, infer Parts>
    ? { options: Values<Declared>; data: Data; written: Written; parts: Parts }
    : never;

export type OptionsOf<Described> = TypesOf<Described>["options"];
export type DataOf<Described> = TypesOf<Described>["data"];
export type WrittenOf<Described> = TypesOf<Described>["written"];
export type PartsOf<Described> = TypesOf<Described>["parts"];

/** An instance as it was read. It can be copied to another thread. */
export interface InstanceFile<Described = Problem> {
  name: string;
  options: OptionsOf<Described>;
  data: DataOf<Described>;
}

/** Infers a problem's types from its description. */
export function describeProblem<Declared extends Options, Data, Written, Parts>(
  problem: Problem<Declared, Data, Written, Parts>,
) {
  return problem;
}
