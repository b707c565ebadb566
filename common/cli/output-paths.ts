import { closeSync, existsSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { quote, UserError } from "../basics/errors.ts";
import { kindOf, PLAN_PAGE_SIGN, SOLUTION_FILE } from "../formats/diagnosis.ts";
import type { FileKind } from "../formats/problem.ts";
import { isStream } from "../formats/text/output-target.ts";
import { decodeText, SNIFFED_LENGTH } from "../formats/text/source.ts";

/** A solution shows what it is within this many lines. A text that merely quotes one may do so later. */
const OPENING_LINES = 10;

export const WRITTEN_SOLUTION: FileKind = {
  noun: "a solution",
  signs: [
    {
      test: (start) =>
        kindOf(start) === SOLUTION_FILE && kindOf(start.split("\n", OPENING_LINES).join("\n")) === SOLUTION_FILE,
    },
    PLAN_PAGE_SIGN,
    // Those of an instance with nothing to do.
    /^(\{\}|Types:|Time [\d.]+|Cost:? [\d.]+)\r?(\n|$)/,
  ],
};

/** An existing file is replaced only if it is empty or of the kind that is to be written, and is none of the `others`. */
export function refuseOverwrite(
  option: string,
  path: string | undefined,
  written: FileKind,
  others: Record<string, string | undefined> = {},
): void {
  if (path === undefined) return;
  if (path === "-") throw new UserError(`${option} needs a file, not "-": results already go to stdout`);
  for (const [role, other] of Object.entries(others)) {
    if (other !== undefined && other !== "/dev/null" && identity(other) === identity(path)) {
      throw new UserError(`${option} ${quote(path)} would overwrite ${role}`);
    }
  }
  const start = startOf(path);
  if (start.trim() === "" || written.signs.some((sign) => sign.test(start))) return;
  const found = kindOf(start);
  const noun = found && found !== SOLUTION_FILE ? found.noun : `a file that is not ${written.noun}`;
  throw new UserError(`${option} ${quote(path)} would overwrite ${noun}; remove it first if that is meant`);
}

/** Empty for a path that nothing would be lost from. Opening it for writing will say what else is wrong with it. */
function startOf(path: string): string {
  let descriptor: number;
  try {
    if (isStream(path)) return "";
    descriptor = openSync(path, "r");
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EACCES" && existsSync(path) ? "unreadable" : "";
  }
  const bytes = Buffer.alloc(SNIFFED_LENGTH);
  const count = readSync(descriptor, bytes);
  closeSync(descriptor);
  return decodeText(bytes.subarray(0, count));
}

/** The same for two paths of one file, through links too. */
function identity(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

export function refuseStdinTwice(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length > 1) throw new UserError('only one of the files can be "-" (stdin)');
}
