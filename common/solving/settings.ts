import { UserError } from "../basics/errors.ts";
import { option, type Values } from "../basics/options.ts";
import { NOT_NEGATIVE, POSITIVE } from "../basics/values.ts";
import type { Limits } from "../search/budget.ts";
import { type Parameters, resolveParameters } from "../search/parameters.ts";
import type { Mining, SearchOptions } from "../search/preset.ts";
import { THREAD_COUNT } from "../threads/worker-pool.ts";
import type { Solver } from "./solver.ts";

export const DEFAULT_SECONDS = 10;

/** A machine of half the usual speed still ends its first lap, with a tenth of its time to spare. */
const LAP_SHARE = 0.45;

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
    repeatable: option.switch("plan by counted work, so that a seed gives the same solutions on any machine"),
    target: option.number("COST", NOT_NEGATIVE, "stop on reaching this cost"),
    threads: option.number("N", THREAD_COUNT, "searches that share one elite set and one best solution (default 1)"),
    preset: option.choice(presets, `the search to run (default ${presets[0]})`),
    mining: option.choice(miningModes, `how mined patterns are used (default ${miningModes[0]})`),
  };
}

export function settingsOf(
  { presets }: Solver,
  values: Values<ReturnType<typeof solveOptions>>,
  assignments: [string, unknown][],
): Settings {
  const { timeLimit, workLimit, repeatable, threads = 1, seed, target, preset, mining } = values;
  if (repeatable && threads > 1)
    throw new UserError("--repeatable needs one thread, since what threads exchange depends on their timing");
  const { parameters: declared, workPerSecond } = presets[preset];
  const parameters = resolveParameters(declared, assignments);
  const limits: Limits = workLimit
    ? { seconds: timeLimit, work: workLimit / threads }
    : { seconds: timeLimit ?? DEFAULT_SECONDS };
  if (repeatable && !workLimit) limits.lapWork = LAP_SHARE * workPerSecond * (timeLimit ?? DEFAULT_SECONDS);
  return { preset, mining, parameters, limits, threads, seed, target };
}
