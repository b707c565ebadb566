import type { TsplibGraph } from "../../common/formats/routing/tsplib-graph.ts";
import type { Source } from "../../common/formats/text/source.ts";
import { COLOURS } from "../../common/report/colours.ts";
import { type Html, html } from "../../common/report/html.ts";
import { positionsOf } from "./positions.ts";

/** Nodes are given by their places in the instance file. */
export interface Sketch {
  depot: number;
  routes: { places: number[]; colour: number; isViolated?: boolean; staysOut?: boolean }[];
  /** Those that are missed, repeated or reached late; one may be listed several times. */
  faultyPlaces: number[];
}

const SIDE = 640;
const MARGIN = 20;
const LINE_HEIGHT = 18;
const MOST_LINES = 8;
const ALARM = "#e00000";
/** Vermilion would pass for the colour of violations. */
const ROUTE_COLOURS = COLOURS.filter((colour) => colour !== "#d55e00");

/** Fits the points into the drawing, at one scale for both axes. */
function scaled(points: number[][]): { spots: string[]; height: number } {
  const [across, along] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return { least: sorted[0], span: sorted[sorted.length - 1] - sorted[0] };
  });
  const scale = SIDE / (Math.max(across.span, along.span) || 1);
  const left = MARGIN + (SIDE - scale * across.span) / 2;
  const spots = points.map(([x, y]) => {
    return `${(left + scale * (x - across.least)).toFixed(1)},${(MARGIN + scale * (along.least + along.span - y)).toFixed(1)}`;
  });
  return { spots, height: Math.ceil(scale * along.span) + 2 * MARGIN };
}

function drawRoutes({ depot, routes }: Sketch, spots: string[], width: number): Html[] {
  const violatedLast = routes.toSorted((first, second) => Number(!!first.isViolated) - Number(!!second.isViolated));
  return violatedLast.map(({ places, colour, isViolated, staysOut }) => {
    const stops = places.map((place) => spots[place]);
    const legs = [stops[0], ...(staysOut ? [] : [stops.at(-1)])].map(
      (end) => `M${spots[depot]}L${end ?? spots[depot]}`,
    );
    const style = isViolated
      ? html`class="violation" stroke="${ALARM}" stroke-width="${2 * width + 1}" stroke-dasharray="7 4"`
      : html`stroke="${ROUTE_COLOURS[colour % ROUTE_COLOURS.length]}" stroke-width="${width}"`;
    // The legs to the depot are faint, since all routes cross there.
    return html`<g ${style}><path d="${legs.join("")}" opacity="0.35"/><polyline points="${stops.join(" ")}"/></g>\n`;
  });
}

/** The verdict's first line is the heading, and the others are violations. */
export function drawSolution(graph: TsplibGraph, source: Source, verdict: string[], sketch?: Sketch): string {
  const { points, areEstimated } = positionsOf(graph, source);
  const { spots, height } = scaled(points);
  const width = Number(Math.max(0.3, Math.min(1.6, 30 / Math.sqrt(points.length))).toFixed(1));
  const listed =
    verdict.length > MOST_LINES
      ? [...verdict.slice(0, MOST_LINES - 1), `and ${verdict.length - MOST_LINES + 1} more`]
      : verdict;
  const caption = listed.map((text, line) => {
    const note = line === 0 && areEstimated ? " (positions are estimated from the distances)" : "";
    return html`<text x="${MARGIN}" y="${height + (line + 0.5) * LINE_HEIGHT}" fill="${line === 0 ? "#222" : ALARM}">${text}${note}</text>\n`;
  });
  const rings = [...new Set(sketch?.faultyPlaces)].map((place) => {
    return html`<circle class="violation" transform="translate(${spots[place]})" r="7" stroke="${ALARM}" stroke-width="2"/>\n`;
  });
  const depot =
    sketch &&
    html`<rect transform="translate(${spots[sketch.depot]})" x="-5" y="-5" width="10" height="10" fill="#222"/>`;
  const size = [SIDE + 2 * MARGIN, height + listed.length * LINE_HEIGHT];
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${size.join(" ")}"
font-family="sans-serif" font-size="13" fill="none" stroke-linejoin="round">
<rect width="100%" height="100%" fill="#fff"/>
${sketch ? drawRoutes(sketch, spots, width) : ""}<path d="${spots.map((spot) => `M${spot}h0`).join("")}" stroke="#444" stroke-width="${3 * width}" stroke-linecap="round"/>
${rings}${depot ?? ""}
${caption}</svg>
`.markup;
}
