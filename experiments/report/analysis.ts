// The thesis's comparisons. NaN stands for a figure that a failed or missing run leaves undefined.

import { mean, ranksOf, rounded } from "../../common/statistics/ranks.ts";
import { gap, primalIntegral } from "../../common/statistics/score.ts";
import { pairedT, wilcoxon } from "../../common/statistics/significance.ts";
import { bestOf } from "../routes-first.ts";
import type { Comparison, Run } from "./contest.ts";

/** For the first place and on, in the 12th DIMACS challenge. */
const POINTS = [10, 8, 6, 5, 4, 3, 2, 1];

export const COMPARED = ["best", "mean", "time", "elapsed"] as const;

/** Where routes count first, one weighs as much as this gap, which no cost makes up for. */
const GAP_OF_A_ROUTE = 1e5;

type Derived = "bestGap" | "gap" | "primalIntegral" | "routes" | "routesAbove" | "bestScore" | "score";

export type Measures = Record<(typeof COMPARED)[number] | Derived, number>;

export interface Tests {
  pairs: number;
  wilcoxon: number;
  pairedT: number;
}

export interface Standing extends Measures {
  rank: number;
  points: number;
  /** Against the first entrant, seed by seed. */
  tests: Tests;
}

export function gapIn({ reference }: Comparison, cost: number | null | undefined): number {
  return cost === reference ? 0 : gap(cost ?? Number.NaN, reference);
}

function routesAbove({ referenceRoutes }: Comparison, run: Run | undefined): number {
  return referenceRoutes === undefined ? 0 : (run?.routes ?? Number.NaN) - referenceRoutes;
}

/** What ranks and tests go by: the gap, after the routes where those count first. */
export function scoreIn(comparison: Comparison, run: Run | undefined): number {
  return GAP_OF_A_ROUTE * routesAbove(comparison, run) + gapIn(comparison, run?.cost);
}

function integralOf(run: Run, { reference, referenceRoutes }: Comparison): number | undefined {
  if (referenceRoutes !== undefined) return undefined;
  if (!run.lacksStream) return primalIntegral(run.history, reference, run.seconds);
  return run.bks === reference ? run.primalIntegral : undefined;
}

function measure(comparison: Comparison, runs: Run[]): Measures {
  const average = (figureOf: (run: Run) => number | undefined) =>
    mean(runs.map((run) => (run.failure ? Number.NaN : (figureOf(run) ?? Number.NaN))));
  const bestRun = bestOf(runs);
  const best = bestRun?.cost ?? Number.NaN;
  return {
    best,
    bestScore: scoreIn(comparison, bestRun),
    score: average((run) => scoreIn(comparison, run)),
    routes: average(({ routes }) => routes),
    routesAbove: average((run) => routesAbove(comparison, run)),
    mean: average(({ cost }) => cost),
    bestGap: gapIn(comparison, best),
    gap: average(({ cost }) => gapIn(comparison, cost)),
    primalIntegral: average((run) => integralOf(run, comparison)),
    time: average(({ time }) => time),
    elapsed: average(({ elapsed }) => elapsed),
  };
}

/** Whoever has no figure comes last. */
const comparable = (value: number) => (Number.isFinite(value) ? rounded(value) : Number.MAX_VALUE);

/** Those who tie share the points of their places. */
export function dimacsPoints(integrals: number[]): number[] {
  const sorted = integrals.map(comparable).sort((first, second) => first - second);
  return integrals.map((integral) => {
    const shared = sorted.flatMap((other, place) => (other === comparable(integral) ? (POINTS[place] ?? 0) : []));
    return Number.isNaN(integral) ? 0 : mean(shared);
  });
}

export function testDifferences(all: number[]): Tests {
  const differences = all.filter(Number.isFinite);
  return {
    pairs: differences.length,
    wilcoxon: differences.length > 0 ? wilcoxon(differences) : Number.NaN,
    pairedT: pairedT(differences),
  };
}

export function standingsIn(comparison: Comparison): Standing[] {
  const measures = comparison.runs.map((runs) => measure(comparison, runs));
  const ranks = ranksOf(measures.map(({ score }) => comparable(score)));
  const points = dimacsPoints(measures.map(({ primalIntegral }) => primalIntegral));
  const baseline = new Map(comparison.runs[0].map((run) => [run.seed, scoreIn(comparison, run)]));
  return measures.map((own, entrant) => {
    const paired = entrant === 0 ? [] : comparison.runs[entrant];
    const tests = testDifferences(
      paired.map((run) => scoreIn(comparison, run) - (baseline.get(run.seed) ?? Number.NaN)),
    );
    return { ...own, rank: ranks[entrant], points: points[entrant], tests };
  });
}

/** `table` has a row of standings for each instance. A tie for the best is a win for each. */
export function winsOf(table: Standing[][], entrant: number, field: keyof Measures): number {
  return table.filter((row) => {
    const hasRoutes = row.some(({ routes }) => routes > 0);
    const judged = hasRoutes && field === "best" ? "bestScore" : hasRoutes && field === "mean" ? "score" : field;
    const significant = (standing: Standing) => Number(standing[judged].toPrecision(13));
    return !Number.isNaN(row[entrant][judged]) && !row.some((rival) => significant(rival) < significant(row[entrant]));
  }).length;
}

export function routesAboveInAll(table: Standing[][], entrant: number): number {
  return table.reduce((total, row) => total + row[entrant].routesAbove, 0);
}

/** The average percentage difference from the first entrant, over the instances where that has a figure to differ from. */
export function apdOf(table: Standing[][], entrant: number, field: keyof Measures): { apd: number; instances: number } {
  const rows = table.filter((row) => row[0][field] > 0 || row[0][field] === row[entrant][field]);
  const differences = rows.map((row) =>
    row[entrant][field] === row[0][field] ? 0 : gap(row[entrant][field], row[0][field]),
  );
  return { apd: mean(differences), instances: rows.length };
}

/** With fewer pairs, even a clean sweep has a two-sided p above 0.05. */
export const FEWEST_PAIRS = 6;

/** One entrant's scores less another's, on the same instance with the same seed. */
function differencesByRun(comparisons: Comparison[], entrant: number, rival: number): number[] {
  return comparisons.flatMap((comparison) =>
    comparison.runs[entrant].flatMap((run) => {
      const paired = comparison.runs[rival].find(({ seed }) => seed === run.seed);
      return paired ? scoreIn(comparison, run) - scoreIn(comparison, paired) : [];
    }),
  );
}

/** Instances are the independent cases. Where they are too few, single runs can still speak for those instances. */
export function testBetween(comparisons: Comparison[], entrant: number, rival: number) {
  const isByInstance = comparisons.length >= FEWEST_PAIRS;
  const differences = isByInstance
    ? comparisons.map(standingsIn).map((row) => row[entrant].score - row[rival].score)
    : differencesByRun(comparisons, entrant, rival);
  const lead = differences.reduce((sum, difference) => sum - (Math.sign(rounded(difference)) || 0), 0);
  return { ...testDifferences(differences), isByInstance, isMostlyAhead: lead > 0 };
}

/** When each run reached the target, in order, with Aiex, Resende and Ribeiro's probabilities. */
export function timesToTarget(runs: Run[], target: number): { time: number; probability: number }[] {
  const times = runs.flatMap(({ history }) => history.find(({ cost }) => cost <= target)?.time ?? []);
  return times
    .sort((first, second) => first - second)
    .map((time, index) => ({ time, probability: (index + 0.5) / runs.length }));
}

/** The mean gap of the runs at a time; NaN until each has a solution. */
export function gapAt(comparison: Comparison, runs: Run[], time: number): number {
  return mean(
    runs.map(({ history }) => gapIn(comparison, history.findLast((solution) => solution.time <= time)?.cost)),
  );
}
