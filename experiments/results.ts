// A results folder: one line of results.jsonl for each run, beside its stream and its trace.

import { appendFileSync, closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import type Lockfile from "proper-lockfile";
import { cannotWrite, InputError, systemCause } from "../common/basics/errors.ts";
import { warn } from "../common/cli/program.ts";

export const RESULTS_FILE = "results.jsonl";
const VERSION = 1;
/** A lock is held for one write, so an older one was left by a process that was killed. */
const LOCKING = { stale: 20_000, realpath: false, retries: { retries: 600, minTimeout: 20, maxTimeout: 200 } };

/** What is to be run. */
export interface Setting {
  problem: string;
  instance: string;
  /** They say what the instance means, so the validator gets them too. */
  options: string[];
  solverOptions: string[];
  /** The template of a rival's call. */
  command?: string;
  seconds: number;
  /** How late a run may end. */
  grace?: number;
  seed: string;
  bks?: number;
  /** The best known number of routes. */
  bksRoutes?: number;
}

/** Digests of the contents of files, and of those with the whole setting. */
export interface Identity {
  instanceDigest: string;
  programDigest: string;
  key: string;
}

/** Paths, relative to the folder when they are stored. */
export interface RunFiles {
  stream: string;
  trace?: string;
}

export interface Result {
  /** Why the run does not count. */
  failure?: string;
  cost?: number;
  /** Only where routes count first. */
  routes?: number;
  gap?: number;
  primalIntegral?: number;
  /** When the last solution came. */
  time?: number;
  /** When the program ended. */
  elapsed?: number;
  /** A rival stated costs, but gave no solution to validate. */
  unchecked?: boolean;
  /** A rival was still running at the limit, and what it had printed by then counts. */
  killed?: boolean;
  /** Of the program and all that it started, on Linux. */
  cpuSeconds?: number;
  /** Our solvers' count of their effort. */
  work?: number;
  /** The processor's model, and the version of Node.js. */
  cpu?: string;
  node?: string;
}

export type StoredRun = Setting & Partial<Identity> & RunFiles & Result;

/** The values of a JSON Lines file. Where a kill or a full disk cut a line off, `onDamage` is told. */
export function readJsonLines<Value>(
  path: string,
  onDamage?: (line: number) => void,
): { value: Value; line: number }[] {
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    throw new InputError(path, undefined, `cannot read: ${systemCause(error)}`);
  }
  return text.split("\n").flatMap((written, index) => {
    try {
      return written.trim() === "" ? [] : [{ value: { ...JSON.parse(written.trim()) }, line: index + 1 }];
    } catch {
      onDamage?.(index + 1);
      return [];
    }
  });
}

function isWellFormed({ problem, instance, seed, stream, options, solverOptions, seconds, cost, failure }: StoredRun) {
  const hasTexts = [problem, instance, seed, stream].every((text) => typeof text === "string");
  return (
    hasTexts && [options, solverOptions].every(Array.isArray) && seconds > 0 && (!!failure || Number.isFinite(cost))
  );
}

/** Oldest first. A later line replaces an earlier one for the same run. */
export function readResults(folder: string): StoredRun[] {
  const path = join(folder, RESULTS_FILE);
  if (!existsSync(path)) return [];
  const onDamage = (line: number) => warn(`${path}:${line}: this line is cut off or damaged, and is left out`);
  return readJsonLines<StoredRun & { version: number }>(path, onDamage).map(({ value, line }) => {
    if (value.version > VERSION) {
      throw new InputError(path, line, `the result has version ${value.version}, but this program reads ${VERSION}`);
    }
    if (!isWellFormed(value)) throw new InputError(path, line, "this is not a result of minereduce bench");
    return value;
  });
}

function appendLine(path: string, line: string): void {
  const descriptor = openSync(path, "a+");
  try {
    const lastByte = Buffer.from("\n");
    readSync(descriptor, lastByte, 0, 1, Math.max(0, fstatSync(descriptor).size - 1));
    appendFileSync(descriptor, `${lastByte.toString() === "\n" ? "" : "\n"}${line}\n`);
  } finally {
    closeSync(descriptor);
  }
}

export async function storeResult(folder: string, run: StoredRun): Promise<void> {
  const path = join(folder, RESULTS_FILE);
  try {
    // Appending is not atomic on a cluster's file system. The library is loaded only now, since it would delay every start.
    const release = await (require("proper-lockfile") as typeof Lockfile).lock(path, LOCKING);
    try {
      appendLine(path, JSON.stringify({ version: VERSION, ...run }));
    } finally {
      await release();
    }
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
