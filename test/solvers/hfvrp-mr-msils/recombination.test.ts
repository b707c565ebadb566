import fc from "fast-check";
import { expect, test } from "vitest";
import { allCustomers } from "../../../common/routing/instance.ts";
import { RoutePool } from "../../../common/routing/partitioning/route-pool.ts";
import { SetPartitioning } from "../../../common/routing/partitioning/set-partitioning.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { bundled, keepsBundles, stopCount } from "../../../solvers/hfvrp-mr-msils/competition/bundles.ts";
import { Recombination } from "../../../solvers/hfvrp-mr-msils/competition/recombination.ts";
import { feasibleCost } from "../../../solvers/hfvrp-mr-msils/instance.ts";
import { solver as hfvrp } from "../../../solvers/hfvrp-mr-msils/solver.ts";
import { fleetInstance, randomFleetText } from "../../support/fleets.ts";
import { runOn, sorted } from "../../support/searching.ts";

function cheapestByEnumeration(candidates, unserved, fleet) {
  if (unserved.length === 0) return 0;
  const fitting = candidates.filter(
    ({ customers, type }) => fleet[type] > 0 && customers.every((one) => unserved.includes(one)),
  );
  const costs = fitting
    .filter(({ customers }) => customers.includes(unserved[0]))
    .map(({ customers, type, cost }) => {
      const left = unserved.filter((one) => !customers.includes(one));
      return cost + cheapestByEnumeration(fitting, left, fleet.with(type, fleet[type] - 1));
    });
  return Math.min(...costs);
}

test("set partitioning finds the partition that enumeration finds, within the fleet", () => {
  let solvable = 0;
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const random = new Random(seed);
      const all = [...Array(4 + random.below(8)).keys()];
      const fleet = [1 + random.below(3), random.below(4), 2];
      const candidates = Array.from({ length: 50 }, () => {
        random.shuffle(all);
        const customers = all.slice(0, 1 + random.below(4));
        return { customers, type: random.below(3), cost: 10 * customers.length + 30 * random.fraction() };
      });
      const problem = { customerCount: all.length, fleet, candidates, cutoff: 1e6, coreSize: 1000, mostTicks: 1e12 };
      const partitioning = new SetPartitioning(problem, { spend() {} });
      completed(partitioning.solve());
      const chosen = partitioning.best?.map((index) => candidates[index]);
      const cost = chosen?.reduce((sum, candidate) => sum + candidate.cost, 0) ?? Infinity;
      expect(cost).toBeCloseTo(cheapestByEnumeration(candidates, all, fleet), 5);
      if (!chosen) return;
      solvable++;
      expect(sorted(chosen.flatMap(({ customers }) => customers))).toEqual(sorted(all));
    }),
    { numRuns: 300 },
  );
  expect(solvable).toBeGreaterThan(150);
});

test("recombining picks pooled routes, and with bundles only those that keep them", () => {
  const instance = fleetInstance(randomFleetText({ customers: 12, limited: false }));
  const alone = allCustomers(instance).map((customer) => [customer]);
  const { run } = runOn(instance, { problem: hfvrp });
  const pool = new RoutePool(instance, run.random, 1000);
  for (const first of allCustomers(instance)) {
    for (let second = 1; second < first; second++) pool.add([first, second], 0);
  }
  const improved = (start, paths) =>
    completed(
      new Recombination(pool, run, { coreSize: 500, regionWork: 50 }).improve(bundled(instance, paths), start, 1, 1000),
    );
  const free = improved(alone, []);
  expect(feasibleCost(instance, free)).toBeLessThan(feasibleCost(instance, alone));
  const poorPair = [
    1,
    alone.flat().findLast((other) => !free.some((route) => route.includes(1) && route.includes(other))),
  ];
  const reduced = bundled(instance, [poorPair]);
  const bound = improved([poorPair, ...alone.filter(([customer]) => !poorPair.includes(customer))], [poorPair]);
  expect([stopCount(reduced), bound.every((route) => keepsBundles(reduced, route))]).toEqual([12, true]);
  expect(feasibleCost(instance, bound)).toBeGreaterThan(feasibleCost(instance, free));
  expect(feasibleCost(instance, bound)).toBeLessThan(feasibleCost(instance, alone));
});
