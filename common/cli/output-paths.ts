import { statSync } from "node:fs";
import { resolve } from "node:path";
import { quote, UserError } from "./errors.ts";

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
  if (paths.filter((path) => path === "-").length > 1)
    throw new UserError('only one of the two files can be "-" (stdin)');
}
