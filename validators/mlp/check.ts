import { type LatencyFile, mlp } from "../../common/formats/routing/mlp.ts";
import type { WrittenTour } from "../../common/formats/routing/tour-lines.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { drawSolution } from "../picture/drawing.ts";
import { tsplibDistance } from "../tsplib-distance.ts";

/** Going round in the tour's direction from the instance's start. */
function fromStart(file: LatencyFile, tour: number[]): number[] {
  const start = Math.max(0, tour.indexOf(file.startIndex));
  return [...tour.slice(start), ...tour.slice(0, start)];
}

/** The sum of the arrival times. */
function latency(file: LatencyFile, returnsToStart: boolean, tour: number[]): number {
  const walk = fromStart(file, tour);
  if (returnsToStart) walk.push(file.startIndex);
  let time = 0;
  let total = 0;
  for (let step = 1; step < walk.length; step++) {
    if (walk[step - 1] !== walk[step]) time += tsplibDistance(file, "nearest", walk[step - 1], walk[step]);
    total += time;
  }
  return total;
}

function checkTour(file: LatencyFile, returnsToStart: boolean, { visits, isCutOff }: WrittenTour): Verdict {
  if (isCutOff) return { cost: null, violations: ["the solution is cut off: its TOUR_SECTION does not end with -1"] };
  if (visits.length === 0) return { cost: null, violations: ["the solution is empty"] };
  const indexOf = new Map(file.ids.map((id, index) => [id, index]));
  const visitCounts = file.ids.map(() => 0);
  const violations: string[] = [];
  const tour: number[] = [];
  for (const { id } of visits) {
    const index = indexOf.get(id);
    if (index === undefined) {
      violations.push(`the tour visits unknown node ${id}; the instance has ${file.ids.length} nodes`);
      continue;
    }
    visitCounts[index]++;
    tour.push(index);
  }
  for (const [index, count] of visitCounts.entries()) {
    if (count === 0) violations.push(`node ${file.ids[index]} is not visited`);
    if (count > 1) violations.push(`node ${file.ids[index]} is visited ${count} times`);
  }
  const sketch = {
    depot: file.startIndex,
    routes: [{ places: fromStart(file, tour), colour: 0, staysOut: !returnsToStart }],
    faultyPlaces: [...visitCounts.keys()].filter((index) => visitCounts[index] !== 1),
  };
  return { cost: violations.length === 0 ? latency(file, returnsToStart, tour) : null, violations, sketch };
}

export const validator: Validator<typeof mlp> = {
  problem: mlp,
  subject: "a minimum latency tour",
  check: (tour, { data, options }) => checkTour(data, !options.path, tour),
  draw: drawSolution,
};
