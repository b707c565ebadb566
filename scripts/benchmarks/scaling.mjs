// `npm run bench:scaling`: time and peak memory on generated inputs, each about ten times as large as the one before.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleOf, PROBLEMS } from "../programs.mjs";

/** @type {Record<string, number[]>} A facility file grows with the square of its size. */
const SIZES = { cflp: [300, 950, 3000], mwvcp: [10_000, 100_000, 1_000_000] };
const USUAL_SIZES = [1000, 10_000, 100_000];
const SEARCH_SECONDS = 10;

const folder = mkdtempSync(join(tmpdir(), "minereduce-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [input, output, memoryReporter] = ["input", "output", "memory.cjs"].map((name) => join(folder, name));
writeFileSync(memoryReporter, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');

/** Returns the input's description. */
function generate(problem = "", size = 0) {
  const descriptor = openSync(input, "w");
  const words = [bundleOf("minereduce"), "generate", problem, `--size=${size}`];
  execFileSync(process.execPath, words, { stdio: ["ignore", descriptor, "inherit"] });
  closeSync(descriptor);
  return `${problem} ${size}, ${(statSync(input).size / 2 ** 20).toFixed(2)} MB`;
}

/** @type {(name: string, ...words: string[]) => { time: string, memory: string }} */
function measure(name, ...words) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--require", memoryReporter, bundleOf(name), ...words], {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${name}: ${stderr}`);
  const kilobytes = Number(stderr.trim().split("\n").at(-1));
  return {
    time: `${((performance.now() - started) / 1000).toFixed(2)} s`,
    memory: `${Math.round(kilobytes / 1024)} MB`,
  };
}

for (const { name: problem, solver } of PROBLEMS) {
  for (const size of SIZES[problem] ?? USUAL_SIZES) {
    const description = generate(problem, size);
    const first = measure(solver, input, "--target=1e18");
    const search = measure(solver, input, `--time-limit=${SEARCH_SECONDS}`, "--output", output);
    const check = measure(`validate-${problem}`, input, output);
    console.log(
      `${description}: first solution ${first.time}, search ${search.memory}, validator ${check.time} ${check.memory}`,
    );
  }
}
for (const size of USUAL_SIZES) {
  const description = generate("uncertain", size);
  const { time, memory } = measure(
    "ensemble-classifier",
    "train",
    input,
    "--model=enb-ev",
    "--threads=1",
    "-o",
    output,
  );
  console.log(`${description}: training ${time}, ${memory}`);
}
