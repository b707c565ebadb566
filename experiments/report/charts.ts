// Charts by Observable Plot, drawn on a document of linkedom's.
import type * as Plotting from "@observablehq/plot";
import type * as Dom from "linkedom";
import { colourOf } from "../../common/report/colours.ts";
import { Html } from "../../common/report/html.ts";
import { mean } from "../../common/statistics/ranks.ts";
import { gapAt, gapIn, timesToTarget } from "./analysis.ts";
import type { Comparison, Entrant } from "./contest.ts";

const CURVE_POINTS = 120;
const MOST_RESTARTS_DRAWN = 150;
const EARLIEST_SECONDS = 0.001;
/** Gaps are on a logarithmic scale above about this many percent, and a linear one through 0. */
const LINEAR_GAP = 0.1;
const GAP_TICKS = [-10, -3, -1, -0.3, -0.1, 0, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];
const LEGEND_LINE = 15;
const LONGEST_LEGEND = 60;
const ROW_HEIGHT = 26;
const CHARACTER_WIDTH = 7;

const Plot: typeof Plotting = require("@observablehq/plot");
const { parseHTML }: typeof Dom = require("linkedom");
const { document } = parseHTML("<html></html>");
const plain = (value: number) => String(Number(value.toPrecision(4)));
const colour = ({ entrant }: { entrant: number }) => colourOf(entrant);

function gapAxis(gaps: number[]): Plotting.ScaleOptions {
  const [least, most] = [Math.min(0, ...gaps), Math.max(LINEAR_GAP, ...gaps)];
  const ticks = GAP_TICKS.filter((tick) => tick >= least && tick <= most);
  return { type: "symlog", constant: LINEAR_GAP, domain: [least, most], ticks, tickFormat: plain, label: "gap %" };
}

/** The legend is part of the drawing, so that a chart can be used alone. */
function chart(title: string, entrants: Entrant[], options: Plotting.PlotOptions): Html {
  const { x, y, marks = [], width = 440, height = 230, marginLeft = 56 } = options;
  const marginTop = 30 + LEGEND_LINE * entrants.length;
  const caption = (text: string, line: number, style: Plotting.TextOptions) =>
    Plot.text([text], {
      frameAnchor: "top-left",
      dx: 8 - marginLeft,
      dy: 4 + line * LEGEND_LINE - marginTop,
      ...style,
    });
  const legend = entrants.map(({ name }, entrant) =>
    caption(`● ${name.slice(0, LONGEST_LEGEND)}`, entrant + 1, { fill: colourOf(entrant) }),
  );
  const drawing = Plot.plot({
    document,
    width,
    height: marginTop + height,
    marginTop,
    marginLeft,
    marginBottom: 40,
    grid: true,
    x: { ...x, labelAnchor: "center", labelArrow: "none" },
    y: { ...y, labelAnchor: "center", labelArrow: "none" },
    color: { type: "identity" },
    marks: [caption(title, 0, { fontWeight: "bold" }), legend, marks],
  });
  drawing.setAttribute("style", "background: white; color: #222; font-size: 11px");
  drawing.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  // Coordinates come with sixteen digits, which would double the page.
  return new Html(drawing.outerHTML.replace(/<[^<>]*>/g, (tag: string) => tag.replace(/(\.\d\d)\d{4,}/g, "$1")));
}

/** A row for each instance, with each entrant's mean gap and, fainter, that of each run. */
export function overallChart(entrants: Entrant[], comparisons: Comparison[]): Html {
  const points = (gapsOf: (gaps: number[]) => number[]) =>
    comparisons.flatMap((comparison, row) =>
      comparison.runs.flatMap((runs, entrant) =>
        gapsOf(runs.map(({ cost }) => gapIn(comparison, cost)))
          .filter(Number.isFinite)
          .map((gap) => ({ entrant, gap, row: row + (0.5 * (entrant + 0.5)) / entrants.length - 0.25 })),
      ),
    );
  const runs = points((gaps) => gaps);
  const names = comparisons.map(({ name }) => name.slice(0, LONGEST_LEGEND));
  return chart("Final gaps: the mean, and each run", entrants, {
    width: 900,
    height: 50 + ROW_HEIGHT * comparisons.length,
    marginLeft: 40 + CHARACTER_WIDTH * Math.max(...names.map(({ length }) => length)),
    x: { ...gapAxis(runs.map(({ gap }) => gap)), inset: 8 },
    y: {
      label: "instance",
      domain: [names.length - 0.5, -0.5],
      ticks: [...names.keys()],
      tickFormat: (row) => names[row],
    },
    marks: [
      Plot.dot(runs, { x: "gap", y: "row", fill: colour, fillOpacity: 0.35, r: 2 }),
      Plot.dot(
        points((gaps) => [mean(gaps)]),
        { x: "gap", y: "row", fill: colour, r: 4 },
      ),
    ],
  });
}

export function convergenceChart(entrants: Entrant[], comparison: Comparison): Html {
  const points = comparison.runs
    .flatMap((all, entrant) => {
      const runs = all.filter(({ failure }) => !failure);
      if (runs.length === 0) return [];
      const first = Math.max(EARLIEST_SECONDS, ...runs.map(({ history }) => history[0].time));
      const last = Math.max(first, ...runs.map(({ elapsed, seconds, time = 0 }) => Math.max(time, elapsed ?? seconds)));
      const times = Array.from({ length: CURVE_POINTS }, (_, step) => first * (last / first) ** (step / CURVE_POINTS));
      return [...times, last].map((time) => ({
        entrant,
        time,
        gap: gapAt(comparison, runs, time),
        isLast: time === last,
      }));
    })
    .filter(({ gap }) => Number.isFinite(gap));
  return chart(`Convergence on ${comparison.name}`, entrants, {
    x: { type: "log", label: "seconds", ticks: 5, tickFormat: "~g" },
    y: gapAxis(points.map(({ gap }) => gap)),
    marks: [
      Plot.line(points, { x: "time", y: "gap", z: "entrant", stroke: colour, curve: "step-after" }),
      Plot.dot(
        points.filter(({ isLast }) => isLast),
        { x: "time", y: "gap", fill: colour, r: 2 },
      ),
    ],
  });
}

export function targetChart(entrants: Entrant[], comparison: Comparison, target: number): Html {
  const points = comparison.runs.flatMap((runs, entrant) =>
    timesToTarget(runs, target).map((point) => ({ entrant, ...point })),
  );
  return chart(`Time to the target ${Number(target.toFixed(3))}`, entrants, {
    x: { label: "seconds", zero: true, nice: true },
    y: { label: "probability", domain: [0, 1] },
    marks: [
      Plot.line(points, { x: "time", y: "probability", z: "entrant", stroke: colour }),
      Plot.dot(points, { x: "time", y: "probability", fill: colour }),
    ],
  });
}

/** Of each entrant's run with the least seed. */
export function restartCharts(entrants: Entrant[], comparison: Comparison): Html[] {
  const points = comparison.runs.flatMap((runs, entrant) => {
    const traced = runs.filter(({ restarts }) => restarts.length > 0);
    const restarts = traced.sort((first, second) => Number(first.seed) - Number(second.seed))[0]?.restarts ?? [];
    const stride = Math.ceil(restarts.length / MOST_RESTARTS_DRAWN);
    return restarts
      .map((restart, index) => ({ ...restart, entrant, number: index + 1, gap: gapIn(comparison, restart.cost) }))
      .filter((_, index) => index % stride === 0);
  });
  if (points.length === 0) return [];
  const draw = (subject: string, field: string, y: Plotting.ScaleOptions) =>
    chart(`${subject} by restart: hollow before mining, filled after`, entrants, {
      x: { label: "restart", zero: true, tickFormat: (tick) => (Number.isInteger(tick) ? tick : "") },
      y,
      marks: [
        Plot.dot(points, {
          x: "number",
          y: field,
          stroke: colour,
          fill: (point) => (point.isAfterMining ? colour(point) : "white"),
          r: 2.5,
        }),
      ],
    });
  return [
    draw("Cost", "gap", gapAxis(points.map(({ gap }) => gap).filter(Number.isFinite))),
    draw("Time", "seconds", { label: "seconds", zero: true, nice: true }),
  ];
}
