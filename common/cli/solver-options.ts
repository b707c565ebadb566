import type { Limits } from "../run/budget.ts";
import type { Mining, Solver } from "../run/solver.ts";
import { THREAD_COUNT } from "../threads/worker-pool.ts";
import type { CommandLine, Options } from "./command-line.ts";
import { refuseOverwrite } from "./output-paths.ts";
import { resolveParameters } from "./parameter-options.ts";
import { NOT_NEGATIVE, POSITIVE, seedFrom } from "./values.ts";

export const DEFAULT_SECONDS = 10;

export function solverOptions(presets: string[], miningModes: readonly Mining[]): Options {
  return {
    "time-limit": { short: "t", value: "SECONDS", help: `wall clock from process start (default ${DEFAULT_SECONDS})` },
    seed: { value: "N", help: "any integer (default 1)" },
    output: { short: "o", value: "FILE", help: "keep the best solution in FILE, replaced atomically" },
    "work-limit": { value: "N", help: "stop after N units of work (about 1 ms each), for a repeatable result" },
    target: { value: "COST", help: "stop on reaching this cost" },
    initial: { value: "FILE", help: "start from this solution; the result is never worse" },
    preset: { value: presets.join("|"), help: `the search to run (default ${presets[0]})` },
    mining: { value: miningModes.join("|"), help: `how mined patterns are used (default ${miningModes[0]})` },
    set: { value: "NAME=VALUE", help: "set a parameter of the preset; may be repeated" },
    "list-params": { help: "list the preset's parameters" },
    threads: { value: "N", help: "searches that share one elite set and one best solution (default 1)" },
    trace: { value: "FILE", help: "record the search's events as JSON Lines" },
    bks: { value: "COST", help: "best known cost: adds the gap and primal integral to the summary" },
    quiet: { short: "q", help: "print the final solution only" },
  };
}

/** What the arguments without a dash say, in a competition's way of calling a solver. */
export interface Call {
  instancePath: string;
  outputPath?: string;
  seconds?: number;
  seed?: bigint;
}

export function readSearch(
  line: CommandLine,
  { presets, miningModes }: Pick<Solver<unknown, unknown, unknown, unknown>, "presets" | "miningModes">,
) {
  const preset = line.choice("preset", Object.keys(presets));
  const mining = line.choice("mining", miningModes);
  return { preset, mining, parameters: resolveParameters(presets[preset].parameters, line.all("set")) };
}

export interface Settings {
  instancePath: string;
  /** Of each thread. */
  limits: Limits;
  threads: number;
  seed: bigint;
  target?: number;
  bestKnownCost?: number;
  initialPath?: string;
  outputPath?: string;
  tracePath?: string;
  quiet: boolean;
}

export function readSettings(line: CommandLine, call: Call): Settings {
  const threads = line.number("threads", THREAD_COUNT) ?? 1;
  const work = line.number("work-limit", POSITIVE);
  const seconds = line.number("time-limit", POSITIVE) ?? call.seconds ?? (work ? undefined : DEFAULT_SECONDS);
  const settings = {
    instancePath: call.instancePath,
    limits: { seconds, work: work && work / threads },
    threads,
    seed: seedFrom("--seed", line.text("seed") ?? String(call.seed ?? 1)),
    target: line.number("target", NOT_NEGATIVE),
    bestKnownCost: line.number("bks", POSITIVE),
    initialPath: line.text("initial"),
    outputPath: line.text("output") ?? call.outputPath,
    tracePath: line.text("trace"),
    quiet: line.has("quiet"),
  };
  refuseOverwrite(call.outputPath ? "OUTPUT" : "--output", settings.outputPath, { "the instance": call.instancePath });
  refuseOverwrite("--trace", settings.tracePath, {
    "the instance": call.instancePath,
    "the initial solution": settings.initialPath,
    "the output": settings.outputPath,
  });
  return settings;
}
