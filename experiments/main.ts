import { runCommandSet } from "../common/cli/command-set.ts";
import { bench } from "./bench/command.ts";
import { slurmTask } from "./bench/slurm-task.ts";
import { generate } from "./generate.ts";
import { irace, iraceRun } from "./irace/command.ts";
import { report } from "./report/command.ts";
import { score } from "./score.ts";

runCommandSet("minereduce", "Runs, scores and reports experiments with the solvers, and makes instances.", {
  bench,
  score,
  report,
  generate,
  irace,
  "slurm-task": slurmTask,
  "irace-run": iraceRun,
});
