// What a report says of the whole contest, for the page and for LaTeX alike.

import { FEWEST_PAIRS, standingsIn } from "./analysis.ts";
import { type Comparison, type Contest, haveRoutes } from "./contest.ts";
import { entrantsTable, failureTable, pairsTable, summaryTable, winsTable } from "./tables.ts";
import { caveatsOn, verdictOn } from "./verdict.ts";

export interface Section {
  heading: string;
  note: string;
  table: string[][];
}

export function sharedComparisons({ comparisons }: Contest): Comparison[] {
  return comparisons.filter(({ runs }) => runs.every(({ length }) => length > 0));
}

/** In sentences, of which the first is the headline. */
export function answerOf(contest: Contest): string[] {
  const shared = sharedComparisons(contest);
  if (shared.length === 0) return ["No instance was run by all the entrants, so there is no summary."];
  return [...verdictOn(contest.entrants, shared), ...caveatsOn(contest.entrants, shared)];
}

function resultSections({ entrants, comparisons }: Contest, shared: Comparison[]): Section[] {
  const table = shared.map(standingsIn);
  const scope = `Means over the instances that every entrant ran: ${shared.length} of ${comparisons.length}.`;
  const order = haveRoutes(shared)
    ? "Ranks, wins and tests go by routes, and then by cost. Gaps are of the cost alone."
    : "Ranks go by mean cost, and points by mean primal integral.";
  const rules = `${order} A failed run leaves no mean, ranks last and earns no points.`;
  const summary = { heading: "Summary", note: `${scope} ${rules}`, table: summaryTable(entrants, shared, table) };
  if (entrants.length === 1) return [summary];
  const apd = `APD is the average percentage difference from ${entrants[0].name}, where that has a figure; below 0 is better.`;
  const pairing =
    shared.length >= FEWEST_PAIRS
      ? "the mean gaps by instance"
      : "runs by instance and seed, since the instances are few. They speak for these instances only";
  return [
    summary,
    {
      heading: "Wins and differences",
      note: `A tie for the best is a win for each. ${apd}`,
      table: winsTable(entrants, table),
    },
    {
      heading: "Significance",
      note: `Two-sided tests, which pair ${pairing}. Each instance's own table pairs its runs by seed, against the first entrant.`,
      table: pairsTable(entrants, shared, table),
    },
  ];
}

export function sectionsOf(contest: Contest): Section[] {
  const shared = sharedComparisons(contest);
  return [
    ...(shared.length > 0 ? resultSections(contest, shared) : []),
    { heading: "Entrants", note: "The first is the baseline.", table: entrantsTable(contest) },
    {
      heading: "Failures",
      note: "These runs do not count.",
      table: failureTable(contest.entrants, contest.comparisons),
    },
  ].filter(({ table }) => table.length > 1);
}

export function referenceNote({ reference, referenceRoutes, isReferenceOurs }: Comparison): string {
  const gaps = `are to ${reference}, ${isReferenceOurs ? "the best cost in this report" : "the best known cost"}.`;
  return referenceRoutes ? `Routes are compared with ${referenceRoutes}, and gaps ${gaps}` : `Gaps ${gaps}`;
}
