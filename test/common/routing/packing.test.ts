import { expect, test } from "vitest";
import { feasibleCost } from "../../../common/routing/instance.ts";
import { packFleet } from "../../../common/routing/packing.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { solver } from "../../../solvers/cvrp-mdm-hgs/solver.ts";
import { solver as hfvrp } from "../../../solvers/hfvrp-mr-msils/solver.ts";
import { read, solved } from "../../support/reading.ts";
import { runOn } from "../../support/searching.ts";

/** Falkenauer's triplets: each vehicle is filled exactly by three customers. */
function triplets(vehicles, seed) {
  const random = new Random(seed);
  const demands = Array.from({ length: vehicles }).flatMap(() => {
    const large = 380 + random.below(111);
    const middle = 250 + random.below((1000 - large) / 2 - 249);
    return [large, middle, 1000 - large - middle];
  });
  const rows = [0, ...demands].map((demand) => [random.below(100), random.below(100), demand].join());
  return ["x,y,demand", ...rows].join("\n");
}

test.each([10, 20, 80])("%d vehicles are packed with no room to spare", (vehicles) => {
  for (const seed of [1, 2, 3]) {
    const instance = solver.createInstance(read("cvrp", triplets(vehicles, seed), { capacity: 1000, vehicles }).file);
    const routes = completed(packFleet(instance, runOn(instance, { seed, work: 20_000 }).run));
    expect(feasibleCost(instance, routes)).toBeLessThan(Infinity);
  }
});

test.each([
  ["cvrp", "competition"],
  ["cvrp", "paper"],
  ["hfvrp", "competition"],
  ["hfvrp", "paper"],
  ["vrptw", "competition"],
])("%s, preset %s, solves an exact packing", (name, preset) => {
  const { file } = read(name, triplets(10, 4), { capacity: 1000, vehicles: 10 });
  expect(solved(name, file, 200, preset).parts.routes).toHaveLength(10);
});

test.each([1, 2, 3])("a few large loads that fit in one way are packed among many small ones, from seed %d", (seed) => {
  const demands = [
    0,
    60,
    62,
    65,
    74,
    79,
    86,
    87,
    89,
    91,
    96,
    98,
    99,
    ...Array.from({ length: 100 }, (_, at) => 1 + (at % 10)),
  ];
  const stops = ["x,y,demand", ...demands.map((demand, at) => `${at},0,${demand}`)].join("\n");
  const { file } = read("hfvrp", stops, { fleet: { content: "count,capacity\n11,54\n7,131\n1,322\n" } });
  const instance = hfvrp.createInstance(file);
  const routes = completed(packFleet(instance, runOn(instance, { seed, work: 1000 }).run));
  expect(hfvrp.feasibleCost(instance, routes)).toBeLessThan(Infinity);
});
