// An experiment's suite, and the results stored for it.
import { join } from "node:path";
import { importSource } from "../scripts/source.mjs";
import { FOLDER } from "./plan.mjs";

const { readSource } = await importSource("common/formats/text/source.ts");
const { readSuite } = await importSource("experiments/suite.ts");
const { readResults } = await importSource("experiments/results.ts");

/** The suite's rows, with the experiment's limits. */
export function rowsOf({ suite, share }) {
  const rows = readSuite(readSource(join(FOLDER, "suites", `${suite}.tsv`)), console.warn);
  return rows.map((row) => ({ ...row, seconds: row.seconds * share }));
}

export function resultsFolder({ name }, entrant) {
  return join(FOLDER, "results", name, entrant);
}

/** For each row of the suite, the latest run with that seed, or undefined. */
export function storedRuns(experiment, entrant, seed) {
  const runs = readResults(resultsFolder(experiment, entrant)).filter((run) => run.seed === seed);
  return rowsOf(experiment).map(({ instance }) => runs.findLast((run) => run.instance === instance));
}
