import type { WrittenTour } from "../../common/formats/tour-lines.ts";
import type { LatencyFile } from "../../common/formats/tsplib-latency.ts";
import type { Verdict } from "../check-stream.ts";
import { tsplibDistance } from "../tsplib-distance.ts";

/** The sum of the arrival times, going round in the tour's direction from the instance's start. */
function latency(file: LatencyFile, returnsToStart: boolean, tour: number[]): number {
  const start = tour.indexOf(file.startIndex);
  const walk = [...tour.slice(start), ...tour.slice(0, start)];
  if (returnsToStart) walk.push(file.startIndex);
  let time = 0;
  let total = 0;
  for (let step = 1; step < walk.length; step++) {
    if (walk[step - 1] !== walk[step]) time += tsplibDistance(file, "nearest", walk[step - 1], walk[step]);
    total += time;
  }
  return total;
}

export function checkTour(file: LatencyFile, returnsToStart: boolean, { visits, isCutOff }: WrittenTour): Verdict {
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
  return { cost: violations.length === 0 ? latency(file, returnsToStart, tour) : null, violations };
}
