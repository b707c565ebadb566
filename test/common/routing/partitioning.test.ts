import fc from "fast-check";
import { expect, test } from "vitest";
import { DualSimplex } from "../../../common/routing/partitioning/dual-simplex.ts";
import { SetPartitioning } from "../../../common/routing/partitioning/set-partitioning.ts";
import { Budget } from "../../../common/search/budget.ts";
import { completed } from "../../../common/search/steps.ts";

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const anyRows = (count) => fc.shuffledSubarray(upTo(count), { minLength: 1, maxLength: Math.min(count, 4) });
const anyCost = fc.integer({ min: 1, max: 60 });

function cheapestPartition(unserved, candidates, fleet) {
  if (unserved.length === 0) return 0;
  const fitting = candidates.filter(
    ({ customers, type }) =>
      fleet[type] > 0 && customers.includes(unserved[0]) && customers.every((customer) => unserved.includes(customer)),
  );
  const costWith = ({ customers, type, cost }) => {
    const others = unserved.filter((customer) => !customers.includes(customer));
    return cost + cheapestPartition(others, candidates, fleet.with(type, fleet[type] - 1));
  };
  return Math.min(...fitting.map(costWith));
}

test("set partitioning finds the partition that enumeration does, within the fleet", () => {
  const anyProblem = fc.integer({ min: 1, max: 8 }).chain((customerCount) =>
    fc.record({
      customerCount: fc.constant(customerCount),
      fleet: fc.array(fc.nat(4), { minLength: 2, maxLength: 2 }),
      candidates: fc.array(fc.record({ customers: anyRows(customerCount), type: fc.nat(1), cost: anyCost }), {
        minLength: 10,
        maxLength: 50,
        size: "max",
      }),
    }),
  );
  let solvable = 0;
  fc.assert(
    fc.property(anyProblem, (problem) => {
      const { customerCount, candidates, fleet } = problem;
      const partitioning = new SetPartitioning(
        { ...problem, cutoff: 1e6, coreSize: 1000, mostTicks: 1e12 },
        new Budget({}),
      );
      completed(partitioning.solve());
      const chosen = partitioning.best?.map((index) => candidates[index]);
      const least = cheapestPartition(upTo(customerCount), candidates, fleet);
      expect(chosen?.reduce((sum, { cost }) => sum + cost, 0) ?? Infinity).toBe(least);
      if (!chosen) return;
      solvable++;
      expect(cheapestPartition(upTo(customerCount), chosen, fleet)).toBe(least);
    }),
    { numRuns: 600 },
  );
  expect(solvable).toBeGreaterThan(300);
});

test("the dual simplex method finds the cheapest vertex that enumeration does", () => {
  // With three rows and entries of 0 and 1 no determinant is above 2, so every vertex is in halves.
  const anyColumns = fc.array(fc.record({ rows: anyRows(3), cost: anyCost }), {
    minLength: 1,
    maxLength: 7,
    size: "max",
  });
  const cheapest = ([column, ...others], left) => {
    if (!column) return left.every((amount) => amount === 0) ? 0 : Infinity;
    const costWith = (value) =>
      value * column.cost +
      cheapest(
        others,
        left.map((amount, row) => amount - value * column.rows.includes(row)),
      );
    return Math.min(...[0, 0.5, 1].map(costWith));
  };
  fc.assert(
    fc.property(
      anyColumns,
      fc.array(fc.integer({ min: 1, max: 2 }), { minLength: 3, maxLength: 3 }),
      (columns, targets) => {
        const simplex = new DualSimplex(columns, targets);
        simplex.restart();
        for (let pivots = 0; simplex.pivot(); pivots++) expect(pivots).toBeLessThan(100);
        expect(simplex.objective).toBeCloseTo(cheapest(columns, targets), 6);
      },
    ),
    { numRuns: 600 },
  );
});
