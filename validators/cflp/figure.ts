import { colourOf } from "../../common/report/colours.ts";
import { html } from "../../common/report/html.ts";
import { ALARM, type Figure, INK, MARGIN, WIDTH } from "../picture/page.ts";

const ROW_HEIGHT = 17;
/** More open facilities than this stand in two columns, and more than twice as many in three. */
const SHORTEST_COLUMN = 20;
const NAME_WIDTH = 72;
const AMOUNT_WIDTH = 84;
const SPARE_COLOUR = "#ddd";

const swatch = (colour: string) => html`<rect x="-10" y="-6" width="20" height="12" fill="${colour}"/>`;

/** A bar for each open facility. `conflicted` are those that supply incompatible customers. */
export function loadFigure(load: number[], capacity: ArrayLike<number>, conflicted: Set<number>): Figure {
  const open = [...load.keys()].filter((facility) => load[facility] > 0);
  const columns = Math.max(1, Math.min(3, Math.ceil(open.length / SHORTEST_COLUMN)));
  const rows = Math.ceil(open.length / columns);
  const columnWidth = (WIDTH - 2 * MARGIN) / columns;
  const largest = open.reduce((most, facility) => Math.max(most, load[facility], capacity[facility]), 1);
  const lengthOf = (amount: number) => ((amount / largest) * (columnWidth - NAME_WIDTH - AMOUNT_WIDTH)).toFixed(1);
  const isViolated = (facility: number) => load[facility] > capacity[facility] || conflicted.has(facility);
  const bars = open.map((facility, index) => {
    const corner = [
      MARGIN + Math.round(columnWidth * Math.floor(index / rows)) + NAME_WIDTH,
      MARGIN / 2 + ROW_HEIGHT * (index % rows),
    ];
    const style = isViolated(facility) ? html`class="violation" fill="${ALARM}"` : html`fill="${colourOf(0)}"`;
    return html`<g class="facility" transform="translate(${corner.join()})" font-size="11" fill="${INK}"><text x="-5" y="10" text-anchor="end">facility ${facility + 1}</text>
<rect width="${lengthOf(capacity[facility])}" height="12" fill="${SPARE_COLOUR}"/><rect y="2" width="${lengthOf(load[facility])}" height="8" ${style}/>
<text x="${lengthOf(Math.max(load[facility], capacity[facility]))}" dx="4" y="10">${load[facility]} of ${capacity[facility]}</text></g>\n`;
  });
  const legend = [
    { mark: swatch(colourOf(0)), text: `load of each open facility: ${open.length} of ${load.length}` },
    { mark: swatch(SPARE_COLOUR), text: "its capacity" },
    ...(open.some(isViolated) ? [{ mark: swatch(ALARM), text: "overloaded, or with incompatible customers" }] : []),
  ];
  return { body: html`${bars}`, height: rows * ROW_HEIGHT + MARGIN, legend };
}
