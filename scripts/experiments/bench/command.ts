import type { CommandLine } from "../../../common/cli/command-line.ts";
import { UserError } from "../../../common/cli/errors.ts";
import { type Command, warn } from "../../../common/cli/program.ts";
import { COUNT, NOT_NEGATIVE, seedFrom } from "../../../common/cli/values.ts";
import { temporaryFolder, writableFolder } from "../folders.ts";
import { exitOnSignals } from "../processes.ts";
import { RESULTS_FILE } from "../results.ts";
import { Experiment, nameOf } from "./experiment.ts";
import { runHere } from "./local.ts";
import { planRows } from "./plan.ts";
import { formatResults } from "./results-table.ts";
import { scriptOf } from "./rival.ts";
import { awaitQueue, queuedKeys, submit } from "./slurm.ts";

const inform = (message: string) => process.stderr.write(`${message}\n`);

function planExperiment(line: CommandLine): Experiment {
  const forSlurm = ["wait", "sbatch"].find((name) => line.has(name));
  if (forSlurm && !line.has("slurm")) throw new UserError(`--${forSlurm} needs --slurm`);
  const out = line.text("out");
  if (line.has("slurm") && out === undefined)
    throw new UserError("--slurm needs --out DIR, a folder that the nodes share");
  const seeds = (line.text("seeds") ?? "1").split(",").map((text) => String(seedFrom("each of --seeds", text.trim())));
  const command = line.text("command");
  if (command !== undefined) scriptOf(command);
  const rows = planRows(line, { command, grace: line.number("grace", NOT_NEGATIVE) });
  return new Experiment(rows, [...new Set(seeds)], out === undefined ? temporaryFolder() : writableFolder(out));
}

function warnOfFailures({ results }: Experiment): void {
  for (const run of results.values()) {
    if (run.failure) warn(`${nameOf(run)}: ${run.failure} (stored; --retry runs it again)`);
  }
}

async function runOnSlurm(experiment: Experiment, line: CommandLine, jobs: number | undefined): Promise<void> {
  // The queue is read before the results, so that a run that ends in between is in one or the other.
  const queued = await queuedKeys(experiment.folder);
  await experiment.load({ withFailures: !line.has("retry") });
  const { folder, missing, results, size } = experiment;
  const unqueued = missing.filter(({ key }) => !queued.has(key));
  inform(`${results.size} of ${size} runs are done, and ${missing.length - unqueued.length} are in the queue`);
  if (unqueued.length > 0) await submit(folder, unqueued, { jobs, sbatch: line.all("sbatch") });
  if (missing.length > 0 && line.has("wait")) {
    await awaitQueue(experiment);
    await experiment.load();
  }
  warnOfFailures(experiment);
}

function conclude({ rows, results, missing, folder }: Experiment, line: CommandLine): number {
  if (missing.length > 0 && !line.has("wait")) {
    inform("give the same command again for the table, and to resubmit whatever is then missing");
    return 0;
  }
  if (missing.length > 0) {
    inform(`${missing.length} runs left no result; see the logs in ${folder}/slurm. The same command resubmits them`);
    return 1;
  }
  const runs = rows.map((trials) => trials.flatMap(({ key }) => results.get(key) ?? []));
  process.stdout.write(formatResults(runs));
  if (runs.flat().some(({ unchecked }) => unchecked))
    warn("the rival gave costs without solutions, so none was validated");
  return runs.flat().some(({ failure }) => failure) ? 1 : 0;
}

export const bench: Command = {
  summary: "Runs a solver on each instance of a suite, validates every solution, and prints a table of results.",
  usage: [
    "minereduce bench SUITE.tsv [--seeds 1,2,3] [--jobs N] [--out DIR] [--command 'TEMPLATE'] [--slurm] [-- SOLVER OPTIONS]",
  ],
  example: "minereduce bench examples/suite.tsv --seeds 1,2,3 --jobs 2 --out results/off -- --mining off",
  options: {
    seeds: { value: "1,2,3", help: "one run for each seed (default 1)" },
    jobs: {
      value: "N",
      help: "runs at a time (default 1, or no limit on Slurm); more than the cores spoils the times",
    },
    out: { value: "DIR", help: `keep ${RESULTS_FILE}, streams and traces here, and run only what it lacks` },
    retry: { help: "run stored failures again" },
    command: { value: "'TEMPLATE'", help: "a rival's shell command, with {instance}, {seconds}, {seed} and {output}" },
    grace: { value: "SECONDS", help: "how late a run may end (default 1 s and 5% of its limit)" },
    slurm: { help: "submit the missing runs as a Slurm job array" },
    sbatch: { value: "NAME=VALUE", help: "an option for sbatch, such as partition=short; may be repeated" },
    wait: { help: "wait for Slurm to finish, and print the table" },
  },
  async run(line) {
    const jobs = line.number("jobs", COUNT);
    const experiment = planExperiment(line);
    exitOnSignals();
    if (line.has("slurm")) await runOnSlurm(experiment, line, jobs);
    else {
      await experiment.load({ withFailures: !line.has("retry") });
      if (experiment.results.size > 0) inform(`${experiment.results.size} of ${experiment.size} runs are already done`);
      warnOfFailures(experiment);
      await runHere(experiment, jobs ?? 1);
    }
    return conclude(experiment, line);
  },
};
