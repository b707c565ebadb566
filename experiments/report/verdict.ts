// The report's answer: who won, by how much, and whether that is beyond chance.

import { mean } from "../../common/statistics/ranks.ts";
import { gapIn, standingsIn, testDifferences } from "./analysis.ts";
import type { Comparison, Entrant } from "./contest.ts";

const SIGNIFICANCE = 0.05;
/** With fewer pairs, even a clean sweep has a two-sided p above that. */
const FEWEST_PAIRS = 6;

const percent = (gap: number) => `${Number(gap.toFixed(3)) || Number(gap.toPrecision(1))}`;

/** One entrant's gaps less another's, on the same instance with the same seed. */
export function differencesByRun(comparisons: Comparison[], entrant: number, rival: number): number[] {
  return comparisons.flatMap((comparison) =>
    comparison.runs[entrant].flatMap(({ seed, cost }) => {
      const paired = comparison.runs[rival].find((run) => run.seed === seed);
      return paired ? gapIn(comparison, cost) - gapIn(comparison, paired.cost) : [];
    }),
  );
}

/** Instances are the independent cases. Where they are too few, single runs can still speak for those instances. */
function chanceOf(comparisons: Comparison[], winner: number, rival: number): string {
  const isByInstance = comparisons.length >= FEWEST_PAIRS;
  const differences = isByInstance
    ? comparisons.map(standingsIn).map((row) => row[winner].gap - row[rival].gap)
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
  }));
  const [best, next] = means.filter(({ gap }) => Number.isFinite(gap)).sort((first, second) => first.gap - second.gap);
  const failed = means
    .filter(({ gap }) => !Number.isFinite(gap))
    .map(({ name }) => `${name} has runs that failed, and so no mean.`);
  if (!best) return failed;
  const ownGap = `a mean gap of ${percent(best.gap)}%`;
  if (!next) return [`${best.name} ${failed.length > 0 ? "wins, with" : "has"} ${ownGap}.`, ...failed];
  if (next.gap === best.gap) return [`${best.name} and ${next.name} tie, with ${ownGap}.`, ...failed];
  const ahead = table.filter((row) => row[best.entrant].gap < row[next.entrant].gap).length;
  return [
    `${best.name} wins, with ${ownGap}.`,
    `It leads ${next.name} (${percent(next.gap)}%) by ${percent(next.gap - best.gap)} points, and is better on ${ahead} of ${table.length} instances.`,
    chanceOf(comparisons, best.entrant, next.entrant),
    ...failed,
  ];
}
