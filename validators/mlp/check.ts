import { quote } from "../../common/basics/errors.ts";
import { type LatencyFile, MLP_ROUNDING, mlp } from "../../common/formats/routing/mlp.ts";
import type { WrittenTour } from "../../common/formats/routing/tour-lines.ts";
import type { Validator, Verdict } from "../check-stream.ts";
import { picturesOf } from "../picture/simple-routes.ts";
import type { Driving } from "../route-tally.ts";
import { tsplibDistance } from "../tsplib-distance.ts";

/** Going round in the tour's direction from the instance's start. */
function fromStart(file: LatencyFile, tour: number[]): number[] {
  const start = Math.max(0, tour.indexOf(file.startIndex));
  return [...tour.slice(start), ...tour.slice(0, start)];
}

function nodeAt({ ids, names }: LatencyFile, place: number): string {
  return `node ${ids[place]}${names?.[place] ? ` (${quote(names[place])})` : ""}`;
}

/** The sum of the arrival times, or why there is none. */
function latency(file: LatencyFile, { rounding, isOpen }: Driving, tour: number[]): number | string {
  const walk = fromStart(file, tour);
  if (!isOpen) walk.push(file.startIndex);
  let time = 0;
  let total = 0;
  for (let step = 1; step < walk.length; step++) {
    if (walk[step - 1] !== walk[step]) time += tsplibDistance(file, rounding, walk[step - 1], walk[step]);
    if (time === Infinity)
      return `the tour goes from ${nodeAt(file, walk[step - 1])} to ${nodeAt(file, walk[step])}, where there is no road`;
    total += time;
  }
  return total;
}

function checkTour(file: LatencyFile, driving: Driving, { visits, isCutOff }: WrittenTour): Verdict {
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
    if (count === 0) violations.push(`${nodeAt(file, index)} is not visited`);
    if (count > 1) violations.push(`${nodeAt(file, index)} is visited ${count} times`);
  }
  const sketch = {
    depot: file.startIndex,
    routes: [
      { places: fromStart(file, tour).filter((place) => place !== file.startIndex), colour: 0, label: "the tour" },
    ],
    isOpen: driving.isOpen,
    faultyPlaces: [...visitCounts.keys()].filter((index) => visitCounts[index] !== 1),
  };
  const cost = violations.length === 0 ? latency(file, driving, tour) : null;
  if (typeof cost === "string") violations.push(cost);
  return { cost: typeof cost === "number" ? cost : null, violations, ...picturesOf(file, driving.rounding, sketch) };
}

export const validator: Validator<typeof mlp> = {
  problem: mlp,
  stopCount: ({ data }) => data.ids.length,
  subject: "a minimum latency tour",
  check: (tour, { data, options: { rounding = MLP_ROUNDING, path } }) =>
    checkTour(data, { rounding, isOpen: path }, tour),
};
