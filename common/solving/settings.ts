import { option, type Values } from "../basics/options.ts";
import { NOT_NEGATIVE, POSITIVE } from "../basics/values.ts";
import type { Limits } from "../search/budget.ts";
import { type Parameters, resolveParameters } from "../search/parameters.ts";
import type { Mining, SearchOptions } from "../search/preset.ts";
import { THREAD_COUNT } from "../threads/worker-pool.ts";
import type { Solver } from "./solver.ts";

export const DEFAULT_SECONDS = 10;

/** What a run is to do, as plain data. */
export interface Settings extends SearchOptions<unknown, Parameters> {
  preset: string;
  /** Of each thread. */
  limits: Limits;
  threads: number;
  seed: bigint;
  target?: number;
}

/** The options that the programs and the library share. */
export function solveOptions(presets: string[], miningModes: readonly Mining[]) {
  return {
    timeLimit: {
      short: "t",
      ...option.number("SECONDS", POSITIVE, `wall clock from process start (default ${DEFAULT_SECONDS})`),
    },
    seed: option.seed(),
    workLimit: option.number("N", POSITIVE, "stop after N units of work (about 1 ms each), for a repeatable result"),
    target: option.number("COST", NOT_NEGATIVE, "stop on reaching this cost"),
    threads: option.number("N", THREAD_COUNT, "searches that share one elite set and one best solution (default 1)"),
    preset: option.choice(presets, `the search to run (default ${presets[0]})`),
    mining: option.choice(miningModes, `how mined patterns are used (default ${miningModes[0]})`),
  };
}

export function settingsOf(
  { presets }: Solver,
  { timeLimit, workLimit, threads = 1, seed, target, preset, mining }: Values<ReturnType<typeof solveOptions>>,
  assignments: [string, unknown][],
  warn: (message: string) => void,
): Settings {
  const { parameters: declared, retired = [] } = presets[preset];
  for (const [name] of assignments) {
    if (retired.includes(name)) warn(`parameter ${name} is retired, and has no effect`);
  }
  const parameters = resolveParameters(
    declared,
    assignments.filter(([name]) => !retired.includes(name)),
  );
  const limits = {
    seconds: timeLimit ?? (workLimit ? undefined : DEFAULT_SECONDS),
    work: workLimit && workLimit / threads,
  };
  return { preset, mining, parameters, limits, threads, seed, target };
}
