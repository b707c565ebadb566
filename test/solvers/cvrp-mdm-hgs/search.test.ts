import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contractPaths } from "../../../common/routing/contraction.ts";
import { feasibleCost } from "../../../common/routing/instance.ts";
import { Random } from "../../../common/search/random.ts";
import { competition } from "../../../solvers/cvrp-mdm-hgs/competition/search.ts";
import { proveInfeasible } from "../../../solvers/cvrp-mdm-hgs/infeasibility.ts";
import { paper } from "../../../solvers/cvrp-mdm-hgs/paper/search.ts";
import { anyInstance, instanceOf, randomRoutes, randomText, vrpText } from "../../support/instances.ts";
import { bruteForce, solve } from "../../support/searching.ts";

const repeated = (count, value) => Array.from({ length: count }, () => value);

const DEGENERATE = [
  ["no customers", { points: [[0, 0]], demands: [0] }, 0],
  [
    "one customer",
    {
      points: [
        [0, 0],
        [3, 4],
      ],
      demands: [0, 10],
    },
    10,
  ],
  ["everyone at the depot", { points: repeated(9, [1, 1]), demands: [0, ...repeated(8, 4)] }, 0],
  ["all customers in one place", { points: [[0, 0], ...repeated(8, [3, 4])], demands: [0, ...repeated(8, 5)] }, 40],
  [
    "no demand and no capacity",
    {
      points: [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
      ],
      demands: [0, 0, 0, 0],
      capacity: 0,
    },
    6,
  ],
  [
    "a vehicle for each customer",
    {
      points: [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
      ],
      demands: [0, 10, 10, 10],
    },
    12,
  ],
  [
    "fractions that just fit",
    {
      points: [
        [0, 0],
        [1, 0],
        [2, 0],
      ],
      demands: [0, 0.1, 0.2],
      capacity: 0.3,
    },
    4,
  ],
  [
    "costs beyond 32 bits",
    {
      points: [
        [-1e9, 0],
        [1e9, 0],
        [1e9, 0],
      ],
      demands: [0, 6, 6],
    },
    8e9,
  ],
  [
    "a customer in reach only by a detour",
    {
      matrix: [
        [0, 1, 90],
        [1, 0, 1],
        [1, 90, 0],
      ],
      demands: [0, 1, 1],
      keys: { DISTANCE: 5 },
    },
    3,
  ],
];

describe.each(
  [
    ["competition", competition, "mdm"],
    ["competition", competition, "off"],
    ["paper", paper, "mdm"],
    ["paper", paper, "off"],
  ].map(([name, preset, mining]) => ({ name, preset, mining })),
)("$name with mining $mining", ({ preset, mining }) => {
  test("reaches the optimum of tiny instances, and offers nothing where there is none", () => {
    fc.assert(
      fc.property(anyInstance(2, 7), ({ instance, seed }) => {
        const optimum = bruteForce(instance);
        const isSolvable = optimum < Infinity;
        const { cost } = solve(preset, instance, {
          seed,
          mining,
          work: isSolvable ? 300 : 10,
          target: isSolvable ? optimum : 0,
        });
        expect(cost).toBeCloseTo(optimum, 3);
      }),
      { numRuns: 80 },
    );
  });

  test.each(DEGENERATE)("solves %s", (_, layout, optimum) => {
    expect(solve(preset, instanceOf(vrpText(layout)), { mining, work: 10 }).cost).toBe(optimum);
  });

  test("fills a fleet that has no room to spare", () => {
    const random = new Random(3);
    const fullLoad = () => {
      const parts = [15 + random.below(15), 15 + random.below(15), 15 + random.below(15)];
      return [...parts, 100 - parts[0] - parts[1] - parts[2]];
    };
    const demands = [0, ...repeated(8).flatMap(fullLoad)];
    const points = demands.map(() => [random.below(100), random.below(100)]);
    const instance = instanceOf(vrpText({ points, demands, capacity: 100, keys: { VEHICLES: 8 } }));
    expect(solve(preset, instance, { mining, work: 3000, target: 1e9 }).solution).toHaveLength(8);
  });

  test("under a work limit, gives the same routes whatever the clock says", () => {
    const instance = instanceOf(randomText({ customers: 60 }));
    const jumpy = new Random(9);
    const [first, second] = [() => 0, () => 1000 * jumpy.fraction()].map((clock) =>
      solve(preset, instance, { mining, work: 30, clock }),
    );
    expect(second.solution).toEqual(first.solution);
  });
});

test("the paper preset mines between restarts and seeds the next ones, unless mining is off", () => {
  const instance = instanceOf(randomText({ customers: 40 }));
  const eventsWith = (mining) => solve(paper, instance, { mining, set: ["restarts=3", "idleIterations=30"] }).events;
  const seeded = (events) => events.filter(({ event }) => event === "iteration").map((restart) => restart.seeded);
  expect(seeded(eventsWith("mdm"))).toEqual([false, true, true]);
  expect(seeded(eventsWith("off"))).toEqual([false, false, false]);
});

test.each(Object.entries({ competition, paper }))(
  "%s shrinks an instance with service times, and ends feasible",
  { tags: "long" },
  (_, preset) => {
    const instance = { ...instanceOf(randomText({ customers: 100 })), serviceTime: 5, durationLimit: 400 };
    const set = preset === paper ? ["restarts=3", "idleIterations=30"] : ["wideSweeps=30"];
    const { cost, events } = solve(preset, instance, { mining: "reduce", work: 700, set });
    const reductions = events.filter(({ event }) => event === "reduce");
    expect(reductions.some(({ sizeBefore, sizeAfter }) => sizeAfter < 0.8 * sizeBefore)).toBe(true);
    expect(cost).toBeLessThan(1.03 * solve(competition, instance, { mining: "off", work: 20 }).cost);
  },
);

test("expanding contracted routes keeps their cost and feasibility, route limits included", () => {
  fc.assert(
    fc.property(anyInstance(2, 12), ({ instance, seed }) => {
      const random = new Random(seed);
      const paths = randomRoutes(instance, random).map((route) => route.slice(0, 3));
      const { instance: reduced, expand, fixedCost } = contractPaths(instance, paths);
      const routes = randomRoutes(reduced, random);
      expect(feasibleCost(instance, expand(routes))).toBeCloseTo(feasibleCost(reduced, routes) + fixedCost, 6);
    }),
    { numRuns: 300 },
  );
});

test("infeasibility is never claimed for an instance that has a solution", () => {
  let proofs = 0;
  fc.assert(
    fc.property(
      anyInstance(1, 6),
      fc.integer({ min: 5, max: 14 }),
      fc.integer({ min: 40, max: 300 }),
      (drawn, capacity, durationLimit) => {
        const instance = { ...drawn.instance, capacity, durationLimit };
        if (proveInfeasible(instance) === undefined) return;
        proofs++;
        expect(bruteForce(instance)).toBe(Infinity);
      },
    ),
    { numRuns: 500 },
  );
  expect(proofs).toBeGreaterThan(100);
});
