import { type Html, html, htmlPage, htmlTable } from "../../common/report/html.ts";
import { standingsIn } from "./analysis.ts";
import { convergenceChart, overallChart, restartCharts, targetChart } from "./charts.ts";
import { type Comparison, type Contest, type Entrant, haveRoutes } from "./contest.ts";
import { comparisonTable, failureTable, pairsTable, restartTable, summaryTable, winsTable } from "./tables.ts";
import { verdictOn } from "./verdict.ts";

function section(heading: string, note: string, table: string[][]): Html {
  return table.length > 1 ? html`<h2>${heading}</h2><p>${note}</p>${htmlTable(table)}` : html``;
}

function overview({ entrants, comparisons }: Contest): Html[] {
  const shared = comparisons.filter(({ runs }) => runs.every(({ length }) => length > 0));
  if (shared.length === 0) return [html`<p>No instance was run by all the entrants, so there is no summary.</p>`];
  const table = shared.map(standingsIn);
  const scope = `Means over the instances that every entrant ran: ${shared.length} of ${comparisons.length}.`;
  const order = haveRoutes(shared)
    ? "Ranks, wins and tests go by routes, and then by cost. Gaps are of the cost alone."
    : "Ranks go by mean cost, and points by mean primal integral.";
  const rules = `${order} A failed run leaves no mean, ranks last and earns no points.`;
  const summary = section("Summary", `${scope} ${rules}`, summaryTable(entrants, shared, table));
  const [headline, ...reasons] = verdictOn(entrants, shared);
  const answer = html`<p><strong>${headline}</strong> ${reasons.join(" ")}</p>${overallChart(entrants, shared)}`;
  if (entrants.length === 1) return [answer, summary];
  const apd = `APD is the average percentage difference from ${entrants[0].name}; below 0 is better.`;
  const tests =
    "Two-sided tests, which pair the mean gaps by instance. Each instance's own table pairs its runs by seed, against the first entrant.";
  return [
    answer,
    summary,
    section("Wins and differences", `A tie for the best is a win for each. ${apd}`, winsTable(entrants, table)),
    section("Significance", tests, pairsTable(entrants, table)),
  ];
}

function comparisonSection(entrants: Entrant[], comparison: Comparison, targetGap: number | undefined): Html {
  const costs = comparison.runs.flat().flatMap(({ cost }) => cost ?? []);
  const table = htmlTable(comparisonTable(entrants, comparison, standingsIn(comparison)));
  if (costs.length === 0) return html`<h2>${comparison.name}</h2>${table}`;
  const source = comparison.isReferenceOurs ? "the best cost in this report" : "the best known cost";
  // Where routes count first the cost may rise as a run improves, so a plot of it would mislead.
  if (comparison.referenceRoutes)
    return html`<h2>${comparison.name}</h2>
<p>Routes are compared with ${comparison.referenceRoutes}, and gaps are to ${comparison.reference}, ${source}.</p>${table}`;
  const target = targetGap === undefined ? Math.max(...costs) : comparison.reference * (1 + targetGap / 100);
  const charts = [
    convergenceChart(entrants, comparison),
    targetChart(entrants, comparison, target),
    restartCharts(entrants, comparison),
  ];
  const restarts = restartTable(entrants, comparison);
  return html`<h2>${comparison.name}</h2>
<p>Gaps are to ${comparison.reference}, ${source}.</p>
${table}<div class="charts">${charts}</div>${restarts.length > 1 ? htmlTable(restarts) : ""}`;
}

export function reportPage(contest: Contest, targetGap: number | undefined): string {
  const { entrants, comparisons } = contest;
  return htmlPage("Experiment report", [
    overview(contest),
    section("Entrants", "The first is the baseline.", [
      ["entrant", "setting"],
      ...entrants.map(({ name, setting }) => [name, setting]),
    ]),
    section("Failures", "These runs do not count.", failureTable(entrants, comparisons)),
    comparisons.map((comparison) => comparisonSection(entrants, comparison, targetGap)),
  ]);
}
