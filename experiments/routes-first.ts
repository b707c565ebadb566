// Runs that are judged by their number of routes, and only then by their cost.
import { solverLine } from "./bench/plan.ts";
import type { Result, Setting } from "./results.ts";
import { batchesOf } from "./stream-file.ts";

const ROUTE_LINE = /^[ \t]*route\s*(#\s*)?\d+\s*:\s*\d/gim;

export function countsRoutesFirst({ bksRoutes, options }: Pick<Setting, "bksRoutes" | "options">): boolean {
  return bksRoutes !== undefined || solverLine(options).given.objective?.at(-1) === "vehicles";
}

export function countRoutes(solution: string): number {
  return solution.match(ROUTE_LINE)?.length ?? 0;
}

/** Those of the last solution in a stream or a file, if it states any. */
export async function routesIn(path: string): Promise<number | undefined> {
  let last = "";
  for await (const batch of batchesOf(path)) last = batch;
  return (
    countRoutes(
      last
        .trimEnd()
        .split(/\nCost .*\n/)
        .at(-1) as string,
    ) || undefined
  );
}

/** The valid result with the fewest routes, and then the least cost. */
export function bestOf<Run extends Result>(runs: Run[]): Run | undefined {
  return runs
    .filter(({ cost }) => cost !== undefined)
    .sort(
      (first, second) =>
        (first.routes ?? Infinity) - (second.routes ?? Infinity) || Number(first.cost) - Number(second.cost),
    )[0];
}
