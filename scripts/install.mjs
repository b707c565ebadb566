// Installs the dependencies unless they are up to date, so that every npm script works on a fresh clone.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} path */
function modifiedAt(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

if (modifiedAt("node_modules/.package-lock.json") <= modifiedAt("package-lock.json")) {
  // Under `npm install --global` it would inherit that setting.
  // npm's messages go to stderr, which keeps stdout for the solver's stream.
  const { status } = spawnSync(
    "npm ci --global=false --location=project --include=dev --ignore-scripts --no-audit --no-fund",
    {
      cwd: ROOT,
      shell: true,
      stdio: ["ignore", 2, 2],
    },
  );
  if (status !== 0) process.exit(status ?? 1);
}
