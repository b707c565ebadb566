import { COLOURS, colourOf } from "../../../common/report/colours.ts";
import { type Html, html } from "../../../common/report/html.ts";

export const ROC_RATES = Array.from({ length: 101 }, (_, percent) => percent / 100);

export interface Curve {
  name: string;
  auroc: number;
  /** At each of the ROC_RATES. */
  sensitivities: number[];
}

const LONGEST_LABEL = 34;
const SIDE = 340;
const MARGIN = 56;
const LINE_HEIGHT = 22;

function shortened(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

function chart(title: string, height: number, parts: Html[]): Html {
  return html`<svg role="img" aria-label="${title}" width="760" height="${height}" viewBox="0 0 760 ${height}">${parts}</svg>`;
}

export function rocChart(curves: Curve[]): Html {
  const x = (rate: number) => (MARGIN + rate * SIDE).toFixed(1);
  const y = (sensitivity: number) => (10 + (1 - sensitivity) * SIDE).toFixed(1);
  const grid = [0, 0.2, 0.4, 0.6, 0.8, 1].map((tick) => {
    return html`<path d="M${x(0)},${y(tick)}H${x(1)}M${x(tick)},${y(0)}V${y(1)}" stroke="#ddd"/>
<text x="${x(tick)}" y="${SIDE + 28}" text-anchor="middle">${tick}</text><text x="${MARGIN - 6}" y="${y(tick - 0.012)}" text-anchor="end">${tick}</text>`;
  });
  const axes = html`<path d="M${x(0)},${y(0)}L${x(1)},${y(1)}" stroke="#999" stroke-dasharray="2 4"/>
<text x="${x(0.5)}" y="${SIDE + 48}" text-anchor="middle">1 − specificity</text>
<text transform="translate(16 ${y(0.5)}) rotate(-90)" text-anchor="middle">sensitivity</text>`;
  const lines = curves.map(({ name, auroc, sensitivities }, index) => {
    const points = sensitivities.map((sensitivity, place) => `L${x(ROC_RATES[place])},${y(sensitivity)}`).join("");
    const legendY = 20 + index * LINE_HEIGHT;
    return html`<path d="M${x(0)},${y(0)}${points}M${x(1.06)},${legendY}h26" fill="none" stroke-width="2"
stroke="${colourOf(index)}" stroke-dasharray="${index < COLOURS.length ? "none" : `${index} 3`}"/>
<text x="${x(1.16)}" y="${legendY + 4}">${name}, AUROC ${(100 * auroc).toFixed(1)}</text>`;
  });
  return chart("ROC curves", Math.max(SIDE + 60, 20 + curves.length * LINE_HEIGHT), [...grid, axes, ...lines]);
}

/** A bar's colour is its group's. */
export function barChart(bars: { name: string; value: number; group: number; note: string }[]): Html {
  const greatest = bars.reduce((most, { value }) => Math.max(most, value), 0) || 1;
  const rows = bars.map(({ name, value, group, note }, index) => {
    const length = (260 * value) / greatest;
    return html`<g transform="translate(280 ${index * LINE_HEIGHT})"><title>${name}</title><text x="-8" y="15" text-anchor="end">${shortened(name)}</text>
<rect y="2" width="${length.toFixed(1)}" height="17" fill="${colourOf(group)}"/><text x="${(length + 6).toFixed(1)}" y="15">${shortened(note)}</text></g>`;
  });
  return chart("Importance of the features", bars.length * LINE_HEIGHT, rows);
}
