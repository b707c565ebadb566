// The report's answer: who won, by how much, and whether that is beyond chance.

import { mean } from "../../common/statistics/ranks.ts";
import { routesAboveInAll, scoreIn, standingsIn, testDifferences } from "./analysis.ts";
import { type Comparison, type Entrant, haveRoutes } from "./contest.ts";

const SIGNIFICANCE = 0.05;
/** With fewer pairs, even a clean sweep has a two-sided p above that. */
const FEWEST_PAIRS = 6;

const percent = (gap: number) => `${Number(gap.toFixed(3)) || Number(gap.toPrecision(1))}`;
const routeCount = (count: number) => `${Number(count.toFixed(2))} route${count === 1 ? "" : "s"}`;

/** One entrant's scores less another's, on the same instance with the same seed. */
export function differencesByRun(comparisons: Comparison[], entrant: number, rival: number): number[] {
  return comparisons.flatMap((comparison) =>
    comparison.runs[entrant].flatMap((run) => {
      const paired = comparison.runs[rival].find(({ seed }) => seed === run.seed);
      return paired ? scoreIn(comparison, run) - scoreIn(comparison, paired) : [];
    }),
  );
}

/** Instances are the independent cases. Where they are too few, single runs can still speak for those instances. */
function chanceOf(comparisons: Comparison[], winner: number, rival: number): string {
  const isByInstance = comparisons.length >= FEWEST_PAIRS;
  const differences = isByInstance
    ? comparisons.map(standingsIn).map((row) => row[winner].score - row[rival].score)
    : differencesByRun(comparisons, winner, rival);
  const { pairs, wilcoxon } = testDifferences(differences);
  if (pairs < FEWEST_PAIRS)
    return `That may be chance: a test needs at least ${FEWEST_PAIRS} instances, or as many runs with the same seeds.`;
  const basis = `Wilcoxon p = ${Number(wilcoxon.toPrecision(2))}, over ${pairs} ${isByInstance ? "instances" : "pairs of runs"}`;
  if (wilcoxon >= SIGNIFICANCE) return `That may be chance (${basis}).`;
  return `That is beyond chance${isByInstance ? "" : " on these instances"} (${basis}).`;
}

/** In sentences. All entrants ran all the comparisons. One with a failed run has no mean, and cannot win. */
export function verdictOn(entrants: Entrant[], comparisons: Comparison[]): string[] {
  const table = comparisons.map(standingsIn);
  const means = entrants.map(({ name }, entrant) => ({
    name,
    entrant,
    gap: mean(table.map((row) => row[entrant].gap)),
    score: mean(table.map((row) => row[entrant].score)),
    routes: Number(routesAboveInAll(table, entrant).toFixed(2)),
  }));
  const [best, next] = means
    .filter(({ score }) => Number.isFinite(score))
    .sort((first, second) => first.score - second.score);
  const failed = means
    .filter(({ score }) => !Number.isFinite(score))
    .map(({ name }) => `${name} has runs that failed, and so no mean.`);
  if (!best) return failed;
  const routes = haveRoutes(comparisons) ? `${routeCount(best.routes)} above the best known in all, and ` : "";
  const own = `${routes}a mean gap of ${percent(best.gap)}%`;
  if (!next) return [`${best.name} ${failed.length > 0 ? "wins, with" : "has"} ${own}.`, ...failed];
  if (next.score === best.score) return [`${best.name} and ${next.name} tie, with ${own}.`, ...failed];
  const ahead = table.filter((row) => row[best.entrant].score < row[next.entrant].score).length;
  const lead =
    next.routes > best.routes
      ? `by ${routeCount(next.routes - best.routes)}`
      : `(${percent(next.gap)}%) by ${percent(next.gap - best.gap)} points`;
  return [
    `${best.name} wins, with ${own}.`,
    `It leads ${next.name} ${lead}, and is better on ${ahead} of ${table.length} instances.`,
    chanceOf(comparisons, best.entrant, next.entrant),
    ...failed,
  ];
}
