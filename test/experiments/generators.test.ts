import { expect, test } from "vitest";
import { resolveParameters } from "../../common/search/parameters.ts";
import { Random } from "../../common/search/random.ts";
import { readInstance, solve, validate } from "../../dist/library.mjs";
import { generator as cvrp } from "../../solvers/cvrp-mdm-hgs/generator.ts";
import { generator as hfvrp } from "../../solvers/hfvrp-mr-msils/generator.ts";
import { generator as mlp } from "../../solvers/mlp-mr-gils/generator.ts";
import { generator as vrptw } from "../../solvers/vrptw-mr-sisr/generator.ts";
import { minereduce } from "../support/experiments.ts";

function generated(problem, size, seed, ...settings) {
  const generator = { cvrp, hfvrp, vrptw, mlp }[problem];
  const lines = generator.lines(
    size,
    resolveParameters(
      generator.parameters,
      settings.map((text) => text.split("=")),
    ),
    new Random(seed),
  );
  return readInstance(problem, { content: [...lines].join("\n") });
}

test.each(["cvrp", "hfvrp", "vrptw", "mlp"])(
  "%s instances of any size have solutions, and depend on the seed alone",
  async (problem) => {
    for (const size of [1, 2, 80]) {
      const instance = generated(problem, size, size, ...(problem === "hfvrp" ? ["variant=4"] : []));
      expect(instance.data.ids).toHaveLength(size);
      expect(validate(instance, await solve(instance, { workLimit: 2 })).violations).toEqual([]);
    }
    const [first, again, other] = [1, 1, 2].map(
      (seed) => minereduce("generate", problem, "--size", 30, "--seed", seed).stdout,
    );
    expect([first === again, first === other]).toEqual([true, false]);
  },
);

test.each([
  [1, 1, 1],
  [2, 1, 10],
  [3, 5, 10],
  [4, 1, 100],
  [5, 50, 100],
  [6, 1, 100],
  [7, 1, 100],
])("demands of kind %i run from %i to %i", (kind, least, most) => {
  const { demands, capacity } = generated("cvrp", 3001, 1, `demands=${kind}`, "layout=1", "routeSize=20").data;
  expect([Math.min(...demands.slice(1)), Math.max(...demands)]).toEqual([least, most]);
  expect(capacity).toBe(Math.ceil((20 * demands.reduce((sum, demand) => sum + demand)) / 3000));
});

test.each(["layout=4", "layout=5", "layout=6", "layout=7", "noise=1", "forbidden=0.7"])(
  "a map with %s is solved, and no forbidden arc is used",
  async (setting) => {
    const instance = generated("cvrp", 100, 3, setting);
    const solution = await solve(instance, { workLimit: 20 });
    expect(validate(instance, solution).violations).toEqual([]);
    expect(solution.cost).toBeLessThan(1e9);
  },
);

test("clustered customers are distinct, and crowd into fewer cells than random ones", () => {
  const [random, clustered] = [1, 2].map(
    (layout) => generated("cvrp", 1000, 3, `layout=${layout}`, "depot=1").data.points,
  );
  const cellsOf = (points, side) =>
    new Set(points.map((point) => `${point.map((value) => Math.floor(value / side))}`)).size;
  expect([clustered[0], cellsOf(clustered, 1)]).toEqual([[500, 500], 1000]);
  expect(cellsOf(clustered, 50)).toBeLessThan(0.7 * cellsOf(random, 50));
});
