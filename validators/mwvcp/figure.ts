import { forceLink, forceManyBody, forceSimulation, forceX, forceY, type SimulationNodeDatum } from "d3-force";
import type { VertexIds } from "../../common/formats/graphs/vertex-ids.ts";
import { colourOf } from "../../common/report/colours.ts";
import { html } from "../../common/report/html.ts";
import { drawNames, fitted, MOST_NAMED } from "../picture/canvas.ts";
import { ALARM, type Figure, lineMark } from "../picture/page.ts";

export const MOST_DRAWN = { vertices: 1000, edges: 20_000 };
const LAYOUT_STEPS = 300;
/** Keeps the graph's separate parts together. */
const GRAVITY = 0.03;

function laidOut(size: number, edges: number[][]): number[][] {
  const nodes: SimulationNodeDatum[] = Array.from({ length: size }, () => ({}));
  forceSimulation(nodes)
    .force("edges", forceLink(edges.map(([source, target]) => ({ source, target }))))
    .force("apart", forceManyBody())
    .force("across", forceX().strength(GRAVITY))
    .force("along", forceY().strength(GRAVITY))
    .stop()
    .tick(LAYOUT_STEPS);
  return nodes.map(({ x = 0, y = 0 }) => [x, y]);
}

export function coverFigure(ids: VertexIds, edges: number[][], isChosen: Uint8Array): Figure {
  const { spots, height } = fitted(laidOut(ids.size, edges));
  const radius = ids.size <= MOST_NAMED ? 5 : 3;
  const mark = (chosen: number) =>
    html`<circle r="${radius}" fill="${chosen ? colourOf(0) : "#fff"}" stroke="${colourOf(0)}"/>`;
  const isCovered = ([from, to]: number[]) => isChosen[from] + isChosen[to] > 0;
  const pathOf = (some: number[][]) =>
    some.map(([from, to]) => `M${spots[from]}${from === to ? "a7,7 0 1 1 1,0" : `L${spots[to]}`}`).join("");
  const uncovered = edges.filter((edge) => !isCovered(edge));
  const chosenCount = isChosen.reduce((count, chosen) => count + chosen, 0);
  const names =
    ids.size <= MOST_NAMED
      ? drawNames(
          spots,
          spots.map((_, vertex) => ids.names?.[vertex] ?? String(ids.idOf(vertex))),
        )
      : "";
  const body = html`<path d="${pathOf(edges.filter(isCovered))}" stroke="#aaa" stroke-width="0.8"/>
${uncovered.length > 0 ? html`<path class="violation" d="${pathOf(uncovered)}" stroke="${ALARM}" stroke-width="2"/>` : ""}
${spots.map((spot, vertex) => html`<g class="vertex" transform="translate(${spot.join()})">${mark(isChosen[vertex])}</g>\n`)}${names}`;
  const legend = [
    { mark: mark(1), text: `in the cover: ${chosenCount}` },
    { mark: mark(0), text: `outside it: ${ids.size - chosenCount}` },
    ...(uncovered.length > 0 ? [{ mark: lineMark(ALARM), text: `edges not covered: ${uncovered.length}` }] : []),
  ];
  return { body, height, legend };
}
