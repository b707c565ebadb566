// Prints the figure of docs/minereduce.md: the first reduced restart to beat the best solution, in a run of MR-MS-ILS.
import { readFleetFile } from "../common/formats/routing/hfvrp.ts";
import { decodeSource } from "../common/formats/text/source.ts";
import type { Stage } from "../common/mining/method.ts";
import { multiStart } from "../common/mining/multi-start.ts";
import type { MinedPattern } from "../common/mining/pattern-miner.ts";
import { COLOURS } from "../common/report/colours.ts";
import { type FleetInstance, fleetCost } from "../common/routing/fleets/assignment.ts";
import { DEPOT, type Routes } from "../common/routing/instance.ts";
import { Budget } from "../common/search/budget.ts";
import { Incumbent } from "../common/search/incumbent.ts";
import { resolveParameters } from "../common/search/parameters.ts";
import { Random } from "../common/search/random.ts";
import { createRun } from "../common/search/run.ts";
import type { Steps } from "../common/search/steps.ts";
import { Trace } from "../common/search/trace.ts";
import { generator } from "../solvers/hfvrp-mr-msils/generator.ts";
import { createInstance } from "../solvers/hfvrp-mr-msils/instance.ts";
import { PARAMETERS, withThesisValues } from "../solvers/hfvrp-mr-msils/paper/parameters.ts";
import { MsIls } from "../solvers/hfvrp-mr-msils/paper/search.ts";
import { solver } from "../solvers/hfvrp-mr-msils/solver.ts";

const NODES = 151;
const SIDE = 300;
const MARGIN = 15;
const CAPTION = 40;
const [SHARED, SEARCHED] = COLOURS;

const lines = generator.lines(
  NODES,
  resolveParameters(generator.parameters, [
    ["layout", "1"],
    ["depot", "1"],
  ]),
  new Random(1),
);
const file = readFleetFile(decodeSource("generated", Buffer.from([...lines].join("\n"))));
const whole = createInstance(file, "none");
const budget = new Budget({});
const incumbent = new Incumbent(solver, whole);
const run = createRun(new Random(1), budget, incumbent, new Trace(budget));

class WatchedSearch extends MsIls {
  latest?: { holder: Routes; paths: Routes; bestBefore: number };
  winner?: { holder: Routes; paths: Routes; expanded: Routes };

  override reduce(pattern: MinedPattern<Routes>) {
    const reduction = super.reduce(pattern);
    const customers = Array.from({ length: reduction.instance.metric.size - 1 }, (_, index) => [index + 1]);
    this.latest = { holder: pattern.holders[0], paths: reduction.expand(customers), bestBefore: incumbent.cost };
    return reduction;
  }

  override *improve(instance: FleetInstance, start: Routes, stage: Stage<Routes>): Steps {
    if (stage.origin === "expanded" && this.latest && fleetCost(whole, start) < this.latest.bestBefore - 1)
      this.winner = { ...this.latest, expanded: start };
    yield* super.improve(instance, start, stage);
  }
}

const parameters = withThesisValues(resolveParameters(PARAMETERS, [["restarts", "100"]]), "reduce");
const stability = { mineFrom: 0, idleRestarts: parameters.stableAfter, mineBy: Infinity };
const search = new WatchedSearch(whole, run, parameters);
for (const _ of multiStart(whole, search, run, { ...parameters, mining: "reduce", stability }))
  if (search.winner) break;
if (!search.winner) throw new Error("no reduced restart beat the best solution");
const { holder, paths, expanded } = search.winner;

const scale = (SIDE - 2 * MARGIN) / Math.max(...file.points.flat());
const placeOf = (node: number) =>
  file.points[whole.customerNumber[node]].map((value) => Math.round(MARGIN + scale * value));
const line = (nodes: number[], colour: string, width: number) =>
  `<polyline points="${nodes.map(placeOf).join(" ")}" stroke="${colour}" stroke-width="${width}"/>`;
const dot = (node: number, radius: number) =>
  `<circle cx="${placeOf(node)[0]}" cy="${placeOf(node)[1]}" r="${radius}" fill="#222"/>`;

function panel(column: number, captions: string[], routes: Routes, dotted: number[]): string {
  return [
    `<g transform="translate(${column * SIDE})">`,
    ...routes.map((route) => line([DEPOT, ...route, DEPOT], SEARCHED, 1)),
    ...paths.map((path) => line(path, SHARED, 3)),
    ...dotted.map((customer) => dot(customer, 2.5)),
    dot(DEPOT, 5),
    ...captions.map((text, row) => `<text x="${SIDE / 2}" y="${SIDE + 10 + 18 * row}" fill="#222">${text}</text>`),
    "</g>",
  ].join("");
}

const costText = (routes: Routes) => `cost ${Math.round(fleetCost(whole, routes)).toLocaleString("en")}`;
const heads = paths.map(([head]) => head);
console.log(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${3 * SIDE} ${SIDE + CAPTION}" fill="none" stroke-linejoin="round" font-family="sans-serif" font-size="14" text-anchor="middle">
<rect width="100%" height="100%" fill="#fff"/>
${panel(0, ["1. An elite solution, and a pattern in it", costText(holder)], holder, holder.flat())}
${panel(1, ["2. The reduced instance", `${paths.length} customers, not ${NODES - 1}`], [], heads)}
${panel(2, ["3. Solved and expanded", costText(expanded)], expanded, expanded.flat())}
</svg>`);
