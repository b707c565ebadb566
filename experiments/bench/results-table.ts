import { basename } from "node:path";
import { formatTable } from "../../common/basics/text-table.ts";
import { mean } from "../../common/statistics/ranks.ts";
import type { StoredRun } from "../results.ts";
import { bestOf, countsRoutesFirst } from "../routes-first.ts";

/** A dash where any value is missing: a mean that left out the failures would flatter. */
function meanOf(runs: StoredRun[], measure: "cost" | "gap" | "primalIntegral" | "time", decimals: number): string {
  const average = mean(runs.map((run) => run[measure] ?? Number.NaN));
  return Number.isNaN(average) ? "-" : average.toFixed(decimals);
}

export function validCount(runs: StoredRun[]): string {
  const count = `${runs.filter(({ failure }) => !failure).length}/${runs.length}`;
  return runs.some(({ unchecked }) => unchecked) ? `${count} unchecked` : count;
}

/** Distances compare only where the number of routes is the best known. */
function gapWhereLevel(runs: StoredRun[]): string {
  const level = runs.filter(
    ({ routes, bksRoutes }) => bksRoutes === undefined || routes === undefined || routes === bksRoutes,
  );
  return meanOf(level, "gap", 3);
}

/** The mean of the routes, and of how many are above the best known, each summed over the rows. */
function routeCells(rows: StoredRun[][]): string[] {
  const counted = rows.filter(([run]) => countsRoutesFirst(run));
  return [() => 0, ({ bksRoutes }: StoredRun) => bksRoutes ?? Number.NaN].map((baseOf) => {
    const total = counted.reduce(
      (sum, runs) => sum + mean(runs.map((run) => (run.routes ?? Number.NaN) - baseOf(run))),
      0,
    );
    return Number.isNaN(total) || counted.length === 0 ? "-" : String(Number(total.toFixed(2)));
  });
}

/** One line for each row of the suite, and one for all. */
export function formatResults(rows: StoredRun[][]): string {
  const hasRoutes = rows.flat().some(countsRoutesFirst);
  const line = (name: string, own: StoredRun[][], costs: string[]) => {
    const runs = own.flat();
    const scores = [gapWhereLevel(runs), meanOf(runs, "primalIntegral", 3), meanOf(runs, "time", 1)];
    return [name, validCount(runs), ...(hasRoutes ? routeCells(own) : []), ...costs, ...scores];
  };
  const lines = rows.map((runs) =>
    line(basename(runs[0].instance), [runs], [String(bestOf(runs)?.cost ?? "-"), meanOf(runs, "cost", 2)]),
  );
  const header = ["instance", "valid", ...(hasRoutes ? ["routes", "above"] : []), "best", "mean", "gap %"];
  return formatTable([
    [...header, "primal integral", "found at s"],
    ...lines,
    line(hasRoutes ? "all" : "mean", rows, ["", ""]),
  ]);
}
