// Points of a plane as spots of a figure, and their names beside them.

import { type Html, html } from "../../common/report/html.ts";
import { CHARACTER_WIDTH, INK, MARGIN, shortened, WIDTH } from "./page.ts";

/** With more spots than this, their names would hide the picture. */
export const MOST_NAMED = 60;
const PADDING = 2 * MARGIN;
const SIDE = WIDTH - 2 * PADDING;
const NAME_SIZE = 11;
const NAME_GAP = 7;

/** Fits the points into a figure, at one scale for both axes. */
export function fitted(points: number[][]): { spots: number[][]; scale: number; height: number } {
  const [across, along] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return { least: sorted[0], span: sorted[sorted.length - 1] - sorted[0] || 0 };
  });
  const scale = SIDE / (Math.max(across.span, along.span) || 1);
  const left = PADDING + (SIDE - scale * across.span) / 2;
  const spots = points.map(([x, y]) =>
    [left + scale * (x - across.least), MARGIN + scale * (along.least + along.span - y)].map((value) =>
      Number(value.toFixed(1)),
    ),
  );
  return { spots, scale, height: Math.ceil(scale * along.span) + 2 * MARGIN };
}

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

function overlap(one: Box, other: Box): number {
  const across = Math.min(one.left + one.width, other.left + other.width) - Math.max(one.left, other.left);
  const along = Math.min(one.top + one.height, other.top + other.height) - Math.max(one.top, other.top);
  return Math.max(0, across) * Math.max(0, along);
}

/** Each name goes on the side of its spot where it hides least. */
export function drawNames(spots: number[][], names: string[]): Html[] {
  const taken: Box[] = spots.map(([x, y]) => ({ left: x - 4, top: y - 4, width: 8, height: 8 }));
  return spots.map(([x, y], index) => {
    const text = shortened(names[index], 24);
    const size = { width: CHARACTER_WIDTH * NAME_SIZE * text.length, height: NAME_SIZE };
    const sides = [
      { left: x + NAME_GAP, top: y - NAME_SIZE / 2, anchor: "start", at: x + NAME_GAP },
      { left: x - NAME_GAP - size.width, top: y - NAME_SIZE / 2, anchor: "end", at: x - NAME_GAP },
      { left: x - size.width / 2, top: y - NAME_GAP - NAME_SIZE, anchor: "middle", at: x },
      { left: x - size.width / 2, top: y + NAME_GAP, anchor: "middle", at: x },
    ]
      .map((side) => ({ ...side, ...size }))
      .filter(({ left, width }) => left >= 0 && left + width <= WIDTH);
    const hidden = sides.map((side) => taken.reduce((sum, box) => sum + overlap(side, box), 0));
    const side = sides[hidden.indexOf(Math.min(...hidden))];
    taken.push(side);
    return html`<text class="name" x="${side.at.toFixed(1)}" y="${(side.top + 0.8 * NAME_SIZE).toFixed(1)}" text-anchor="${side.anchor}" font-size="${NAME_SIZE}" fill="${INK}" stroke="#fff" stroke-width="2.5" paint-order="stroke">${text}</text>\n`;
  });
}
