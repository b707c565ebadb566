// `npm run bench:startup [-- --packaged]`: each program's start, and each solver's first solution, timed by hyperfine.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../install.mjs";
import { PROBLEMS, PROGRAMS } from "../programs.mjs";

const isPackaged = process.argv.includes("--packaged");
// In a process of its own, since packaging would read our options as its own.
const build = spawnSync(process.execPath, [join(ROOT, "scripts", isPackaged ? "package.mjs" : "build.mjs")], {
  stdio: ["ignore", "ignore", "inherit"],
});
if (build.status !== 0) process.exit(build.status ?? 2);

const commandOf = (name = "") => (isPackaged ? `dist/bin/${name}` : `node dist/${name}.cjs`);
const commands = [
  "node --eval 0",
  ...Object.keys(PROGRAMS).map((name) => `${commandOf(name)} --version`),
  // Any solution meets this target, so the run ends with its first.
  ...PROBLEMS.map(({ solver, example }) => `${commandOf(solver)} ${example} --target 1e15`),
];
const table = join(ROOT, "dist/startup.md");
const settings = ["--shell=none", "--warmup=2", "--runs=15", "--style=none", "--time-unit=millisecond"];
const { status, error } = spawnSync("hyperfine", [...settings, "--export-markdown", table, ...commands], {
  cwd: ROOT,
  stdio: "inherit",
});
if (error) console.error("bench:startup needs hyperfine on the PATH");
if (status !== 0) process.exit(status ?? 2);
process.stdout.write(readFileSync(table, "utf8"));
rmSync(table);
