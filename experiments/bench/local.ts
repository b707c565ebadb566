import { warn } from "../../common/cli/program.ts";
import { ProgressLine } from "../../common/cli/progress-line.ts";
import { type Experiment, nameOf, runAndStore, type Trial } from "./experiment.ts";

const REDRAW_MILLISECONDS = 500;

/** When the last run ends, if each of the waiting ones takes the first place that is free. */
export function secondsLeft(running: number[], waiting: number[]): number {
  const freeAt = running.map((seconds) => Math.max(0, seconds));
  for (const seconds of waiting) freeAt[freeAt.indexOf(Math.min(...freeAt))] += seconds;
  return Math.max(0, ...freeAt);
}

function clockTime(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  return `${hours}:${String(minutes).padStart(2, "0")}:${String(rest).padStart(2, "0")}`;
}

/** Runs what is missing on this machine, `jobs` at a time. */
export async function runHere(experiment: Experiment, jobs: number): Promise<void> {
  const { results, missing: waiting } = experiment;
  const startedAt = new Map<Trial, number>();
  const now = () => performance.now() / 1000;
  // Runs may stop before their limits, and validating takes time after them.
  const spent = { taken: 0, allowed: 0 };
  const expected = ({ seconds }: Trial) => seconds * (spent.taken / spent.allowed || 1);
  const progress = new ProgressLine();
  const status = () => {
    const running = [...startedAt].map(([trial, start]) => start + expected(trial) - now());
    return `${results.size} of ${experiment.size} runs done, about ${clockTime(secondsLeft(running, waiting.map(expected)))} left`;
  };
  const timer = setInterval(() => progress.update(status), REDRAW_MILLISECONDS);

  async function work(): Promise<void> {
    for (let trial = waiting.shift(); trial; trial = waiting.shift()) {
      const start = now();
      startedAt.set(trial, start);
      const run = await runAndStore(experiment.folder, trial);
      results.set(trial.key, run);
      startedAt.delete(trial);
      spent.taken += now() - start;
      spent.allowed += trial.seconds;
      progress.clear();
      if (run.failure) warn(`${nameOf(run)}: ${run.failure}`);
    }
  }

  try {
    await Promise.all(Array.from({ length: Math.min(jobs, waiting.length) }, work));
  } finally {
    waiting.length = 0;
    clearInterval(timer);
    progress.clear();
  }
}
