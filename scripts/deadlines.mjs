// `node scripts/deadlines.mjs SOLVER INSTANCE [OPTIONS]`: how long after a time limit or a signal the process is gone.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { ROOT } from "./programs.mjs";

const LIMITS = [0.5, 1, 2];
const SIGNAL_SECONDS = 1.5;
const [solver, ...words] = process.argv.slice(2);

async function secondsUntilExit(limit = 0, signalSeconds = 0) {
  const started = performance.now();
  const command = [join(ROOT, `dist/${solver}.cjs`), ...words, `--time-limit=${limit}`];
  const child = spawn(process.execPath, command, { stdio: "ignore", env: {} });
  if (signalSeconds) setTimeout(() => child.kill("SIGTERM"), 1000 * signalSeconds);
  const [exitCode] = await once(child, "exit");
  if (exitCode !== 0) throw new Error(`${solver} ended with exit ${exitCode}`);
  return (performance.now() - started) / 1000;
}

const report = (cause = "", seconds = 0) => console.log(`${cause}: ${seconds.toFixed(3)} s over`);
for (const limit of LIMITS) report(`limit ${limit} s`, (await secondsUntilExit(limit)) - limit);
report(`SIGTERM at ${SIGNAL_SECONDS} s`, (await secondsUntilExit(60, SIGNAL_SECONDS)) - SIGNAL_SECONDS);
