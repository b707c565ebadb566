// `npm run bench:deadlines -- SOLVER INSTANCE [OPTIONS]`: how late the process is gone after time limits and signals, in
// every preset and mining mode that OPTIONS leave open. One run a core goes on at a time. Exit 1 if any is too late.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { bundleOf } from "../programs.mjs";

/** @type {{ seconds: number, allowed: number, signal?: NodeJS.Signals }[]} */
const ENDINGS = [
  ...[0.1, 0.3, 1, 3].map((seconds) => ({ seconds, allowed: 0.1 })),
  { seconds: 0.8, allowed: 0.5, signal: "SIGINT" },
  { seconds: 2, allowed: 0.5, signal: "SIGTERM" },
];
const [solver, ...words] = process.argv.slice(2);
const help = execFileSync(process.execPath, [bundleOf(solver), "--help"], { encoding: "utf8" });

function choicesOf(option = "") {
  const [, choices = ""] = new RegExp(`${option} (\\S+)`).exec(help) ?? [];
  return words.includes(option) ? [[]] : choices.split("|").map((choice) => [option, choice]);
}

/**
 * Lateness counts from the ending, or from the first solution if that comes after it.
 * @param {string[]} mode
 * @param {(typeof ENDINGS)[number]} ending
 */
async function timeRun(mode, { seconds, signal }) {
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  const limit = `--time-limit=${signal ? 60 : seconds}`;
  const child = spawn(process.execPath, [bundleOf(solver), ...words, ...mode, limit], {
    stdio: ["ignore", "pipe", "ignore"],
    env: {},
  });
  let firstAt = Infinity;
  child.stdout.on("data", () => {
    firstAt = Math.min(firstAt, elapsed());
  });
  const timer = signal && setTimeout(() => child.kill(signal), 1000 * seconds);
  const [exitCode] = await once(child, "close");
  clearTimeout(timer);
  if (exitCode !== 0 || firstAt === Infinity) throw new Error(`${[solver, ...mode, limit].join(" ")} gave no solution`);
  return { late: elapsed() - Math.max(seconds, firstAt), firstAt };
}

const modes = choicesOf("--preset").flatMap((preset) => choicesOf("--mining").map((mining) => [...preset, ...mining]));
for (const ending of ENDINGS) {
  const waiting = [...modes];
  let worst = { late: -Infinity, mode: "" };
  let slowestFirst = 0;
  const work = async () => {
    for (let mode = waiting.shift(); mode; mode = waiting.shift()) {
      const { late, firstAt } = await timeRun(mode, ending);
      if (late > worst.late) worst = { late, mode: mode.join(" ") };
      slowestFirst = Math.max(slowestFirst, firstAt);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const isMissed = worst.late > ending.allowed;
  if (isMissed) process.exitCode = 1;
  const figures = `first solution by ${slowestFirst.toFixed(2)} s, at worst ${worst.late.toFixed(3)} s late`;
  console.log(
    `${ending.signal ?? "limit"} at ${ending.seconds} s: ${figures}${isMissed ? ` MISSED with ${worst.mode}` : ""}`,
  );
}
