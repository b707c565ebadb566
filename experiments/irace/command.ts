// Tuning with irace (López-Ibáñez and others, 2016).

import { appendFileSync, chmodSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, quote, UserError } from "../../common/basics/errors.ts";
import { option } from "../../common/basics/options.ts";
import { COUNT } from "../../common/basics/values.ts";
import { CommandLine } from "../../common/cli/command-line.ts";
import { command } from "../../common/cli/program.ts";
import { programOptions } from "../../common/cli/solver-program.ts";
import { problemNamed } from "../../common/formats/problems.ts";
import { AtomicFile } from "../../common/formats/text/atomic-file.ts";
import { settingsOf } from "../../common/solving/settings.ts";
import { solverOf } from "../../library/folders.ts";
import { DATA_OPTION, planRows, type Row } from "../bench/plan.ts";
import { runTrial } from "../bench/trial.ts";
import { temporaryFolder, writableFolder } from "../folders.ts";
import { exitOnSignals, shellScript } from "../processes.ts";
import { readJsonLines } from "../results.ts";
import { countsRoutesFirst } from "../routes-first.ts";
import { siblingCommand } from "../sibling-programs.ts";
import { describeSpace } from "./parameter-space.ts";

type TunedRow = Row & { version: 1; measure: "cost" | "primal-integral" };

const ROWS_FILE = "rows.jsonl";
/** irace takes one number, so where routes count first, each adds this to the cost. */
const COST_OF_A_ROUTE = 1e9;

function describeTunable({ problem, solverOptions }: Row) {
  const solver = solverOf(problemNamed(problem));
  const declared = { ...programOptions(Object.keys(solver.presets), solver.miningModes), ...solver.problem.options };
  const values = new CommandLine(solverOptions, declared).values();
  const { parameters } = solver.presets[settingsOf(solver, values, values.set).preset];
  const tunable = Object.entries(parameters).filter(([name]) => !values.set.some(([fixed]) => fixed === name));
  if (tunable.length === 0) throw new UserError("this preset has no parameter left to tune");
  return describeSpace(tunable);
}

function scenarioOf(runs: number, jobs: number): string {
  return `parameterFile = "parameters.txt"
configurationsFile = "defaults.txt"
targetRunner = "./target-runner"
trainInstancesDir = ""
trainInstancesFile = "instances.txt"
maxExperiments = ${runs}
parallel = ${jobs}
`;
}

export const irace = command({
  summary: "Writes a scenario, a parameter file and a target runner with which irace tunes a solver on a suite.",
  usage: ["minereduce irace SUITE.tsv --out DIR [--runs N] [--jobs N] [-- SOLVER OPTIONS]"],
  example: "minereduce irace examples/suite.tsv --out tuning -- --preset paper && cd tuning && irace",
  options: {
    out: option.text("DIR", "the folder to write"),
    data: DATA_OPTION,
    runs: option.number("N", COUNT, "the runs that irace may make (default 2000)"),
    jobs: option.number("N", COUNT, "runs at a time (default 1)"),
    measure: option.choice(["cost", "primal-integral"], "what to minimise (default cost)"),
  },
  run(line) {
    const { out, data, measure, runs = 2000, jobs = 1 } = line.values();
    if (out === undefined) throw new UserError("missing --out DIR; see --help");

    const rows = planRows(line, { data });
    const refusal = (cause: string) => new InputError(line.positionals[0], undefined, cause);
    const problems = [...new Set(rows.map(({ problem }) => problem))];
    if (problems.length > 1) throw refusal(`irace tunes one solver, but the suite has ${problems.join(" and ")}`);
    if (measure !== "cost" && rows.some(({ bks }) => !bks))
      throw refusal("the primal integral needs a bks in each row");
    if (measure !== "cost" && rows.some(countsRoutesFirst))
      throw refusal("where routes count first, there is no primal integral");
    const { parameters, defaults } = describeTunable(rows[0]);
    const folder = writableFolder(out);
    const files = {
      "scenario.txt": scenarioOf(runs, jobs),
      "parameters.txt": parameters,
      "defaults.txt": defaults,
      // irace passes an instance's name through a shell, so it gets only row numbers.
      "instances.txt": rows.map((_, index) => `${index + 1}\n`).join(""),
      [ROWS_FILE]: rows.map((row) => `${JSON.stringify({ version: 1, ...row, measure })}\n`).join(""),
      "target-runner": shellScript(siblingCommand("minereduce", "irace-run", join(folder, ROWS_FILE), "--")),
    };
    const existing = Object.keys(files).find((name) => existsSync(join(folder, name)));
    if (existing) throw new UserError(`${join(out, existing)} exists, and may have been edited; choose another --out`);
    for (const [name, text] of Object.entries(files)) new AtomicFile(join(folder, name)).write(text);
    chmodSync(join(folder, "target-runner"), 0o755);
    process.stdout.write(`wrote ${join(out, "scenario.txt")}; run irace in that folder\n`);
    return 0;
  },
});

export const iraceRun = command({
  summary: "Makes one validated run and prints its score, or Inf if it fails. The target runner calls this.",
  usage: ["minereduce irace-run ROWS -- CONFIGURATION INSTANCE SEED ROW [--set=NAME=VALUE...]   (called by irace)"],
  example: "minereduce irace-run tuning/rows.jsonl -- 1 1 7 1 --set=support=0.6",
  options: {},
  async run({ positionals: [path = ROWS_FILE], rest: [, , seed, number = "", ...switches] }) {
    const row = readJsonLines<TunedRow>(path).find(({ line }) => String(line) === number)?.value;
    if (!row?.measure) throw new InputError(path, undefined, `it has no row ${quote(number)}`);
    exitOnSignals();
    const folder = temporaryFolder();
    const solverOptions = [...row.solverOptions, ...switches.filter((word) => word !== "auto" && word !== "fixed")];
    const files = { stream: join(folder, "stream.txt"), trace: join(folder, "trace.jsonl") };
    const { failure, cost, routes = 0, primalIntegral } = await runTrial({ ...row, seed, solverOptions }, files);
    // irace reads stderr as part of the answer, so the cause of a failure goes to a file.
    if (failure)
      appendFileSync(
        join(dirname(path), "failures.log"),
        `row ${number}, seed ${seed}, ${solverOptions.join(" ")}: ${failure}\n`,
      );
    process.stdout.write(
      `${(row.measure === "cost" ? cost && COST_OF_A_ROUTE * routes + cost : primalIntegral) ?? "Inf"}\n`,
    );
    return 0;
  },
});
