import { expect, test } from "vitest";
import { feasibleCost } from "../../../common/routing/instance.ts";
import { packFleet } from "../../../common/routing/packing.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { solver } from "../../../solvers/cvrp-mdm-hgs/solver.ts";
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
