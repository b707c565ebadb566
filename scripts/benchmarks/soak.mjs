// `npm run bench:soak -- SOLVER INSTANCE SECONDS [OPTIONS]`: a long run's resident memory, at each tenth of it.
import { execFileSync, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { bundleOf } from "../programs.mjs";

const SAMPLES = 10;
const [solver, instance, seconds, ...options] = process.argv.slice(2);
const child = spawn(process.execPath, [bundleOf(solver), instance, "--time-limit", seconds, ...options], {
  stdio: ["ignore", "ignore", "inherit"],
});
const interval = (1000 * Number(seconds)) / SAMPLES;
const megabytes = [];
await sleep(0.9 * interval);
while (child.exitCode === null && megabytes.length < SAMPLES) {
  const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)], { encoding: "utf8" });
  if (megabytes.push(Math.round(Number(kilobytes) / 1024)) < SAMPLES) await sleep(interval);
}
console.log(`${solver}: ${megabytes.join(" ")} MB`);
