import { expect, test } from "vitest";
import { Budget } from "../../../common/search/budget.ts";
import { Incumbent } from "../../../common/search/incumbent.ts";
import { Random } from "../../../common/search/random.ts";
import { primalIntegral } from "../../../common/statistics/score.ts";
import { solver as cvrp } from "../../../solvers/cvrp-mdm-hgs/solver.ts";
import { instanceOf, vrpText } from "../../support/instances.ts";

test("the primal integral is the DIMACS controller's", () => {
  const history = [
    { time: 1.26, cost: 27908 },
    { time: 2.514, cost: 27591 },
  ];
  expect(primalIntegral(history, 27591, 5)).toBeCloseTo(2.8081504839, 9);
});

test("the primal integral ignores solutions that are poor or late", () => {
  expect(
    primalIntegral(
      [
        { time: 1, cost: 120 },
        { time: 11, cost: 100 },
      ],
      100,
      10,
    ),
  ).toBeCloseTo(10, 9);
});

test("a budget ends just before its time limit", () => {
  let now = 9.9;
  const budget = new Budget({ seconds: 10 }, () => now);
  expect(budget.exhausted).toBe(false);
  now = 9.99;
  expect([budget.exhausted, budget.stopReason]).toEqual([true, "time limit"]);
});

test("under a work limit, progress does not depend on the clock", () => {
  const budget = new Budget({ seconds: 10, work: 4 }, () => 9);
  budget.spend(1e6);
  expect([budget.progress, budget.work, budget.exhausted]).toEqual([0.25, 1, false]);
});

test("seeds that differ only beyond 64 bits give different numbers, evenly spread", () => {
  const [first, second] = [new Random(2n ** 70n), new Random(2n ** 70n + 1n)];
  expect(first.fraction()).not.toBe(second.fraction());
  const counts = [0, 0, 0];
  for (let draw = 0; draw < 30_000; draw++) counts[first.below(3)]++;
  for (const count of counts) expect(Math.abs(count - 10_000)).toBeLessThan(400);
});

test("the incumbent takes only feasible solutions that are better", () => {
  const matrix = [
    [0, 1, 1, 1],
    [1, 0, 1, 2],
    [1, 1, 0, 1],
    [1, 2, 1, 0],
  ];
  const incumbent = new Incumbent(cvrp, instanceOf(vrpText({ matrix, demands: [0, 5, 5, 5], keys: { VEHICLES: 2 } })));
  const refused = [
    [[1, 2, 3]],
    [[1, 2]],
    [
      [1, 2],
      [2, 3],
    ],
    [[1], [2], [3]],
  ];
  for (const routes of refused) expect(incumbent.consider(routes)).toBe(false);
  const offers = [
    [[1, 3], [2]],
    [[1, 2], [3]],
    [[1], [2, 3]],
  ];
  expect(offers.map((routes) => incumbent.consider(routes))).toEqual([true, true, false]);
  expect([incumbent.solution, incumbent.printedCost]).toEqual([offers[1], "5"]);
});
