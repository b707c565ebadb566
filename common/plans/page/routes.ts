// What the parts of a page all say of a route.

import type { LeftOutTask } from "../../formats/vrp/plan-parts.ts";
import { isVisit, type ShownRoute } from "../day.ts";

/** Turning by the golden angle keeps the hues of any number of routes apart. All are dark enough for white numbers. */
export function colourOf(index: number): string {
  return `oklch(${[0.52, 0.57, 0.47][index % 3]} 0.15 ${((255 + 137.508 * index) % 360).toFixed(1)})`;
}

export function totalsOf({ steps }: ShownRoute) {
  const [begins, ends] = [steps[0]?.arrival, steps.at(-1)?.departure];
  const duration = begins === undefined || ends === undefined ? undefined : ends - begins;
  return { stops: steps.filter(isVisit).length, distance: steps.at(-1)?.distance, begins, ends, duration };
}

export function stopName({ name, id, customer }: Partial<LeftOutTask>): string {
  return name || id || (customer === undefined ? "" : `Stop ${customer}`);
}
