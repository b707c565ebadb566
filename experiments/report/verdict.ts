// The report's answer: who won, by how much, and whether that is beyond chance.

import { mean } from "../../common/statistics/ranks.ts";
import { FEWEST_PAIRS, routesAboveInAll, standingsIn, testBetween } from "./analysis.ts";
import { type Comparison, type Entrant, haveRoutes, type Run } from "./contest.ts";

const SIGNIFICANCE = 0.05;
/** A compiler and a garbage collector on threads of their own add less than this to a run. */
const UNEQUAL = 1.3;

const percent = (gap: number) => `${Number(gap.toFixed(3)) || Number(gap.toPrecision(1))}`;
const routeCount = (count: number) => `${Number(count.toFixed(2))} route${count === 1 ? "" : "s"}`;

function chanceOf(comparisons: Comparison[], winner: number, rival: number): string {
  const { pairs, wilcoxon, isByInstance, isMostlyAhead } = testBetween(comparisons, winner, rival);
  if (pairs < FEWEST_PAIRS)
    return `That may be chance: a test needs at least ${FEWEST_PAIRS} instances, or as many runs with the same seeds.`;
  const basis = `Wilcoxon p = ${Number(wilcoxon.toPrecision(2))}, over ${pairs} ${isByInstance ? "instances" : "pairs of runs"}`;
  if (wilcoxon >= SIGNIFICANCE) return `That may be chance (${basis}).`;
  if (!isMostlyAhead) return `That lead rests on a few cases: it is behind on most (${basis}).`;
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
  const isKnown = comparisons.every(
    ({ runs, referenceRoutes }) => !referenceRoutes || runs.flat().some(({ bksRoutes }) => bksRoutes),
  );
  const reference = isKnown ? "the best known" : "the fewest in this report";
  const routes = haveRoutes(comparisons) ? `${routeCount(best.routes)} above ${reference} in all, and ` : "";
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

/** Says if one entrant had more CPU time than another, by its limit, its threads or a busy machine, or another CPU. */
export function caveatsOn(entrants: Entrant[], comparisons: Comparison[]): string[] {
  const runsOf = (entrant: number) => comparisons.flatMap(({ runs }) => runs[entrant]);
  // A run that ends early of its own accord is not short of time.
  const granted = ({ seconds, cpuSeconds, elapsed }: Run) =>
    cpuSeconds && elapsed ? (seconds * cpuSeconds) / elapsed : seconds;
  const times = entrants
    .map(({ name }, entrant) => ({ name, seconds: mean(runsOf(entrant).map(granted)) }))
    .sort((first, second) => first.seconds - second.seconds);
  const [least, most] = [times[0], times[times.length - 1]];
  const amount = ({ name, seconds }: typeof least) => `${name} ${Number(seconds.toPrecision(2))} s`;
  const models = new Set(
    entrants.map((_, entrant) => [...new Set(runsOf(entrant).flatMap(({ cpu }) => cpu ?? []))].sort().join()),
  );
  models.delete("");
  return [
    ...(most.seconds > UNEQUAL * least.seconds
      ? [`The entrants got unequal CPU time: ${amount(most)} a run, and ${amount(least)}.`]
      : []),
    ...(models.size > 1 ? ["The entrants ran on different CPUs."] : []),
  ];
}
