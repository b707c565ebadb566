import { basename } from "node:path";
import { formatTable } from "../../common/basics/text-table.ts";
import { mean } from "../../common/statistics/ranks.ts";
import type { StoredRun } from "../results.ts";

/** A dash where any value is missing: a mean that left out the failures would flatter. */
function meanOf(runs: StoredRun[], measure: "cost" | "gap" | "primalIntegral" | "time", decimals: number): string {
  const average = mean(runs.map((run) => run[measure] ?? Number.NaN));
  return Number.isNaN(average) ? "-" : average.toFixed(decimals);
}

export function validCount(runs: StoredRun[]): string {
  const count = `${runs.filter(({ failure }) => !failure).length}/${runs.length}`;
  return runs.some(({ unchecked }) => unchecked) ? `${count} unchecked` : count;
}

/** One line for each row of the suite, and the mean of all. */
export function formatResults(rows: StoredRun[][]): string {
  const scores = (runs: StoredRun[]) => [
    meanOf(runs, "gap", 3),
    meanOf(runs, "primalIntegral", 3),
    meanOf(runs, "time", 1),
  ];
  const lines = rows.map((runs) => {
    const best = Math.min(...runs.map(({ cost }) => cost ?? Infinity));
    return [
      basename(runs[0].instance),
      validCount(runs),
      best < Infinity ? String(best) : "-",
      meanOf(runs, "cost", 2),
      ...scores(runs),
    ];
  });
  const header = ["instance", "valid", "best", "mean", "gap %", "primal integral", "found at s"];
  return formatTable([header, ...lines, ["mean", validCount(rows.flat()), "", "", ...scores(rows.flat())]]);
}
