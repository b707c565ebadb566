// Runs what the plan has and results/ lacks, on two cores.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../scripts/install.mjs";
import { bundleOf } from "../scripts/programs.mjs";
import { ENTRANTS, EXPERIMENTS, FOLDER, GENERATED, SEEDS } from "./plan.mjs";
import { resultsFolder, rowsOf, storedRuns } from "./stored.mjs";

const { values, positionals: names } = parseArgs({ options: { data: { type: "string" } }, allowPositionals: true });
const data = resolve(values.data ?? join(FOLDER, "data"));

async function minereduce(words, output = "ignore") {
  const stdio = ["ignore", output, "inherit"];
  const [status] = await once(
    spawn(process.execPath, [bundleOf("minereduce"), ...words], { cwd: ROOT, stdio }),
    "exit",
  );
  if (status !== 0) process.exitCode = 1;
  return status === 0;
}

async function generateInstances(experiment) {
  for (const name of rowsOf(experiment).map(({ instance }) => basename(instance))) {
    const path = join(data, "generated", name);
    if (!GENERATED[name] || existsSync(path)) continue;
    mkdirSync(join(data, "generated"), { recursive: true });
    if (await minereduce(["generate", ...GENERATED[name].split(" ")], openSync(`${path}.part`, "w")))
      renameSync(`${path}.part`, path);
  }
}

function suiteText(experiment) {
  const rows = rowsOf(experiment).map(
    ({ problem, instance, seconds, bestKnownRoutes = "", bestKnownCost = "", options }) =>
      [problem, instance, seconds, bestKnownRoutes, bestKnownCost, options.join(" ")].join("\t"),
  );
  return ["problem\tinstance\tseconds\troutes\tbks\toptions", ...rows, ""].join("\n");
}

async function bench({ experiment, entrant, seed }) {
  const { options, command, grace } = ENTRANTS[entrant];
  const scratch = mkdtempSync(join(tmpdir(), "minereduce-"));
  const suite = join(scratch, `${experiment.suite}.tsv`);
  writeFileSync(suite, suiteText(experiment));
  console.log(`${experiment.name}: ${entrant}, seed ${seed}`);
  await minereduce([
    ...["bench", suite, "--data", data, "--seeds", seed, "--out", resultsFolder(experiment, entrant)],
    ...(command ? ["--command", command, "--grace", String(grace)] : []),
    ...(options ? ["--", ...options] : []),
  ]);
  rmSync(scratch, { recursive: true });
}

/** Seed by seed, so that the entrants run side by side and meet the same changes in the machine's speed. */
function missingJobs(experiment) {
  return SEEDS.flatMap((seed, index) =>
    Object.entries(experiment.runs)
      .filter(([entrant, runs]) => index < runs && storedRuns(experiment, entrant, seed).includes(undefined))
      .map(([entrant]) => ({ experiment, entrant, seed })),
  );
}

async function runInTurn(queue) {
  while (queue.length > 0) await bench(queue.shift());
}

const unknown = names.find((name) => !EXPERIMENTS.some((experiment) => experiment.name === name));
if (unknown) {
  console.error(`no experiment "${unknown}": they are ${EXPERIMENTS.map(({ name }) => name).join(", ")}`);
  process.exit(2);
}
const jobs = EXPERIMENTS.filter(({ name }) => names.length === 0 || names.includes(name)).flatMap(missingJobs);
for (const { experiment } of jobs) await generateInstances(experiment);
const takesBothCores = ({ entrant }) => ENTRANTS[entrant].cores === 2;
const singleThreaded = jobs.filter((job) => !takesBothCores(job));
await Promise.all([runInTurn(singleThreaded), runInTurn(singleThreaded)]);
await runInTurn(jobs.filter(takesBothCores));
