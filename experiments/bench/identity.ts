// What makes two runs the same, so that a stored result may stand for a new one.

import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { InputError, systemCause } from "../../common/basics/errors.ts";
import { problemNamed } from "../../common/formats/problems.ts";
import type { Identity, Setting } from "../results.ts";
import { siblingPath } from "../sibling-programs.ts";
import { solverLine } from "./plan.ts";

const SCRIPT = /\.(jar|class|py|[cm]?js|sh|jl|r)$/i;
const EXECUTABLE_BITS = 0o111;
const fileDigests = new Map<string, string>();

export function digestOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

function digestOfFile(path: string): string {
  try {
    const digest = fileDigests.get(path) ?? digestOf(readFileSync(path));
    fileDigests.set(path, digest);
    return digest;
  } catch (error) {
    throw new InputError(path, undefined, `cannot read: ${systemCause(error)}`);
  }
}

function isProgram(path: string): boolean {
  try {
    const file = statSync(path);
    return file.isFile() && (SCRIPT.test(path) || (file.mode & EXECUTABLE_BITS) !== 0);
  } catch {
    return false;
  }
}

/** Our solver and its initial solution; or the programs that a rival's call names by their paths. */
function programFiles({ problem, command, solverOptions }: Setting): string[] {
  if (command === undefined)
    return [siblingPath(problemNamed(problem).solver), ...(solverLine(solverOptions).given.initial ?? []).map(String)];
  const words = command.match(/"[^"]*"|'[^']*'|[^\s;|&()]+/g) ?? [];
  const paths = words.map((word) => {
    return word
      .replace(/["']/g, "")
      .replace(/^~/, "$HOME")
      .replace(/\$\{?(\w+)\}?/g, (_, name) => (name === "PWD" ? "." : (process.env[name] ?? "")));
  });
  const folders = [".", ...paths.filter((_, index) => paths[index - 1] === "cd")];
  return folders.flatMap((folder) => paths.map((path) => resolve(folder, path))).filter(isProgram);
}

/** The best known cost is no part of it, since it changes scores but not runs. */
export function identify(setting: Setting): Identity {
  const { problem, instance, options, solverOptions, command, seconds, grace, seed } = setting;
  const { matrix = [], fleet = [] } = solverLine(options).given;
  const instanceDigest = [instance, ...matrix, ...fleet].map((path) => digestOfFile(String(path))).join("+");
  const programDigest = digestOf(programFiles(setting).map(digestOfFile).join());
  const parts = [
    problem,
    basename(instance),
    instanceDigest,
    programDigest,
    options,
    solverOptions,
    command,
    seconds,
    grace,
    seed,
  ];
  return { instanceDigest, programDigest, key: digestOf(JSON.stringify(parts)) };
}
