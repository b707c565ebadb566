// What every picture has around its figure: a title, the verdict and a legend.

import { type Html, html } from "../../common/report/html.ts";

export interface LegendEntry {
  /** Drawn around the origin, within 20 by 12. */
  mark: Html;
  text: string;
}

export interface Figure {
  /** Within WIDTH by `height`. */
  body: Html;
  height: number;
  legend: LegendEntry[];
}

export const WIDTH = 720;
export const MARGIN = 20;
export const INK = "#222";
export const ALARM = "#e00000";
/** Of a character, at most, in ems. */
export const CHARACTER_WIDTH = 0.6;
const FONT_SIZE = 13;
const LINE_HEIGHT = 19;
const MOST_VERDICT_LINES = 8;

export function shortened(text: string, length: number): string {
  const characters = [...text.replace(/\s+/g, " ")];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : characters.join("");
}

export function lineMark(colour: string, dashes = "none"): Html {
  return html`<path d="M-10,0h20" stroke="${colour}" stroke-width="3" stroke-dasharray="${dashes}"/>`;
}

function drawLegend(legend: LegendEntry[]): { body: Html[]; height: number } {
  const columnWidth = (WIDTH - 2 * MARGIN) / 2;
  const rows = Math.ceil(legend.length / 2);
  const body = legend.map(({ mark, text }, index) => {
    const corner = [MARGIN + 10 + columnWidth * Math.floor(index / rows), LINE_HEIGHT * ((index % rows) + 0.5)];
    return html`<g transform="translate(${corner.join()})">${mark}<text x="16" y="4" fill="${INK}">${shortened(text, 46)}</text></g>\n`;
  });
  return { body, height: rows * LINE_HEIGHT + MARGIN / 2 };
}

/** The verdict's first line is the heading, and the others are violations. */
export function drawPage(title: string, verdict: string[], figure?: Figure): string {
  const omitted = verdict.length - MOST_VERDICT_LINES + 1;
  const listed = omitted > 1 ? [...verdict.slice(0, MOST_VERDICT_LINES - 1), `and ${omitted} more`] : verdict;
  const lines = listed.map((text, line) => {
    const colour = verdict.length > 1 ? ALARM : INK;
    return html`<text x="${MARGIN}" y="${MARGIN + (line + 1.6) * LINE_HEIGHT}" fill="${colour}">${shortened(text, 104)}</text>\n`;
  });
  const figureTop = MARGIN + (listed.length + 1) * LINE_HEIGHT;
  const legendTop = figureTop + (figure?.height ?? 0);
  const legend = drawLegend(figure?.legend ?? []);
  const height = legendTop + legend.height;
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"
font-family="sans-serif" font-size="${FONT_SIZE}" fill="none" stroke-linejoin="round">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${MARGIN}" y="${MARGIN + 8}" font-size="15" font-weight="bold" fill="${INK}">${shortened(title, 76)}</text>
${lines}<g transform="translate(0,${figureTop})">${figure?.body ?? ""}</g>
<g class="legend" transform="translate(0,${legendTop})">${legend.body}</g>
</svg>
`.markup;
}
