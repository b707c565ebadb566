// `npm start`: builds, then solves the user's instance or else the bundled example.
import "./build.mjs";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./install.mjs";

const words = process.argv.slice(2);
const startsWithInstance = words.length > 0 && !/^-./.test(words[0]);
const namesInstance = startsWithInstance || words.some((word) => /\.vrp(\.gz)?$/i.test(word));
const example = namesInstance ? [] : [join(ROOT, "examples/town-n121.vrp"), "--time-limit", "3"];

// In a process of its own, the solver's time limit does not pay for the build.
const solver = spawn(process.execPath, [join(ROOT, "dist/cvrp-mdm-hgs.cjs"), ...example, ...words], {
  // npm moves to the project's folder, but the user's paths start where they typed the command.
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
process.on("SIGINT", () => solver.kill("SIGINT"));
process.on("SIGTERM", () => solver.kill("SIGTERM"));
solver.on("exit", (exitCode) => process.exit(exitCode ?? 1));
