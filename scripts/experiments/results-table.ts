import { basename } from "node:path";
import { formatTable } from "../../common/cli/table.ts";
import type { Trial, TrialResult } from "./trial.ts";

export interface FinishedTrial {
  trial: Trial;
  result: TrialResult;
}

/** A dash where any value is missing: a mean that left out the failures would flatter. */
function meanOf(runs: FinishedTrial[], measure: "cost" | "gap" | "primalIntegral" | "time", decimals: number): string {
  const total = runs.reduce((sum, { result }) => sum + (result[measure] ?? Number.NaN), 0);
  return Number.isNaN(total) ? "-" : (total / runs.length).toFixed(decimals);
}

function validCount(runs: FinishedTrial[]): string {
  return `${runs.filter(({ result }) => !result.failure).length}/${runs.length}`;
}

/** One line for each row of the suite, and the mean of all. */
export function formatResults(finished: FinishedTrial[]): string {
  const suiteRows = [...new Set(finished.map(({ trial }) => trial.row))].sort(
    (first, second) => first.line - second.line,
  );
  const scores = (runs: FinishedTrial[]) => [
    meanOf(runs, "gap", 3),
    meanOf(runs, "primalIntegral", 3),
    meanOf(runs, "time", 1),
  ];
  const lines = suiteRows.map((row) => {
    const runs = finished.filter(({ trial }) => trial.row === row);
    const best = Math.min(...runs.map(({ result }) => result.cost ?? Infinity));
    return [
      basename(row.instance),
      validCount(runs),
      best < Infinity ? String(best) : "-",
      meanOf(runs, "cost", 2),
      ...scores(runs),
    ];
  });
  const header = ["instance", "valid", "best", "mean", "gap %", "primal integral", "found at s"];
  return formatTable([header, ...lines, ["mean", validCount(finished), "", "", ...scores(finished)]]);
}
