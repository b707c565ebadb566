import { expect, test } from "vitest";
import { createInstance, solve, UserError, validate } from "../../dist/library.mjs";

const coordinates = [
  [0, 0],
  [3, 4],
  [6, 8],
];
const demands = [0, 2, 2];
const CVRP = { coordinates, demands, capacity: 5 };

test.each([
  ["cvrp", CVRP, 20],
  [
    "cvrp",
    {
      distances: [
        [0, 1, null],
        [9, 0, 2],
        [4, 9, 0],
      ],
      demands,
      capacity: 5,
    },
    7,
  ],
  [
    "cvrp",
    {
      degrees: [
        [0, 0],
        [1, 0],
      ],
      demands: [0, 1],
      capacity: 1,
    },
    222390,
  ],
  ["hfvrp", { coordinates, demands, types: [{ capacity: 2 }, { capacity: 4, fixedCost: 3 }] }, 23],
  ["vrptw", { ...CVRP, ready: [0, 0, 0], due: [Infinity, 5, 10], service: [0, 1, 0] }, 30],
  ["mlp", { coordinates }, 35],
  ["mwvcp", { weights: [2, 1], edges: [[1, 2]] }, 1],
  [
    "cflp",
    {
      capacities: [9, 9],
      fixedCosts: [1, 2.5],
      demands: [1, 2],
      unitCosts: [
        [1, 2],
        [1, 3],
      ],
      incompatible: [[1, 2]],
    },
    7.5,
  ],
])("%s from arrays, case %#, is solved and validated", async (problem, arrays, cost) => {
  const instance = createInstance(problem, arrays);
  const best = await solve(instance, { workLimit: 10 });
  expect(validate(instance, best)).toEqual({ feasible: true, cost, violations: [] });
});

test.each([
  ["cvrp", { coordinates, demands }, "capacity must be a number of at least 0, not undefined"],
  ["cvrp", { ...CVRP, capcity: 5 }, "did you mean capacity?"],
  ["cvrp", { ...CVRP, demands: [0, 2] }, "demands must have 3 entries, not 2"],
  ["cvrp", { ...CVRP, demands: [0, "2", 2] }, 'demands[1] must be a number from 0 to 10000000000, not the text "2"'],
  ["cvrp", { ...CVRP, demands: [1, 2, 2] }, "demands[0] is the depot's"],
  [
    "mlp",
    {
      coordinates: [
        [0, 0],
        [Number.NaN, 1],
      ],
    },
    "coordinates[1][0] must be a number",
  ],
  ["mlp", { degrees: [[139, 35]] }, "latitude comes first"],
  ["mlp", { distances: [[0, 1], [1]] }, "distances[1] must have 2 entries"],
  ["mlp", undefined, "the instance must be an object"],
  ["hfvrp", { coordinates, demands, types: [{ count: 1 }] }, "types[0].capacity must be"],
  ["vrptw", { ...CVRP, ready: [0, 0, 0] }, "due must be a list"],
  ["mwvcp", { weights: [2, 1], edges: [[0, 1]] }, "edges[0][0] must be an integer from 1 to 2, not 0"],
  ["cflp", { capacities: [1.5], fixedCosts: [1], demands: [1], unitCosts: [[1]] }, "capacities[0] must be an integer"],
])("%s from bad arrays, case %#, is refused", (problem, arrays, message) => {
  expect(() => createInstance(problem, arrays)).toThrow(UserError);
  expect(() => createInstance(problem, arrays)).toThrow(message);
});

test("an instance that is changed by hand is checked again, and so is a solution's form", async () => {
  const instance = createInstance("cvrp", CVRP);
  for (const change of [{ capacity: undefined }, { demands: [0, Number.NaN, 9] }, { points: [] }, { depotIndex: 7 }]) {
    const changed = { ...instance, data: { ...instance.data, ...change } };
    expect(() => validate(changed, { routes: [[1, 2]] })).toThrow(Object.keys(change)[0]);
    await expect(solve(changed, { workLimit: 1 })).rejects.toThrow(UserError);
  }
  for (const solution of [{}, { routes: [1, 2] }, null]) expect(() => validate(instance, solution)).toThrow(UserError);
  expect(validate(createInstance("cvrp", CVRP, { open: true }), { routes: [[1, 2]] }).cost).toBe(10);
  expect(() => createInstance("cvrp", CVRP, { capacity: 1 })).toThrow("is for reading a file");
});
