import { UserError } from "../basics/errors.ts";
import { type Options, option, type Values } from "../basics/options.ts";
import { NOT_NEGATIVE, POSITIVE } from "../basics/values.ts";
import type { Limits } from "../search/budget.ts";
import { Incumbent } from "../search/incumbent.ts";
import { type Parameters, resolveParameters } from "../search/parameters.ts";
import type { Mining, SearchOptions } from "../search/preset.ts";
import { THREAD_COUNT } from "../threads/worker-pool.ts";
import type { SharedFolder } from "./shared-folder.ts";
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
  seed: bigint | string;
  target?: number;
  /** The given solutions besides the best, which is `initial`. */
  moreInitial?: unknown[];
  /** Solutions come and go through a folder. */
  isShared: boolean;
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
    share: option.text("DIR", "exchange good solutions with other runs through DIR, and go on from what it holds"),
    preset: option.choice(presets, `the search to run (default ${presets[0]})`),
    mining: option.choice(miningModes, `how mined patterns are used (default ${miningModes[0]})`),
  };
}

/** The option of a solver that can go on from an earlier plan. */
export function keepOption({ noteStart }: Solver): Options {
  return noteStart
    ? { keep: option.switch("a stop of the --initial plan stays on its vehicle, wherever that is feasible") }
    : {};
}

export function settingsOf(
  { presets }: Solver,
  values: Values<ReturnType<typeof solveOptions>> & { keep?: boolean },
  assignments: [string, unknown][],
): Settings {
  const { timeLimit, workLimit, repeatable, threads = 1, seed, target, preset, mining, share, keep } = values;
  if (repeatable && (threads > 1 || share !== undefined))
    throw new UserError("--repeatable needs one thread and no --share, since what is exchanged depends on timing");
  const { parameters: declared, workPerSecond } = presets[preset];
  const parameters = resolveParameters(declared, assignments);
  const limits: Limits = workLimit
    ? { seconds: timeLimit, work: workLimit / threads }
    : { seconds: timeLimit ?? DEFAULT_SECONDS };
  if (repeatable && !workLimit) limits.lapWork = LAP_SHARE * workPerSecond * (timeLimit ?? DEFAULT_SECONDS);
  return { preset, mining, parameters, limits, threads, seed, target, keep, isShared: share !== undefined };
}

/** Starts from the best of the given solutions and of the folder's. Runs that share a folder search differently, whatever their seeds. */
export async function withStarts(
  settings: Settings,
  solver: Solver,
  instance: unknown,
  given: unknown[],
  folder?: SharedFolder,
): Promise<Settings> {
  if (settings.keep && (given.length !== 1 || folder))
    throw new UserError("--keep needs one --initial plan to keep to, and no --share");
  if (given.length > 0) solver.noteStart?.(instance, given[0]);
  const all = [...given, ...((await folder?.open()) ?? [])];
  const best = new Incumbent(solver, instance);
  for (const solution of all) best.consider(solution);
  const seed = folder ? `${settings.seed}/${folder.id}` : settings.seed;
  return {
    ...settings,
    seed,
    initial: best.solution,
    moreInitial: all.filter((solution) => solution !== best.solution),
  };
}
