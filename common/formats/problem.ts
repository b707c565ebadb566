import type { Refuse, Warn } from "../basics/errors.ts";
import type { Options, Values } from "../basics/options.ts";
import type { Source } from "./text/source.ts";
import type { Block } from "./text/text-stream.ts";

/** How to tell a kind of file from its start. */
export interface FileKind {
  /** Such as "a CVRP instance". */
  noun: string;
  /** Any one of them makes it sure. */
  signs: { test(start: string): boolean }[];
  /** The kinds whose signs its files may bear too. */
  extends?: FileKind[];
  /** The other kinds that its reader takes. */
  takes?: FileKind[];
  /** The program that solves such a file. */
  solver?: string;
}

export interface ProblemKind extends FileKind {
  /** Its solver's program and folder. */
  solver: string;
}

/** For faults in a file, and for what is worth a word. */
export interface Reporting {
  refuse: Refuse;
  warn: Warn;
  /** The solution is one to start from, which may be of an earlier instance. */
  isStart?: boolean;
}

/**
 * All that is known of a problem outside its solver and its validator. `Data` is an instance as its file states it,
 * `Written` a solution as its file states it, and `Parts` a solution as the library gives it. `Arrays` is an instance as a
 * caller of the library gives it. All are plain data.
 */
export interface Problem<
  Declared extends Options = Options,
  Data = unknown,
  Written = unknown,
  Parts = unknown,
  Arrays = unknown,
> extends ProblemKind {
  /** Of its validator's folder too. */
  name: string;
  example: string;
  /** The options that say what an instance means, alike on the solver and the validator. */
  options: Declared;
  readInstance(source: Source, options: Values<Declared>, warn: Warn): Data;
  createData(arrays: Arrays, options: Values<Declared>): Data;
  /** Checks a caller's data as `readInstance` checks a file. */
  checkData(data: Data): void;
  readSolution(source: Source, block: Block, data: Data): Written;
  /** The parts of a solution in CSV. */
  readTable(source: Source, data: Data, reporting: Reporting): Parts;
  /** The parts of a file in JSON, with the numbers that its names have in this instance. */
  matchNames?(parts: Parts, data: Data, reporting: Reporting): Parts;
  /** Checks a caller's parts as `readSolution` checks a file. */
  takeSolution(parts: Parts, data: Data): Written;
  /** A solution's lines in the stream. */
  formatSolution(parts: Parts): string;
}

type TypesOf<Described> =
  Described extends Problem<infer Declared, infer Data, infer Written, infer Parts, infer Arrays>
    ? { options: Values<Declared>; data: Data; written: Written; parts: Parts; arrays: Arrays }
    : never;

export type OptionsOf<Described> = TypesOf<Described>["options"];
export type DataOf<Described> = TypesOf<Described>["data"];
export type WrittenOf<Described> = TypesOf<Described>["written"];
export type PartsOf<Described> = TypesOf<Described>["parts"];
export type ArraysOf<Described> = TypesOf<Described>["arrays"];

/** An instance as it was read. It can be copied to another thread. */
export interface InstanceFile<Described = Problem> {
  name: string;
  options: OptionsOf<Described>;
  data: DataOf<Described>;
}

/** Infers a problem's types from its description. */
export function describeProblem<Declared extends Options, Data, Written, Parts, Arrays>(
  problem: Problem<Declared, Data, Written, Parts, Arrays>,
) {
  return problem;
}
