import { UserError } from "../../common/basics/errors.ts";
import { option, type Values } from "../../common/basics/options.ts";
import { COUNT, NOT_NEGATIVE, seedFrom } from "../../common/basics/values.ts";
import type { CommandLine } from "../../common/cli/command-line.ts";
import { command, warn } from "../../common/cli/program.ts";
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

const OPTIONS = {
  seeds: option.text("1,2,3", "one run for each seed (default 1)"),
  jobs: option.number(
    "N",
    COUNT,
    "runs at a time (default 1, or no limit on Slurm); more than the cores spoils the times",
  ),
  out: option.text("DIR", `keep ${RESULTS_FILE}, streams and traces here, and run only what it lacks`),
  retry: option.switch("run stored failures again"),
  command: option.text("'TEMPLATE'", "a rival's shell command, with {instance}, {seconds}, {seed} and {output}"),
  grace: option.number("SECONDS", NOT_NEGATIVE, "how late a run may end (default 1 s and 5% of its limit)"),
  slurm: option.switch("submit the missing runs as a Slurm job array"),
  sbatch: option.repeated("NAME=VALUE", "an option for sbatch, such as partition=short; may be repeated"),
  wait: option.switch("wait for Slurm to finish, and print the table"),
};

type BenchValues = Values<typeof OPTIONS>;

function planExperiment(line: CommandLine, values: BenchValues): Experiment {
  const { slurm, out, grace } = values;
  const forSlurm = ["wait", "sbatch"].find((name) => line.given[name]);
  if (forSlurm && !slurm) throw new UserError(`--${forSlurm} needs --slurm`);
  if (slurm && out === undefined) throw new UserError("--slurm needs --out DIR, a folder that the nodes share");
  const seeds = (values.seeds ?? "1").split(",").map((text) => String(seedFrom("each of --seeds", text.trim())));
  if (values.command !== undefined) scriptOf(values.command);
  const rows = planRows(line, { command: values.command, grace });
  return new Experiment(rows, [...new Set(seeds)], out === undefined ? temporaryFolder() : writableFolder(out));
}

function warnOfFailures({ results }: Experiment): void {
  for (const run of results.values()) {
    if (run.failure) warn(`${nameOf(run)}: ${run.failure} (stored; --retry runs it again)`);
  }
}

async function runOnSlurm(experiment: Experiment, { jobs, sbatch, retry, wait }: BenchValues): Promise<void> {
  // The queue is read before the results, so that a run that ends in between is in one or the other.
  const queued = await queuedKeys(experiment.folder);
  await experiment.load({ withFailures: !retry });
  const { folder, missing, results, size } = experiment;
  const unqueued = missing.filter(({ key }) => !queued.has(key));
  inform(`${results.size} of ${size} runs are done, and ${missing.length - unqueued.length} are in the queue`);
  if (unqueued.length > 0) await submit(folder, unqueued, { jobs, sbatch });
  if (missing.length > 0 && wait) {
    await awaitQueue(experiment);
    await experiment.load();
  }
  warnOfFailures(experiment);
}

function conclude({ rows, results, missing, folder }: Experiment, { wait }: BenchValues): number {
  if (missing.length > 0 && !wait) {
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

export const bench = command({
  summary: "Runs a solver on each instance of a suite, validates every solution, and prints a table of results.",
  usage: [
    "minereduce bench SUITE.tsv [--seeds 1,2,3] [--jobs N] [--out DIR] [--command 'TEMPLATE'] [--slurm] [-- SOLVER OPTIONS]",
  ],
  example: "minereduce bench examples/suite.tsv --seeds 1,2,3 --jobs 2 --out results/off -- --mining off",
  options: OPTIONS,
  async run(line) {
    const values = line.values();
    const { slurm, retry, jobs } = values;
    const experiment = planExperiment(line, values);
    exitOnSignals();
    if (slurm) await runOnSlurm(experiment, values);
    else {
      await experiment.load({ withFailures: !retry });
      if (experiment.results.size > 0) inform(`${experiment.results.size} of ${experiment.size} runs are already done`);
      warnOfFailures(experiment);
      await runHere(experiment, jobs ?? 1);
    }
    return conclude(experiment, values);
  },
});
