import { closeSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { quote, UserError } from "../basics/errors.ts";
import { kindOf, MODEL_FILE, SOLUTION_FILE } from "../formats/diagnosis.ts";
import { SNIFFED_LENGTH } from "../formats/text/source.ts";

export function refuseOverwrite(
  option: string,
  path: string | undefined,
  others: Record<string, string | undefined>,
): void {
  if (path === undefined) return;
  if (path === "-") throw new UserError(`${option} needs a file, not "-": results already go to stdout`);
  for (const [role, other] of Object.entries(others)) {
    if (other !== undefined && other !== "/dev/null" && identity(other) === identity(path)) {
      throw new UserError(`${option} ${quote(path)} would overwrite ${role}`);
    }
  }
  // A glob that matches two instances, or a slip in the order, must not cost one of them.
  const kind = kindOf(startOf(path));
  if (kind && kind !== SOLUTION_FILE && kind !== MODEL_FILE) {
    throw new UserError(`${option} ${quote(path)} would overwrite ${kind.noun}; remove it first if that is meant`);
  }
}

/** Empty unless it is a regular file that can be read. */
function startOf(path: string): string {
  try {
    if (!statSync(path).isFile()) return "";
    const descriptor = openSync(path, "r");
    const bytes = Buffer.alloc(SNIFFED_LENGTH);
    const count = readSync(descriptor, bytes);
    closeSync(descriptor);
    return bytes.toString("utf8", 0, count);
  } catch {
    return "";
  }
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
