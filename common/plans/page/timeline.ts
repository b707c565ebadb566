// A bar for each route, along the hours of the day.

import { type Html, html } from "../../report/html.ts";
import { timeText } from "../amounts.ts";
import type { Day, ShownStep } from "../day.ts";
import { colourOf, totalsOf } from "./routes.ts";

const MOST_TICKS = 7;
/** In minutes. */
const CLOCK_TICKS = [5, 15, 30, 60, 120, 180, 360, 720, 1440];

function tickFor(span: number, clock: Day["clock"]): number {
  const power = 10 ** Math.floor(Math.log10(span / MOST_TICKS));
  const onClock = clock ? CLOCK_TICKS.map((minutes) => (clock === "seconds" ? 60 : 1) * minutes) : [];
  return [...onClock, power, 2 * power, 5 * power].find((tick) => span / tick <= MOST_TICKS) ?? 10 * power;
}

export function drawTimeline({ routes, clock }: Day): Html | string {
  const totals = routes.map(totalsOf);
  const first = totals.reduce((least, { begins = Infinity }) => Math.min(least, begins), Infinity);
  const last = totals.reduce((most, { ends = -Infinity }) => Math.max(most, ends), -Infinity);
  if (!(last > first && last < Infinity)) return "";
  const tick = tickFor(last - first, clock);
  const from = tick * Math.floor(first / tick);
  const ticks = Math.ceil((last - from) / tick);
  const percent = (time: number) => Number(((100 * (time - from)) / (ticks * tick)).toFixed(2));
  const bar = (begins = 0, ends = 0, top = 0) =>
    ends > begins ? `M${percent(begins)},${top}H${percent(ends)}V${10 - top}H${percent(begins)}z` : "";
  const bars = (kind: string, steps: ShownStep[], barOf: (step: ShownStep) => string) =>
    html`<path class="${kind}" d="${steps.map(barOf).join("")}"/>`;
  const work = ({ start, departure }: ShownStep) => bar(start, departure);
  const rows = routes.map(({ vehicle, steps }, index) => {
    const { begins = 0, ends = 0 } = totals[index];
    return html`<div data-route="${index}" style="--colour:${colourOf(index)}"><a href="#sheet-${index}">${vehicle}</a><svg viewBox="0 0 100 10" preserveAspectRatio="none"><title>${timeText(begins, clock)} to ${timeText(ends, clock)}</title><path class="driving" d="${bar(begins, ends, 3)}"/>${[
      bars("waiting", steps, ({ arrival, start }) => bar(arrival, start, 3)),
      bars(
        "serving",
        steps.filter(({ step }) => step !== "break"),
        work,
      ),
      bars(
        "resting",
        steps.filter(({ step }) => step === "break"),
        work,
      ),
    ]}</svg></div>\n`;
  });
  const labels = Array.from(
    { length: ticks },
    (_, index) => html`<span>${timeText(from + index * tick, clock)}</span>`,
  );
  return html`<figure class="timeline" style="--ticks:${ticks}"><div class="rows"><div class="axis"><span></span><div>${labels}</div></div>${rows}</div>
<figcaption><i class="serving"></i> at a stop <i class="driving"></i> driving <i class="waiting"></i> waiting <i class="resting"></i> break</figcaption></figure>`;
}
