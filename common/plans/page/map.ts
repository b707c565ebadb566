// The routes on a plane. Whatever is of the class `pin` keeps its size on the screen as the map zooms.

import type { Source } from "../../formats/text/source.ts";
import { type Html, html } from "../../report/html.ts";
import { type Day, isVisit, type ShownRoute } from "../day.ts";
import { positionsOf } from "../positions.ts";
import { colourOf, stopName } from "./routes.ts";

const SIDE = 1000;
const MARGIN = 30;

type Spot = (place: number) => number[];

/** Half way along a leg. The browser hides it where the leg is too short to show it. */
function drawArrow([fromX, fromY]: number[], [toX, toY]: number[]): Html | string {
  const length = Math.hypot(toX - fromX, toY - fromY);
  const angle = Math.round((180 * Math.atan2(toY - fromY, toX - fromX)) / Math.PI);
  const middle = [(fromX + toX) / 2, (fromY + toY) / 2].map((value) => Number(value.toFixed(2)));
  return length === 0
    ? ""
    : html`<g transform="translate(${middle.join()}) rotate(${angle})"><path class="pin arrow" data-leg="${length.toPrecision(2)}" d="M-5,-5L5,0L-5,5z"/></g>`;
}

function drawRoute({ vehicle, steps, isFaulty }: ShownRoute, index: number, spotOf: Spot): Html {
  const spots = steps.flatMap(({ place }) => (place === undefined ? [] : [spotOf(place)]));
  const stops = steps
    .filter(isVisit)
    .map(
      (step, at) =>
        html`<a href="#stop-${index}-${at + 1}" transform="translate(${spotOf(step.place as number).join()})"><g class="pin stop${step.isFaulty ? " faulty" : ""}"><title>${vehicle}, ${at + 1}: ${stopName(step)}</title><circle r="9"/><text>${at + 1}</text></g></a>`,
    );
  return html`<g data-route="${index}" class="route${isFaulty ? " faulty" : ""}" style="--colour:${colourOf(index)}"><polyline points="${spots.join(" ")}"/>${spots.slice(1).map((spot, at) => drawArrow(spots[at], spot))}${stops}</g>\n`;
}

export function drawMap({ places, routes, leftOut }: Day, source: Source | undefined): Html {
  const { points, areEstimated } = positionsOf(places, source);
  const steps = routes.flatMap((route) => route.steps);
  const shown = [...steps, ...leftOut].flatMap(({ place }) => place ?? []);
  const [across, along] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(shown, (place) => points[place][axis]).sort();
    return { least: sorted[0] ?? 0, span: sorted[sorted.length - 1] - sorted[0] || 0 };
  });
  const scale = SIDE / (Math.max(across.span, along.span) || 1);
  const spotOf: Spot = (place) =>
    [points[place][0] - across.least, along.least + along.span - points[place][1]].map((value) =>
      Number((scale * value).toFixed(2)),
    );
  const depots = new Map(
    steps.flatMap((step) => (isVisit(step) || step.place === undefined ? [] : [[step.place, step.name ?? "Depot"]])),
  );
  const pin = (place: number, kind: string, title: string, mark: Html) =>
    html`<g transform="translate(${spotOf(place).join()})"><g class="pin ${kind}"><title>${title}</title>${mark}</g></g>`;
  const box = [-MARGIN, -MARGIN, scale * across.span + 2 * MARGIN, scale * along.span + 2 * MARGIN];
  return html`<figure class="map"><svg id="map" role="img" aria-label="A map of the routes" viewBox="${box.map(Math.round).join(" ")}">
${routes.map((route, index) => drawRoute(route, index, spotOf))}
${leftOut.map((task) => pin(task.place as number, "missing", `${stopName(task)}: ${task.reason}`, html`<path d="M-4,-4L4,4M-4,4L4,-4"/>`))}
${[...depots].map(([place, name]) => pin(place, "depot", name, html`<rect x="-7" y="-7" width="14" height="14"/>`))}</svg>
<div class="zoom"><button data-zoom="2" aria-label="Zoom in">+</button><button data-zoom="0.5" aria-label="Zoom out">−</button><button data-zoom="0">Fit</button></div>
<figcaption>■ depot${leftOut.length > 0 ? ", × left out" : ""}. Lines are straight, and ${areEstimated ? "places are estimated from the distances" : "do not follow the roads"}.</figcaption></figure>`;
}
