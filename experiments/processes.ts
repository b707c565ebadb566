import { spawn, spawnSync } from "node:child_process";
import { constants } from "node:os";
import { createInterface } from "node:readline";
import { ENDING_SIGNALS } from "../common/cli/hangup.ts";
import { watchCpuTime } from "./cpu-time.ts";

export interface Outcome {
  /** Null if a signal ended the program. */
  exitCode: number | null;
  signal: string | null;
  wasTooSlow: boolean;
  seconds: number;
  /** Where the run has a limit. */
  cpuSeconds?: number;
  stdout: string;
  /** The last line of stderr. */
  complaint: string;
}

interface ProcessOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** An open file for stdout, or what takes each of its lines with the seconds since the start. */
  output?: number | ((line: string, seconds: number) => void);
  killAfterSeconds?: number;
}

const LONGEST_TIMER = 2 ** 31 - 1;
const KEPT_STDERR = 4096;
const runningGroups = new Set<number>();

function killGroup(leader: number | undefined): void {
  if (leader === undefined || !runningGroups.delete(leader)) return;
  try {
    process.kill(process.platform === "win32" ? leader : -leader, "SIGKILL");
  } catch {
    // All of it has already ended.
  }
}

/** Wrappers such as `timeout` leave the group, but not its session. */
function killSession(leader: number | undefined): void {
  killGroup(leader);
  spawnSync("pkill", ["-KILL", "-s", String(leader)]);
}

/** Makes a signal end this process and all that it started, before any run that it cuts short can be taken for a result. */
export function exitOnSignals(): void {
  process.on("exit", () => runningGroups.forEach(killSession));
  for (const signal of ENDING_SIGNALS) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Runs a program without a shell, in a process group of its own so that nothing it starts outlives it. */
export function runProcess([program, ...words]: string[], options: ProcessOptions = {}): Promise<Outcome> {
  const { input, env, output, killAfterSeconds = Infinity } = options;
  const began = performance.now();
  const elapsed = () => Math.round(performance.now() - began) / 1000;
  const child = spawn(program, words, {
    stdio: ["pipe", typeof output === "number" ? output : "pipe", "pipe"],
    detached: true,
    env,
  });
  if (child.pid) runningGroups.add(child.pid);
  let [stdout, stderr, wasTooSlow] = ["", "", false];
  const cpuTime = killAfterSeconds < Infinity ? watchCpuTime(child.pid, elapsed) : undefined;
  const stopLate = () => {
    wasTooSlow = true;
    killSession(child.pid);
    for (const stream of child.stdio) stream?.destroy();
  };
  const timer = setTimeout(stopLate, Math.min(LONGEST_TIMER, 1000 * killAfterSeconds));
  child.stdin?.on("error", () => {}).end(input);
  if (child.stdout && typeof output === "function") {
    createInterface({ input: child.stdout }).on("line", (line) => output(line, elapsed()));
  } else {
    child.stdout?.setEncoding("utf8").on("data", (text) => {
      stdout += text;
    });
  }
  child.stderr?.setEncoding("utf8").on("data", (text) => {
    stderr = (stderr + text).slice(-KEPT_STDERR);
  });
  child.on("error", (error: NodeJS.ErrnoException) => {
    stderr = error.code === "ENOENT" ? `${program} is not installed, or not on the PATH` : error.message;
  });
  child.on("exit", () => killGroup(child.pid));
  return new Promise((resolve) => {
    child.on("close", (exitCode, signal) => {
      clearTimeout(timer);
      const complaint = stderr.trim().split("\n").at(-1) ?? "";
      resolve({ exitCode, signal, wasTooSlow, seconds: elapsed(), cpuSeconds: cpuTime?.(), stdout, complaint });
    });
  });
}

/** A script that runs these words as they are, followed by its own arguments. */
export function shellScript(words: string[]): string {
  return `#!/bin/sh\nexec ${words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(" ")} "$@"\n`;
}
