import fc from "fast-check";
import { expect, test } from "vitest";
import { fastDistance, tsplibMetric } from "../../../common/routing/metric.ts";
import { findNeighbours } from "../../../common/routing/neighbours.ts";
import { Budget } from "../../../common/search/budget.ts";
import { completed } from "../../../common/search/steps.ts";
import { tsplibDistance } from "../../../validators/tsplib-distance.ts";
import { fileOf, instanceOf, randomText, vrpText } from "../../support/instances.ts";
import { sorted } from "../../support/searching.ts";

const KNOWN_DISTANCES = [
  ["EUC_2D", [0, 0], [1.5, 2], 3],
  ["CEIL_2D", [0, 0], [1, 1], 2],
  ["MAN_2D", [0, 0], [-3, 4.4], 7],
  ["MAX_2D", [0, 0], [-3, 4.4], 4],
  ["ATT", [0, 0], [30, 40], 16],
  // One degree and thirty minutes along the equator, from the west of Greenwich: 1.5 × 111.32 km, plus 1, cut off.
  ["GEO", [0, -0.3], [0, 1], 167],
  ["EUC_3D", [0, 0, 0], [2, 3, 6], 7],
  ["MAN_3D", [0, 0, 0], [2, 3, 6], 11],
  ["MAX_3D", [0, 0, 0], [2, 3, 6], 6],
  ["XRAY1", [5, 0, 0], [355, 3, 6], 1000],
  ["XRAY2", [5, 0, 0], [355, 3, 6], 800],
];

function bothDistances(type, points, rounding) {
  const file = fileOf(vrpText({ type, points, demands: [0, 1] }));
  return [fastDistance(tsplibMetric(file, rounding, [0, 1]))(0, 1), tsplibDistance(file, rounding, 0, 1)];
}

test.each(KNOWN_DISTANCES)(
  "%s is the same in the specification, the solver and the validator",
  (type, from, to, expected) => {
    expect(bothDistances(type, [from, to], "nearest")).toEqual([expected, expected]);
    const point = fc.array(
      fc.integer({ min: -9000, max: 9000 }).map((value) => value / 100),
      { minLength: from.length, maxLength: from.length },
    );
    fc.assert(
      fc.property(point, point, fc.constantFrom("nearest", "none"), (first, second, rounding) => {
        const [solvers, validators] = bothDistances(type, [first, second], rounding);
        expect(solvers).toBe(validators);
      }),
    );
  },
);

test.each([
  ["every pair", { customers: 40 }],
  ["a spatial index", { customers: 1300 }],
  ["a spatial index over shared places", { customers: 1300, side: 3 }],
  ["an asymmetric matrix", { customers: 40, asymmetric: true }],
])("neighbours found by %s are the nearest customers, in order", (_, options) => {
  const { metric } = instanceOf(randomText(options), "none");
  const { width, customers } = completed(findNeighbours(metric, 12, new Budget({})));
  for (let customer = 1; customer < metric.size; customer++) {
    const gap = (other) => Math.min(metric.distance(customer, other), metric.distance(other, customer));
    const others = [...Array(metric.size).keys()].filter((node) => node !== 0 && node !== customer);
    const found = [...customers.subarray(customer * width, (customer + 1) * width)];
    expect(found.map(gap)).toEqual(sorted(others.map(gap)).slice(0, 12));
    expect(new Set([0, customer, ...found]).size).toBe(14);
  }
});
