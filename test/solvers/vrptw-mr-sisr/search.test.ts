import fc from "fast-check";
import { expect, test } from "vitest";
import { contractPaths } from "../../../common/routing/contraction.ts";
import { feasibleCost, isRouteFeasible } from "../../../common/routing/instance.ts";
import { Random } from "../../../common/search/random.ts";
import { competition } from "../../../solvers/vrptw-mr-sisr/competition/search.ts";
import { proveInfeasible } from "../../../solvers/vrptw-mr-sisr/infeasibility.ts";
import { solver } from "../../../solvers/vrptw-mr-sisr/solver.ts";
import { randomRoutes } from "../../support/instances.ts";
import { bruteForce, solve } from "../../support/searching.ts";
import { anyTimedInstance, timedInstanceOf, warpOf, windowsText } from "../../support/windows.ts";

const search = (instance, options) => solve(competition, instance, { problem: solver, ...options });
const ALWAYS = [0, 1000];
const onLine = (...places) => places.map((x) => [x, 0]);

test.each(solver.miningModes)(
  "with mining %s, tiny instances get their optimum, or nothing if there is none",
  (mining) => {
    let solved = 0;
    fc.assert(
      fc.property(anyTimedInstance(2, 7), ({ instance, seed }) => {
        const optimum = bruteForce(instance);
        const isSolvable = optimum < Infinity;
        const { cost } = search(instance, {
          seed,
          mining,
          work: isSolvable ? 300 : 5,
          target: isSolvable ? optimum : 0,
        });
        expect(cost).toBeCloseTo(optimum, 3);
        solved += Number(isSolvable);
      }),
      { numRuns: 60 },
    );
    expect(solved).toBeGreaterThan(15);
  },
);

test("with vehicles first, tiny instances get the fewest routes, and the least distance for those", () => {
  fc.assert(
    fc.property(anyTimedInstance(3, 6, { objective: "vehicles", vehicles: undefined }), ({ instance, seed }) => {
      const optima = [1, 2, 3, 4, 5, 6].map((vehicles) => bruteForce({ ...instance, vehicles }));
      const fewest = 1 + optima.findIndex((cost) => cost < Infinity);
      fc.pre(fewest > 0);
      const { cost, solution } = search(instance, { seed, work: 25 });
      expect(solution).toHaveLength(fewest);
      expect(cost).toBeCloseTo(optima[fewest - 1], 3);
    }),
    { numRuns: 15 },
  );
});

test.each([
  ["no customers", { points: onLine(0), windows: [ALWAYS] }, 0],
  ["one customer, after a wait", { points: onLine(0, 5), windows: [ALWAYS, [900, 900]] }, 10],
  ["everyone at the depot, at one moment", { points: onLine(0, 0, 0, 0), windows: Array(4).fill([7, 7]) }, 0],
  [
    "windows that force a zigzag",
    { points: onLine(0, 10, 20, 30), windows: [ALWAYS, [50, 50], [60, 60], [30, 30]] },
    80,
  ],
  [
    "tenths that add up to a window's end exactly",
    { points: onLine(0, 0.125, 0.375), windows: [ALWAYS, [0, 0.1], [0.3, 0.3]], keys: { VEHICLES: 1 } },
    0.6,
  ],
  [
    "seconds since 1970",
    { points: onLine(0, 10, -10), windows: [[1.7e9, 1.8e9], ...Array(2).fill([1.7e9, 1.7e9 + 29])] },
    40,
  ],
  [
    "a customer in reach only by a detour",
    {
      matrix: [
        [0, 1, 90],
        [1, 0, 1],
        [1, 90, 0],
      ],
      windows: [ALWAYS, ALWAYS, [0, 5]],
    },
    3,
  ],
])("solves %s", (_, layout, optimum) => {
  const instance = timedInstanceOf(windowsText(layout));
  expect(proveInfeasible(instance)).toBeUndefined();
  expect(search(instance, { work: 10 }).cost).toBe(optimum);
});

test("a route is feasible just if it has no warp and no overload", () => {
  fc.assert(
    fc.property(anyTimedInstance(1, 8), ({ instance, seed }) => {
      for (const route of randomRoutes(instance, new Random(seed)))
        expect(isRouteFeasible({ ...instance, capacity: Infinity }, route)).toBe(warpOf(instance, route) === 0);
    }),
  );
});

test("expanding contracted routes keeps their cost and their feasibility", () => {
  let feasible = 0;
  fc.assert(
    fc.property(anyTimedInstance(3, 7, { vehicles: undefined }), ({ instance, seed }) => {
      const random = new Random(seed);
      const paths = randomRoutes(instance, random).filter((path) => path.length > 1 && warpOf(instance, path) === 0);
      const { instance: reduced, expand, fixedCost } = contractPaths(instance, paths);
      for (let trial = 0; trial < 10; trial++) {
        const routes = randomRoutes(reduced, random);
        const cost = feasibleCost(instance, expand(routes));
        expect(cost).toBeCloseTo(feasibleCost(reduced, routes) + fixedCost, 6);
        feasible += Number(paths.length > 0 && cost < Infinity);
      }
    }),
    { numRuns: 300 },
  );
  expect(feasible).toBeGreaterThan(100);
});

test("infeasibility is never claimed for an instance that has a solution", () => {
  const proofs = new Set();
  fc.assert(
    fc.property(anyTimedInstance(1, 6), fc.constantFrom(120, 200, 400), (drawn, closing) => {
      drawn.instance.sequencing.due[0] = closing;
      const proof = proveInfeasible(drawn.instance);
      if (proof === undefined) return;
      proofs.add(/cannot be reached|is back|no two/.exec(proof)?.[0]);
      expect(bruteForce(drawn.instance)).toBe(Infinity);
    }),
    { numRuns: 1000 },
  );
  expect([...proofs]).toEqual(expect.arrayContaining(["cannot be reached", "is back", "no two"]));
});
