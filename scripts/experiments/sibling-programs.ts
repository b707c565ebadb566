import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, existsSync, openSync, realpathSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { UserError } from "../../common/cli/errors.ts";

export const PROGRAMS_FOR = new Map([
  ["cvrp", { solver: "cvrp-mdm-hgs", validator: "validate-cvrp" }],
  ["hfvrp", { solver: "hfvrp-mr-msils", validator: "validate-hfvrp" }],
  ["mlp", { solver: "mlp-mr-gils", validator: "validate-mlp" }],
  ["mwvcp", { solver: "mwvcp-mr-its", validator: "validate-mwvcp" }],
  ["cflp", { solver: "cflp-mr-msils", validator: "validate-cflp" }],
]);

export interface Outcome {
  /** Null if a signal ended the program. */
  exitCode: number | null;
  stdout: string;
  /** The last line of stderr. */
  complaint: string;
}

const running = new Set<ChildProcess>();

/** The command for a program installed beside this one, as a bundle or as an executable. */
function siblingCommand(name: string): string[] {
  const self = realPathOfSelf();
  const path = join(dirname(self), name + extname(self));
  if (!existsSync(path)) throw new UserError(`${path} is missing: bench runs the programs installed beside it`);
  return extname(self) === ".cjs" ? [process.execPath, path] : [path];
}

function realPathOfSelf(): string {
  const script = process.argv[1];
  return existsSync(script) && extname(realpathSync(script)) === ".cjs" ? realpathSync(script) : process.execPath;
}

/** Runs a program without a shell, so that no name is ever taken for a command. */
export function runSibling(
  name: string,
  words: string[],
  options: { stdoutPath?: string; killAfterSeconds?: number } = {},
): Promise<Outcome> {
  const [command, ...leadingWords] = siblingCommand(name);
  const stdout = options.stdoutPath === undefined ? "pipe" : openSync(options.stdoutPath, "w");
  const timeout = Math.min(2 ** 31 - 1, Math.ceil(1000 * (options.killAfterSeconds ?? 0)));
  const child = spawn(command, [...leadingWords, ...words], {
    stdio: ["ignore", stdout, "pipe"],
    timeout,
    killSignal: "SIGKILL",
  });
  if (stdout !== "pipe") closeSync(stdout);
  running.add(child);
  const printed = { stdout: "", stderr: "" };
  for (const channel of ["stdout", "stderr"] as const) {
    child[channel]?.setEncoding("utf8").on("data", (text: string) => {
      printed[channel] += text;
    });
  }
  child.on("error", (error) => {
    printed.stderr += `\n${error.message}`;
  });
  return new Promise((resolve) => {
    child.on("close", (exitCode) => {
      running.delete(child);
      resolve({ exitCode, stdout: printed.stdout, complaint: printed.stderr.trim().split("\n").at(-1) ?? "" });
    });
  });
}

export function killSiblings(): void {
  for (const child of running) child.kill("SIGKILL");
}
