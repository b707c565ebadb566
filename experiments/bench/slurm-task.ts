import { dirname } from "node:path";
import { InputError, quote, UserError } from "../../common/basics/errors.ts";
import { command } from "../../common/cli/program.ts";
import { exitOnSignals } from "../processes.ts";
import { readJsonLines } from "../results.ts";
import { nameOf, runAndStore, type Trial } from "./experiment.ts";
import { identify } from "./identity.ts";

export const slurmTask = command({
  summary: "Makes one run of a plan. Each task of `minereduce bench --slurm` calls this.",
  usage: ["minereduce slurm-task PLAN                 (called by Slurm)"],
  example: "SLURM_ARRAY_TASK_ID=0 minereduce slurm-task results/slurm/minereduce-0123456789abcdef.jsonl",
  options: {},
  async run(line) {
    const [path] = line.operands("PLAN");
    const task = process.env.SLURM_ARRAY_TASK_ID ?? "";
    // Slurm sends SIGTERM to a task that is cancelled or out of time. It then stores nothing, and so stays missing.
    exitOnSignals();
    const trial = readJsonLines<Trial>(path).find(({ line }) => String(line - 1) === task)?.value;
    if (!trial?.key) throw new InputError(path, undefined, `it has no run for SLURM_ARRAY_TASK_ID ${quote(task)}`);
    if (identify(trial).key !== trial.key) {
      throw new UserError(`${nameOf(trial)}: the instance or the solver has changed since the job was submitted`);
    }
    const { failure, cost } = await runAndStore(dirname(dirname(path)), trial);
    process.stdout.write(`${nameOf(trial)}: ${failure ?? `cost ${cost}`}\n`);
    return failure ? 1 : 0;
  },
});
