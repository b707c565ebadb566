// One run: the program, its validation and its scores.

import { closeSync, existsSync, openSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { cannotWrite } from "../../common/basics/errors.ts";
import { problemNamed } from "../../common/formats/problems.ts";
import type { TraceEvent } from "../../common/search/trace.ts";
import { gap, primalIntegral } from "../../common/statistics/score.ts";
import { type Outcome, runProcess } from "../processes.ts";
import { type Result, type RunFiles, readJsonLines, type Setting } from "../results.ts";
import { countsRoutesFirst, routesIn } from "../routes-first.ts";
import { siblingCommand } from "../sibling-programs.ts";
import { batchesOf, historyOf } from "../stream-file.ts";
import { rivalCommand, StreamStamper } from "./rival.ts";

/** Our solvers finish a first solution whatever the limit, so they get this long before they are killed. */
const FIRST_SOLUTION_SECONDS = 30;
/** A scheduler that cancels a job signals all its processes. Ours must have its signal before it blames the solver. */
const SIGNAL_MILLISECONDS = 300;
/** A rival may state a fractional cost with two decimals. */
const STATED_COST_TOLERANCE = 0.00501;

/** That of `timeout`, and a shell's for SIGINT, SIGKILL and SIGTERM. */
const KILLED_EXITS = [124, 130, 137, 143];

/** A rival's `{output}`. */
const outputOf = (stream: string) => `${stream}.solution`;

export function graceOf({ seconds, grace }: Pick<Setting, "seconds" | "grace">): number {
  return grace ?? 1 + seconds / 20;
}

/** Where routes count first the cost may rise along a stream, which so has no primal integral. */
export async function scoresOf(stream: string, setting: Setting): Promise<Result> {
  const { bks, seconds } = setting;
  const history = await historyOf(stream);
  const { cost, time } = history[history.length - 1];
  const scores = { cost, time, gap: bks && gap(cost, bks) };
  if (!countsRoutesFirst(setting)) return { ...scores, primalIntegral: bks && primalIntegral(history, bks, seconds) };
  const output = outputOf(stream);
  const routes = (await routesIn(stream)) ?? (existsSync(output) ? await routesIn(output) : undefined);
  return { ...scores, routes, primalIntegral: undefined };
}

function faultOf({ exitCode, signal, wasTooSlow, seconds, complaint }: Outcome, limit: number): string | undefined {
  if (wasTooSlow) return `it overran its limit of ${limit} s, and was killed at ${seconds} s`;
  if (signal) return `it was ended by ${signal}`;
  return exitCode === 0 ? undefined : complaint || `it ended with exit ${exitCode}`;
}

/** By us, or by a wrapper such as `timeout`. Many solvers have no limit of their own, and the judges kill them too. */
function wasKilledAtLimit({ wasTooSlow, signal, exitCode, seconds }: Outcome, limit: number): boolean {
  return wasTooSlow || (seconds >= limit && (signal !== null || KILLED_EXITS.includes(exitCode as number)));
}

/** The true cost, or why there is none. */
async function validate(
  { problem, instance, options }: Setting,
  path: string,
  input?: string,
): Promise<number | string> {
  const { exitCode, stdout, complaint } = await runProcess(
    siblingCommand(`validate-${problem}`, instance, path, ...options, "--json"),
    { input },
  );
  if (exitCode === 0) return JSON.parse(stdout).cost;
  return `invalid: ${stdout ? JSON.parse(stdout).violations[0] : complaint}`;
}

async function faultOfStream(setting: Setting, path: string): Promise<string | undefined> {
  for await (const batch of batchesOf(path)) {
    // A rival may state some costs without their solutions.
    const solutions = setting.command ? batch.replace(/(?<=^|\nCost \S+\n)Time \S+\nCost \S+\n/g, "") : batch;
    const verdict = solutions ? await validate(setting, "-", solutions) : undefined;
    if (typeof verdict === "string") return verdict;
  }
  return undefined;
}

async function runOurs(setting: Setting, { stream, trace }: Required<RunFiles>, output: number): Promise<Result> {
  const { problem, instance, options, solverOptions, seconds, seed } = setting;
  const words = [
    instance,
    ...options,
    `--time-limit=${seconds}`,
    `--seed=${seed}`,
    `--trace=${trace}`,
    ...solverOptions,
  ];
  const killAfterSeconds = seconds + Math.max(graceOf(setting), FIRST_SOLUTION_SECONDS);
  const outcome = await runProcess(siblingCommand(problemNamed(problem).solver, ...words), {
    output,
    killAfterSeconds,
  });
  const elapsed = outcome.seconds;
  const end = existsSync(trace) ? readJsonLines<TraceEvent>(trace).at(-1)?.value : undefined;
  const fault = end?.reason === "interrupted" ? "it was interrupted by a signal" : faultOf(outcome, seconds);
  const failure = fault ?? (await faultOfStream(setting, stream));
  const spent = { elapsed, cpuSeconds: outcome.cpuSeconds, work: end?.work as number | undefined };
  if (failure) return { ...spent, failure };
  const isLate = elapsed > Math.max(seconds, (await historyOf(stream))[0].time) + graceOf(setting);
  return { ...spent, failure: isLate ? `it overran its limit of ${seconds} s, and ended at ${elapsed} s` : undefined };
}

async function runRival(template: string, setting: Setting, stream: string, descriptor: number): Promise<Result> {
  const outputPath = outputOf(stream);
  rmSync(outputPath, { force: true });
  const stamper = new StreamStamper(descriptor, countsRoutesFirst(setting));
  const outcome = await runProcess(rivalCommand(template, setting, outputPath), {
    output: (line, seconds) => stamper.take(line, seconds),
    killAfterSeconds: setting.seconds + graceOf(setting),
  });
  const killed = wasKilledAtLimit(outcome, setting.seconds) && stamper.cost < Infinity;
  const spent = { elapsed: outcome.seconds, cpuSeconds: outcome.cpuSeconds, ...(killed && { killed }) };
  const fault = killed ? undefined : faultOf(outcome, setting.seconds);
  const failure =
    fault ?? (stamper.cost === Infinity ? "it printed no Cost line" : await faultOfStream(setting, stream));
  if (failure || stamper.hasSolution) return { ...spent, failure };
  if (!template.includes("{output}")) return { ...spent, unchecked: true };
  const verdict = await validate(setting, outputPath);
  if (typeof verdict === "string") return { ...spent, failure: verdict };
  const agrees = Math.abs(verdict - stamper.cost) <= Math.max(STATED_COST_TOLERANCE, 1e-6 * verdict);
  return {
    ...spent,
    failure: agrees ? undefined : `invalid: it printed Cost ${stamper.cost}, but its solution costs ${verdict}`,
  };
}

export async function runTrial(setting: Setting, files: Required<RunFiles>): Promise<Result> {
  const { command } = setting;
  let descriptor: number;
  try {
    // A solver that outlived a killed experiment may still be writing to the old files.
    for (const path of [files.stream, files.trace]) rmSync(path, { force: true });
    descriptor = openSync(files.stream, "w");
  } catch (error) {
    throw cannotWrite(files.stream, error);
  }
  const ran = await (command
    ? runRival(command, setting, files.stream, descriptor)
    : runOurs(setting, files, descriptor));
  const result = { ...ran, cpu: cpus()[0]?.model.trim(), node: process.versions.node };
  closeSync(descriptor);
  if (!result.failure) return { ...(await scoresOf(files.stream, setting)), ...result };
  await sleep(SIGNAL_MILLISECONDS);
  return result;
}
