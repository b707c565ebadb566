import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { writableFolder } from "../folders.ts";
import { type Identity, type RunFiles, readResults, type Setting, type StoredRun, storeResult } from "../results.ts";
import { countsRoutesFirst } from "../routes-first.ts";
import { identify } from "./identity.ts";
import type { Row } from "./plan.ts";
import { runTrial, scoresOf } from "./trial.ts";

export type Trial = Setting & Row & Identity & Required<RunFiles>;

/** Leaves room for the rest within a file name's 255 bytes. */
const LONGEST_NAME = 60;

function trialOf(setting: Setting & Row, rowNumber: number): Trial {
  const identity = identify(setting);
  const name = `${rowNumber}-${basename(setting.instance).slice(0, LONGEST_NAME)}-${identity.key}-seed${setting.seed}`;
  return { ...setting, ...identity, stream: `${name}.txt`, trace: `traces/${name}.jsonl` };
}

export function nameOf({ instance, seed }: Setting): string {
  return `${basename(instance)}, seed ${seed}`;
}

export async function runAndStore(folder: string, trial: Trial): Promise<StoredRun> {
  writableFolder(join(folder, "traces"));
  const files = { stream: join(folder, trial.stream), trace: join(folder, trial.trace) };
  const result = await runTrial(trial, files);
  const { instance, listedAs, ...setting } = trial;
  const run = {
    ...setting,
    instance: listedAs,
    trace: existsSync(files.trace) ? trial.trace : undefined,
    ...result,
    failure: result.failure?.split(instance).join(listedAs),
  };
  await storeResult(folder, run);
  return run;
}

/** The runs that a call asks for, and what its folder has of them. */
export class Experiment {
  /** For each row of the suite, one for each seed. */
  readonly rows: Trial[][];
  readonly results = new Map<string, StoredRun>();
  private readonly trials: Map<string, Trial>;

  constructor(
    rows: Row[],
    seeds: string[],
    readonly folder: string,
  ) {
    this.rows = rows.map((row, index) => seeds.map((seed) => trialOf({ ...row, seed }, index + 1)));
    this.trials = new Map(this.rows.flat().map((trial) => [trial.key, trial]));
  }

  get size(): number {
    return this.trials.size;
  }

  get missing(): Trial[] {
    return [...this.trials.values()].filter(({ key }) => !this.results.has(key));
  }

  /** A result whose best known cost or routes have changed is scored again. */
  async load({ withFailures = true } = {}): Promise<void> {
    const { folder, results } = this;
    const latest = new Map(readResults(folder).map((run) => [run.key, run]));
    results.clear();
    for (const trial of this.trials.values()) {
      const { key, bks, bksRoutes } = trial;
      let run = latest.get(key);
      if (!run || (run.failure && !withFailures)) continue;
      const lacksRoutes = countsRoutesFirst(trial) && run.routes === undefined && !run.unchecked;
      if ((run.bks !== bks || run.bksRoutes !== bksRoutes || lacksRoutes) && !run.failure) {
        if (!existsSync(join(folder, run.stream))) continue;
        run = { ...run, bks, bksRoutes, routes: undefined, ...(await scoresOf(join(folder, run.stream), trial)) };
        await storeResult(folder, run);
      }
      results.set(key, run);
    }
  }
}
