// Results folders as a contest: entrants, each with its runs on some instances.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../common/basics/errors.ts";
import { warn } from "../../common/cli/program.ts";
import type { TimedCost } from "../../common/statistics/score.ts";
import { RESULTS_FILE, readResults, type StoredRun } from "../results.ts";
import { bestOf, countsRoutesFirst, routesIn } from "../routes-first.ts";
import { historyOf } from "../stream-file.ts";
import { type Restart, readRestarts } from "./restarts.ts";

export interface Run extends StoredRun {
  history: TimedCost[];
  /** Then its history is its last solution alone. */
  lacksStream?: boolean;
  restarts: Restart[];
}

/** An instance, with each entrant's runs on it. */
export interface Comparison {
  name: string;
  /** The best known cost; or, where no suite gave one, the best here. */
  reference: number;
  isReferenceOurs: boolean;
  /** The same for the routes, where those count first. */
  referenceRoutes?: number;
  runs: Run[][];
}

export const haveRoutes = (comparisons: Comparison[]) => comparisons.some(({ referenceRoutes }) => referenceRoutes);

export interface Entrant {
  name: string;
  setting: string;
}

export interface Contest {
  entrants: Entrant[];
  comparisons: Comparison[];
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

const lastOf = <Item>(items: Item[]) => items[items.length - 1];

function settingOf({ command, solverOptions }: StoredRun): string {
  return [command ?? [], solverOptions].flat().join(" ") || "defaults";
}

/** A later line replaces an earlier one for the same run. */
function latestRuns(runs: StoredRun[]): StoredRun[] {
  return groupBy(runs, (run) => [
    run.problem,
    run.instanceDigest ? [basename(run.instance), run.instanceDigest] : run.instance,
    run.options,
    run.seconds,
    run.seed,
  ]).map(lastOf);
}

/** Parts one setting's runs by the program that made them, oldest first. Each problem has a program of its own. */
function byBuild(runs: StoredRun[]): StoredRun[][] {
  const builds: StoredRun[][] = [];
  for (const ofProblem of groupBy(runs, ({ problem }) => problem)) {
    for (const [index, own] of groupBy(ofProblem, ({ programDigest }) => programDigest).entries()) {
      builds[index] = [...(builds[index] ?? []), ...own];
    }
  }
  return builds;
}

async function withFiles(folder: string, run: StoredRun): Promise<Run> {
  const { failure, cost = 0, time = 0 } = run;
  if (failure) return { ...run, history: [], restarts: [] };
  const [stream, trace] = [join(folder, run.stream), run.trace && join(folder, run.trace)];
  const history = existsSync(stream) ? await historyOf(stream) : [];
  return {
    ...run,
    routes: run.routes ?? (history.length > 0 && countsRoutesFirst(run) ? await routesIn(stream) : undefined),
    lacksStream: history.length === 0,
    history: history.length > 0 ? history : [{ time, cost }],
    restarts: trace && existsSync(trace) ? readRestarts(trace) : [],
  };
}

/** Each setting and build in a folder is an entrant. */
async function readEntrants(folder: string, label: string): Promise<(Entrant & { runs: Run[] })[]> {
  const settings = groupBy(readResults(folder), settingOf);
  if (settings.length === 0)
    throw new InputError(folder, undefined, `no results: give a folder with ${RESULTS_FILE} from bench --out`);
  const entrants = [];
  for (const stored of settings) {
    const setting = settingOf(stored[0]);
    const name = settings.length > 1 ? `${label}: ${setting}` : label;
    const builds = byBuild(stored);
    for (const [index, build] of builds.entries()) {
      const runs: Run[] = [];
      for (const run of latestRuns(build)) runs.push(await withFiles(folder, run));
      entrants.push({ name: builds.length > 1 ? `${name}, build ${index + 1}` : name, setting, runs });
    }
  }
  const lacking = entrants.flatMap(({ runs }) => runs).filter(({ lacksStream }) => lacksStream).length;
  if (lacking > 0)
    warn(`${folder}: the streams of ${lacking} runs are missing, so plots show only their last solutions`);
  return entrants;
}

/** Runs meet if their files have one name and content. Time limits part them only where one entrant has several. */
function arrangeComparisons(runsByEntrant: Run[][]): Comparison[] {
  const entries = runsByEntrant.flatMap((runs, entrant) => runs.map((run) => ({ run, entrant })));
  const byName = groupBy(entries, ({ run }) => [run.problem, basename(run.instance), run.options]);
  return byName.flatMap((named) => {
    const digestAt = (path: string) =>
      named.find(({ run }) => run.instance === path && run.instanceDigest)?.run.instanceDigest;
    const files = groupBy(named, ({ run }) => run.instanceDigest ?? digestAt(run.instance) ?? run.instance);
    return files.flatMap((same, version) => {
      const limits = groupBy(same, ({ entrant, run }) => [entrant, run.seconds]);
      const hasSeveralLimits = limits.length > groupBy(same, ({ entrant }) => entrant).length;
      return groupBy(same, ({ run }) => hasSeveralLimits && run.seconds).map((comparison) => {
        const { instance, options, seconds } = comparison[0].run;
        const file =
          files.length > 1
            ? `${join(basename(dirname(instance)), basename(instance))} #${version + 1}`
            : basename(instance);
        const least = (field: "bks" | "bksRoutes" | "routes") =>
          comparison.reduce((best, { run }) => Math.min(best, run[field] ?? Infinity), Infinity);
        return {
          name: [file, ...options, ...(hasSeveralLimits ? [`(${seconds} s)`] : [])].join(" "),
          reference:
            least("bks") < Infinity ? least("bks") : (bestOf(comparison.map(({ run }) => run))?.cost ?? Infinity),
          referenceRoutes: [least("bksRoutes"), least("routes")].find(Number.isFinite),
          isReferenceOurs: least("bks") === Infinity,
          runs: runsByEntrant.map((_, own) =>
            comparison.filter(({ entrant }) => entrant === own).map(({ run }) => run),
          ),
        };
      });
    });
  });
}

export async function readContest(folders: string[]): Promise<Contest> {
  const shortNames = folders.map((folder) => basename(resolve(folder)));
  const labels = new Set(shortNames).size === folders.length ? shortNames : folders;
  const entrants = [];
  for (const [index, folder] of folders.entries()) entrants.push(...(await readEntrants(folder, labels[index])));
  const comparisons = arrangeComparisons(entrants.map(({ runs }) => runs));
  return {
    entrants,
    comparisons: comparisons.sort((first, second) => first.name.localeCompare(second.name, "en", { numeric: true })),
  };
}
