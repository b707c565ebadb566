// The lists of a page: each driver's sheet, and the stops that are left out.

import { counted } from "../../basics/values.ts";
import { degreesOf } from "../../formats/routing/degrees.ts";
import type { LeftOutTask } from "../../formats/vrp/plan-parts.ts";
import { type Html, html } from "../../report/html.ts";
import { distanceText, durationText, timeText } from "../amounts.ts";
import { type Day, isVisit, type ShownRoute, type ShownStep } from "../day.ts";
import { colourOf, stopName, totalsOf } from "./routes.ts";

/** A longer list of the stops that are left out is folded, or it would hide the map. */
const MOST_UNFOLDED = 10;
const DOINGS: Partial<Record<ShownStep["step"], string>> = {
  start: "Start",
  break: "Break",
  reload: "Reload",
  return: "Return",
  pickup: "Pick up",
};

/** Under the user's own headings. */
function detailsOf({ places }: Day, { place, columns, id, name }: Partial<LeftOutTask>): Html[] {
  const own = columns
    ? (places.carried ?? []).map(({ heading, cells }) => [heading, cells[place as number]])
    : [["id", name && id]];
  return own.flatMap(([heading = "", cell]) => (cell ? html`<span><small>${heading}</small> ${cell}</span> ` : []));
}

/** On a phone the link opens the map application. */
function mapLink(degrees: number[][] | undefined, place: number | undefined): Html | string {
  const point = degrees?.[place ?? -1];
  return point
    ? html`<a class="go" href="https://www.google.com/maps/dir/?api=1&amp;destination=${point.join()}" target="_blank" rel="noreferrer">Map</a>`
    : "";
}

function timesOf(
  { clock }: Day,
  { step, arrival, waiting = 0, start = 0, departure = 0, windows = [] }: ShownStep,
): Html | string {
  if (arrival === undefined) return "";
  const moments = [...new Set([start, departure].map((time) => timeText(time, clock)))];
  const waits = Number.parseFloat(durationText(waiting, clock)) > 0 && step !== "start";
  const bounded = windows.filter(([ready, due]) => ready > 0 || due < Infinity);
  const spans = bounded.map(
    ([ready, due]) => `${timeText(ready, clock)}–${due < Infinity ? timeText(due, clock) : ""}`,
  );
  return html`<td class="time">${moments.join("–")}${waits ? html`<small>arrive ${timeText(arrival, clock)}, wait ${durationText(waiting, clock)}</small>` : ""}${spans.length > 0 ? html`<small>window ${spans.join(", ")}</small>` : ""}</td>`;
}

export function drawSheet(day: Day, route: ShownRoute, index: number): Html {
  const { measures, clock, places } = day;
  const degrees = degreesOf(places);
  const { stops, distance, begins, ends = 0 } = totalsOf(route);
  const facts = [
    counted(stops, "stop"),
    distance === undefined ? [] : distanceText(distance, places.unit, 1),
    begins === undefined ? [] : `${timeText(begins, clock)} to ${timeText(ends, clock)}`,
  ];
  let visits = 0;
  const rows = route.steps.map((step) => {
    const position = isVisit(step) ? ++visits : "";
    const title = [DOINGS[step.step], step.step === "reload" ? step.name : stopName(step)].filter(Boolean).join(": ");
    const load =
      measures.length > 0
        ? html`<td class="load">${step.load.map((amount) => Number(amount.toFixed(3))).join(" / ")}</td>`
        : "";
    return html`<tr${position ? html` id="stop-${index}-${position}"` : html` class="other"`}${step.isFaulty ? html` data-faulty` : ""}><td>${position}</td>${timesOf(day, step)}<td class="what"><b>${title}</b> ${mapLink(degrees, step.place)}<p>${detailsOf(day, step)}</p></td>${load}</tr>\n`;
  });
  const head = [html`<th>#</th>`, begins === undefined ? "" : html`<th>Time</th>`, html`<th>Stop</th>`];
  if (measures.length > 0) head.push(html`<th class="load">On board<small>${measures.join(" / ")}</small></th>`);
  return html`<section class="sheet" id="sheet-${index}" data-route="${index}" style="--colour:${colourOf(index)}"><h2>${route.vehicle} <small>${facts.flat().join(" · ")}</small></h2>
<table><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table></section>\n`;
}

export function drawLeftOut(day: Day): Html | string {
  const { leftOut } = day;
  if (leftOut.length === 0) return "";
  const counts = new Map<string, number>();
  for (const { reason } of leftOut) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const reasons = [...counts].map(([reason, count]) => `${reason} (${count})`).join(", ");
  const items = leftOut.map(
    (task) => html`<li><b>${stopName(task)}</b>: ${task.reason}<p>${detailsOf(day, task)}</p></li>\n`,
  );
  return html`<details class="left-out"${leftOut.length <= MOST_UNFOLDED ? " open" : ""}><summary><b>Left out:</b> ${reasons}</summary><ul>${items}</ul></details>`;
}
