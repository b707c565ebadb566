import { UserError } from "../../common/basics/errors.ts";
import { option, type Values } from "../../common/basics/options.ts";
import { COUNT, NOT_NEGATIVE } from "../../common/basics/values.ts";
import type { CommandLine } from "../../common/cli/command-line.ts";
import { command, inform, warn } from "../../common/cli/program.ts";
import { temporaryFolder, writableFolder } from "../folders.ts";
import { exitOnSignals } from "../processes.ts";
import { RESULTS_FILE } from "../results.ts";
import { Experiment, nameOf } from "./experiment.ts";
import { runHere } from "./local.ts";
import { DATA_OPTION, planRows } from "./plan.ts";
import { formatResults } from "./results-table.ts";
import { scriptOf } from "./rival.ts";
import { readSeeds } from "./seeds.ts";
import { runOnSlurm } from "./slurm.ts";

const OPTIONS = {
  seeds: option.text("1,2,3", "one run for each seed, or for each of a range such as 1-10 (default 1)"),
  data: DATA_OPTION,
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
  const { slurm, out, grace, data } = values;
  const forSlurm = ["wait", "sbatch"].find((name) => line.given[name]);
  if (forSlurm && !slurm) throw new UserError(`--${forSlurm} needs --slurm`);
  if (slurm && out === undefined) throw new UserError("--slurm needs --out DIR, a folder that the nodes share");
  const seeds = readSeeds(values.seeds ?? "1");
  if (values.command !== undefined) scriptOf(values.command);
  const rows = planRows(line, { command: values.command, grace, data });
  return new Experiment(rows, seeds, out === undefined ? temporaryFolder() : writableFolder(out));
}

function warnOfFailures({ results }: Experiment): void {
  for (const run of results.values()) {
    if (run.failure) warn(`${nameOf(run)}: ${run.failure} (stored; --retry runs it again)`);
  }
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
    if (slurm) {
      await runOnSlurm(experiment, values);
      warnOfFailures(experiment);
    } else {
      await experiment.load({ withFailures: !retry });
      if (experiment.results.size > 0) inform(`${experiment.results.size} of ${experiment.size} runs are already done`);
      warnOfFailures(experiment);
      await runHere(experiment, jobs ?? 1);
    }
    return conclude(experiment, values);
  },
});
