import { type Html, html, htmlPage, htmlTable } from "../../common/report/html.ts";
import { standingsIn } from "./analysis.ts";
import { convergenceChart, overallChart, restartCharts, targetChart } from "./charts.ts";
import type { Comparison, Contest, Entrant } from "./contest.ts";
import { answerOf, referenceNote, sectionsOf, sharedComparisons } from "./summary.ts";
import { comparisonTable, restartTable } from "./tables.ts";

function comparisonSection(entrants: Entrant[], comparison: Comparison, targetGap: number | undefined): Html {
  const costs = comparison.runs.flat().flatMap(({ cost }) => cost ?? []);
  const table = htmlTable(comparisonTable(entrants, comparison, standingsIn(comparison)));
  if (costs.length === 0) return html`<h2>${comparison.name}</h2>${table}`;
  const opening = html`<h2>${comparison.name}</h2>
<p>${referenceNote(comparison)}</p>
${table}`;
  // Where routes count first the cost may rise as a run improves, so a plot of it would mislead.
  if (comparison.referenceRoutes) return opening;
  const target = targetGap === undefined ? Math.max(...costs) : comparison.reference * (1 + targetGap / 100);
  const charts = [
    convergenceChart(entrants, comparison),
    targetChart(entrants, comparison, target),
    restartCharts(entrants, comparison),
  ];
  const restarts = restartTable(entrants, comparison);
  return html`${opening}<div class="charts">${charts}</div>${restarts.length > 1 ? htmlTable(restarts) : ""}`;
}

export function reportPage(contest: Contest, targetGap: number | undefined): string {
  const { entrants, comparisons } = contest;
  const shared = sharedComparisons(contest);
  const [headline, ...reasons] = answerOf(contest);
  return htmlPage("Experiment report", [
    html`<p><strong>${headline}</strong> ${reasons.join(" ")}</p>`,
    shared.length > 0 ? overallChart(entrants, shared) : "",
    sectionsOf(contest).map(({ heading, note, table }) => html`<h2>${heading}</h2><p>${note}</p>${htmlTable(table)}`),
    comparisons.map((comparison) => comparisonSection(entrants, comparison, targetGap)),
  ]);
}
