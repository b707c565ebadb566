// A plan as one page that needs no network: totals, a map, a timeline, and a sheet for each driver.

import { basename } from "node:path";
import type { Source } from "../../formats/text/source.ts";
import { Html, html } from "../../report/html.ts";
import { distanceText, durationText } from "../amounts.ts";
import type { Day } from "../day.ts";
import script from "./browser.ts?bundled";
import { drawMap } from "./map.ts";
import { colourOf, totalsOf } from "./routes.ts";
import { drawLeftOut, drawSheet } from "./sheets.ts";
import { STYLE } from "./style.ts";
import { drawTimeline } from "./timeline.ts";

export interface PageFacts {
  /** Of the instance's file. */
  name: string;
  cost: number | null;
  /** A validator's. */
  violations?: string[];
  /** The instance's text, which may say where to draw the nodes of a matrix. */
  source?: Source;
}

/** A browser would take too long over more. */
const MOST_STOPS = 20_000;
const MOST_VIOLATIONS = 200;

export function faultOfPage(stops: number): string | undefined {
  return stops > MOST_STOPS + 1 ? `a page has at most ${MOST_STOPS} stops; write csv, or draw an svg` : undefined;
}

function drawTotals(day: Day, cost: number | null): Html {
  const all = day.routes.map(totalsOf);
  const sum = (field: "stops" | "distance" | "duration") => all.reduce((total, each) => total + (each[field] ?? 0), 0);
  const totals = {
    Routes: all.length,
    Stops: sum("stops"),
    "Left out": day.leftOut.length,
    Distance: all.some(({ distance }) => distance === undefined)
      ? undefined
      : distanceText(sum("distance"), day.places.unit, 1),
    Time: day.clock === "none" ? undefined : durationText(sum("duration"), day.clock),
    Cost: cost === null ? undefined : Number(cost.toFixed(2)),
  };
  const shown = Object.entries(totals).flatMap(([name, value]) =>
    value === undefined ? [] : html`<div><dt>${name}</dt><dd>${value}</dd></div>`,
  );
  return html`<dl class="totals">${shown}</dl>`;
}

function drawVerdict(violations: string[]): Html {
  if (violations.length === 0) return html`<p class="feasible">This plan keeps every rule.</p>`;
  const more = violations.length - MOST_VIOLATIONS;
  const lines = [...violations.slice(0, MOST_VIOLATIONS), ...(more > 0 ? [`and ${more} more`] : [])];
  return html`<section class="violations"><h2>This plan is infeasible</h2><ul>${lines.map((line) => html`<li>${line}</li>`)}</ul></section>`;
}

export function planPage(day: Day, { name, cost, violations, source }: PageFacts): string {
  const title = `Plan for ${basename(name)}`;
  const buttons = day.routes.map(
    ({ vehicle }, index) =>
      html`<button data-choose="${index}" aria-pressed="false" style="--colour:${colourOf(index)}">${vehicle}</button>`,
  );
  return html`<!doctype html>
<html lang="en" class="minereduce-plan"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title><link rel="icon" href="data:,"><style>${STYLE}</style></head>
<body><div class="overview"><header><h1>${title}</h1>${drawTotals(day, cost)}</header>
${violations ? drawVerdict(violations) : ""}${drawLeftOut(day)}
<nav aria-label="Routes"><button data-choose="" aria-pressed="true">All routes</button>${buttons}</nav>
<div class="pictures">${drawMap(day, source)}${drawTimeline(day)}</div></div>
${day.routes.map((route, index) => drawSheet(day, route, index))}
<script>${new Html(script)}</script></body></html>
`.markup;
}
