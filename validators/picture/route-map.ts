import type { TsplibGraph } from "../../common/formats/routing/tsplib-graph.ts";
import type { Source } from "../../common/formats/text/source.ts";
import { positionsOf } from "../../common/plans/positions.ts";
import { COLOURS } from "../../common/report/colours.ts";
import { type Html, html } from "../../common/report/html.ts";
import { drawNames, fitted, MOST_NAMED } from "./canvas.ts";
import { ALARM, type Figure, INK, type LegendEntry, lineMark, MARGIN, WIDTH } from "./page.ts";

interface Ends {
  start?: number;
  end?: number;
}

/** Nodes are given by their places in the instance file. */
export interface Sketch {
  /** With a list, each route has its own `ends`, of which it may lack either. */
  depot: number | number[];
  routes: {
    places: number[];
    ends?: Ends;
    colour: number;
    label: string;
    number?: number;
    vehicle?: string;
    isViolated?: boolean;
  }[];
  /** Those that are missed, repeated or reached late; one may be listed several times. */
  faultyPlaces: number[];
  isOpen: boolean;
  /** What the colours stand for, where that is not a route each. */
  colourLabels?: string[];
}

/** Vermilion would pass for the colour of violations. */
const ROUTE_COLOURS = [...COLOURS.filter((colour) => colour !== "#d55e00"), "#882255", "#999933", "#332288", "#8c6d31"];
const SCALE_BAR_HEIGHT = 24;
const DEPOT_MARK = html`<rect x="-5" y="-5" width="10" height="10" fill="${INK}"/>`;

const colourOf = (index: number) => ROUTE_COLOURS[index % ROUTE_COLOURS.length];

/** Halfway along a leg, to show which way a route runs. */
function drawArrow([fromX, fromY]: number[], [toX, toY]: number[]): Html {
  const angle = (180 * Math.atan2(toY - fromY, toX - fromX)) / Math.PI;
  const middle = [(fromX + toX) / 2, (fromY + toY) / 2].map((value) => value.toFixed(1));
  return html`<path d="M-5,-4L2,0L-5,4" transform="translate(${middle.join()}) rotate(${angle.toFixed(0)})" stroke-dasharray="none"/>`;
}

function drawRoutes({ depot, routes, isOpen }: Sketch, spots: number[][], width: number): Html[] {
  const isSmall = spots.length <= MOST_NAMED;
  const violatedLast = routes.toSorted((first, second) => Number(!!first.isViolated) - Number(!!second.isViolated));
  const usualEnds: Ends = Array.isArray(depot) ? {} : { start: depot, end: isOpen ? undefined : depot };
  return violatedLast.map(({ places, ends: { start, end } = usualEnds, colour, isViolated }) => {
    const stops = places.map((place) => spots[place]);
    const leg = (from?: number, to?: number[]) => (from === undefined ? "" : `M${spots[from]}L${to ?? spots[from]}`);
    const legs = [leg(start, stops[0]), leg(end, stops.at(-1))];
    const style = isViolated
      ? html`class="violation" stroke="${ALARM}" stroke-width="${2 * width + 1}" stroke-dasharray="7 4"`
      : html`stroke="${colourOf(colour)}" stroke-width="${width}"`;
    const [first, second] = start === undefined ? stops : [spots[start], stops[0]];
    const arrow = isSmall && second ? drawArrow(first, second) : "";
    // The legs to the depot are faint, since all routes cross there.
    return html`<g ${style}><path d="${legs.join("")}" opacity="${isSmall ? 0.6 : 0.35}"/><polyline points="${stops.join(" ")}"/>${arrow}</g>\n`;
  });
}

/** A round length of up to a fifth of the figure's width. */
function drawScaleBar(pixelsPerMetre: number, top: number): Html {
  const most = WIDTH / 5 / pixelsPerMetre;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
  const length = metres * pixelsPerMetre;
  return html`<g transform="translate(${MARGIN},${top})"><path d="M0,0v5h${length.toFixed(1)}v-5" stroke="${INK}"/>
<text x="${(length + 6).toFixed(1)}" y="7" font-size="11" fill="${INK}">${metres >= 1000 ? `${metres / 1000} km` : `${metres} m`}</text></g>`;
}

function legendOf({ routes, faultyPlaces, colourLabels }: Sketch, areEstimated?: boolean): LegendEntry[] {
  const coloured = colourLabels
    ? colourLabels
        .map((label, colour) => ({ label, colour, isViolated: false }))
        .filter(({ colour }) => routes.some((route) => route.colour === colour))
    : routes;
  const entries = coloured.map(({ label, colour, isViolated }) => ({
    mark: isViolated ? lineMark(ALARM, "7 4") : lineMark(colourOf(colour)),
    text: label,
  }));
  const repeating = { mark: lineMark(colourOf(0)), text: `${routes.length} routes; the colours repeat` };
  return [
    { mark: DEPOT_MARK, text: "depot" },
    ...(entries.length <= ROUTE_COLOURS.length ? entries : [repeating]),
    routes.some(({ isViolated }) => isViolated) && { mark: lineMark(ALARM, "7 4"), text: "a route that breaks a rule" },
    faultyPlaces.length > 0 && {
      mark: html`<circle r="6" stroke="${ALARM}" stroke-width="2"/>`,
      text: "missed, repeated or late",
    },
    areEstimated === true && { mark: html``, text: "positions are estimated from the distances" },
  ].filter((entry) => entry !== false);
}

export function routeMap(graph: TsplibGraph, source: Source, sketch: Sketch): Figure {
  const { points, areEstimated, areMetres } = positionsOf(graph, source);
  const { spots, scale, height } = fitted(points);
  const width = Number(Math.max(0.3, Math.min(1.8, 30 / Math.sqrt(points.length))).toFixed(1));
  const rings = [...new Set(sketch.faultyPlaces)].map((place) => {
    return html`<circle class="violation" transform="translate(${spots[place].join()})" r="7" stroke="${ALARM}" stroke-width="2"/>\n`;
  });
  const depots = [sketch.depot].flat().map((place) => {
    return html`<g class="depot" transform="translate(${spots[place].join()})">${DEPOT_MARK}</g>`;
  });
  const names =
    spots.length <= MOST_NAMED
      ? drawNames(
          spots,
          graph.ids.map((id, place) => graph.names?.[place] || String(id)),
        )
      : "";
  const body = html`${drawRoutes(sketch, spots, width)}<path d="${spots.map((spot) => `M${spot}h0`).join("")}" stroke="#444" stroke-width="${(3 * width).toFixed(1)}" stroke-linecap="round"/>
${rings}${depots}
${names}${areMetres ? drawScaleBar(scale, height) : ""}`;
  return { body, height: height + (areMetres ? SCALE_BAR_HEIGHT : 0), legend: legendOf(sketch, areEstimated) };
}
