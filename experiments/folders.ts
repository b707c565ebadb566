import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cannotWrite } from "../common/basics/errors.ts";

/** Makes the folder if need be, and fails at once if it cannot be written. Returns its absolute path. */
export function writableFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    rmSync(mkdtempSync(join(path, "probe-")), { recursive: true });
    return resolve(path);
  } catch (error) {
    throw cannotWrite(path, (error as NodeJS.ErrnoException).code === "EEXIST" ? { code: "ENOTDIR" } : error);
  }
}

/** It is removed when the process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(writableFolder(tmpdir()), "minereduce-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
