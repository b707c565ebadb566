// The stored runs of an experiment as gaps, instance by instance.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { importSource } from "../scripts/source.mjs";
import { EXPERIMENTS, FOLDER, SEEDS } from "./plan.mjs";
import { rowsOf, storedRuns } from "./stored.mjs";

const { testDifferences } = await importSource("experiments/report/analysis.ts");

const [[, ...PUBLISHERS], ...PUBLISHED] = readFileSync(join(FOLDER, "published.tsv"), "utf8")
  .split("\n")
  .map((line) => line.split("\t"));

function publishedAverages(file) {
  const [, ...costs] = PUBLISHED.find(([instance]) => instance === file) ?? [];
  return costs.flatMap((cost, column) =>
    cost ? [[PUBLISHERS[column], [{ cost: Number(cost), isPublished: true }]]] : [],
  );
}

/** Each instance with every entrant's runs, in the order of their seeds. A failed run has no gap. */
export function instancesOf(name) {
  const experiment = EXPERIMENTS.find((own) => own.name === name);
  const stored = Object.entries(experiment.runs).map(([entrant, count]) => ({
    entrant,
    bySeed: SEEDS.slice(0, count).map((seed) => storedRuns(experiment, entrant, seed)),
  }));
  return rowsOf(experiment).map(({ instance, seconds, bestKnownCost, bestKnownRoutes }, row) => {
    const file = basename(instance);
    const entries = stored.map(({ entrant, bySeed }) => [entrant, bySeed.map((runs) => runs[row])]);
    const runs = entries.flatMap(([, own]) => own);
    if (runs.includes(undefined)) throw new Error(`${name} lacks runs of ${file}: npm run bench:run -- ${name}`);
    const reference = bestKnownCost ?? Math.min(...runs.filter(({ failure }) => !failure).map(({ cost }) => cost));
    const withGap = (run) => ({ ...run, gap: run.failure ? Number.NaN : 100 * (run.cost / reference - 1) });
    const all = [...entries, ...publishedAverages(file)].map(([entrant, own]) => [entrant, own.map(withGap)]);
    return { name: file.replace(/\.\w+(\.gz)?$/, ""), seconds, bestKnownRoutes, runs: Object.fromEntries(all) };
  });
}

/** NaN unless the entrant has the measure on every instance. */
export function meanOf(instances, entrant, measure) {
  const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  return average(instances.map(({ runs }) => average((runs[entrant] ?? []).map((run) => run[measure]))));
}

/** Wilcoxon's p, on runs paired by instance and seed. */
export function significance(instances, first, second, measure) {
  const differences = instances.flatMap(({ runs }) =>
    runs[first].map((run, seed) => run[measure] - runs[second][seed][measure]),
  );
  return testDifferences(differences).wilcoxon;
}
