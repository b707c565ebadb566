import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import type { SuiteRow } from "../../common/formats/suite.ts";
import { gap, primalIntegral, type TimedCost } from "../../common/run/score.ts";
import { readHistory } from "./score.ts";
import { runSibling } from "./sibling-programs.ts";

/** One run of a solver on a suite's row. */
export interface Trial {
  row: SuiteRow;
  programs: { solver: string; validator: string };
  seed: bigint;
  solverOptions: string[];
  /** The row's limit, unless the solver's options set another. */
  seconds: number;
  streamPath: string;
}

export interface TrialResult {
  /** Why the run does not count. */
  failure?: string;
  cost?: number;
  gap?: number;
  primalIntegral?: number;
  /** When the last solution came. */
  time?: number;
}

/** A solver that is still running this long after its limit is killed. */
const GRACE_SECONDS = 30;

/** Only the stamps are kept, because a large instance's stream can be hundreds of megabytes. */
async function readStamps(path: string): Promise<TimedCost[]> {
  const lines: string[] = [];
  for await (const line of createInterface({ input: createReadStream(path) })) {
    if (/^(Time|Cost) /.test(line)) lines.push(line);
  }
  return readHistory({ name: path, text: lines.join("\n"), lines });
}

export async function runTrial({
  row,
  programs,
  seed,
  solverOptions,
  seconds,
  streamPath,
}: Trial): Promise<TrialResult> {
  const words = [row.instance, ...row.options, `--time-limit=${seconds}`, `--seed=${seed}`, ...solverOptions];
  const solved = await runSibling(programs.solver, words, {
    stdoutPath: streamPath,
    killAfterSeconds: seconds + GRACE_SECONDS,
  });
  if (solved.exitCode === null) return { failure: "the solver overran its limit or was killed" };
  if (solved.exitCode !== 0) return { failure: solved.complaint || `the solver ended with exit ${solved.exitCode}` };

  const checked = await runSibling(programs.validator, [row.instance, streamPath, ...row.options]);
  if (checked.exitCode !== 0) return { failure: `invalid: ${checked.stdout.split("\n")[1] ?? checked.complaint}` };

  const history = await readStamps(streamPath);
  const { cost, time } = history[history.length - 1];
  const { bestKnownCost } = row;
  if (bestKnownCost === undefined) return { cost, time };
  return { cost, time, gap: gap(cost, bestKnownCost), primalIntegral: primalIntegral(history, bestKnownCost, seconds) };
}
