import fc from "fast-check";
import { expect, test } from "vitest";
import { EliteSet } from "../../../common/mining/elite-set.ts";
import { largestMaximalItemsets, supportCount } from "../../../common/mining/maximal-itemsets.ts";
import { PatternMiner } from "../../../common/mining/pattern-miner.ts";
import { sorted } from "../../support/searching.ts";

const ITEMS = [0, 1, 2, 3, 4, 5, 6];

function maximalByEnumeration(transactions, minSupport) {
  const isFrequent = (items) =>
    transactions.filter((held) => items.every((item) => held.includes(item))).length >= minSupport;
  const subsets = Array.from({ length: 2 ** ITEMS.length - 1 }, (_, index) =>
    ITEMS.filter((item) => ((index + 1) >> item) & 1),
  );
  return subsets.filter(
    (items) => isFrequent(items) && ITEMS.every((item) => items.includes(item) || !isFrequent([...items, item])),
  );
}

test("the miner finds the largest maximal itemsets that enumeration finds", () => {
  const cases = [
    fc.array(fc.subarray(ITEMS), { maxLength: 9 }),
    fc.integer({ min: 1, max: 6 }),
    fc.integer({ min: 1, max: 30 }),
  ];
  fc.assert(
    fc.property(...cases, (transactions, minSupport, limit) => {
      const expected = maximalByEnumeration(transactions, minSupport);
      const mined = largestMaximalItemsets(
        transactions.map((items) => Float64Array.from(items).sort()),
        minSupport,
        limit,
      );
      const sizes = sorted(expected.map((items) => items.length)).reverse();
      expect(mined.map(({ items }) => items.length)).toEqual(sizes.slice(0, limit));
      expect(new Set(mined.map(({ items }) => String(sorted(items)))).size).toBe(mined.length);
      for (const { items, holders } of mined) {
        expect(expected).toContainEqual(sorted(items));
        const holds = transactions.map((held) => items.every((item) => held.includes(item)));
        expect(transactions.map((_, index) => Boolean(holders & (1 << index)))).toEqual(holds);
      }
    }),
    { numRuns: 400 },
  );
});

test("a share of support is rounded up, but not by a rounding error", () => {
  expect([supportCount(0.8, 15), supportCount(0.7, 10), supportCount(0.5, 5), supportCount(0, 5)]).toEqual([
    12, 7, 3, 1,
  ]);
});

test("the elite set keeps the best distinct solutions, and counts its changes", () => {
  const elite = new EliteSet(2, (items) => Float64Array.from(items));
  const offers = [
    [[1, 2], 30],
    [[2, 1], 30],
    [[1, 3], 10],
    [[1, 4], 30],
    [[1, 5], 20],
  ];
  expect(offers.map(([items, cost]) => elite.offer(items, cost))).toEqual([true, false, true, false, true]);
  expect(elite.members.map(({ cost }) => cost)).toEqual([10, 20]);
  expect(elite.revision).toBe(3);
});

test("of solutions that differ too little, the elite set keeps the best alone", () => {
  const elite = new EliteSet(5, (items) => Float64Array.from(items), 0.25);
  elite.offer([1, 2, 3, 4], 30);
  elite.offer([1, 2, 5, 6], 20);
  expect(elite.offer([1, 2, 3, 7], 40)).toBe(false);
  expect(elite.offer([1, 2, 3, 6], 10)).toBe(true);
  expect(elite.members.map(({ cost }) => cost)).toEqual([10]);
});

test("the miner hands out its patterns in turn, each with the solutions that hold it", () => {
  const miner = new PatternMiner(
    (items) => Float64Array.from(items),
    { record() {} },
    { eliteSize: 3, support: 0.5, patterns: 5 },
  );
  const solutions = [
    [1, 2, 3],
    [1, 2, 4],
    [3, 5, 6],
  ];
  for (const [cost, solution] of solutions.entries()) miner.elite.offer(solution, cost);
  expect(miner.nextPattern()).toBeUndefined();
  miner.mineIfChanged();
  const largest = { items: [1, 2], holders: [solutions[0], solutions[1]] };
  const other = { items: [3], holders: [solutions[0], solutions[2]] };
  expect([miner.nextPattern(), miner.nextPattern(), miner.nextPattern()]).toEqual([largest, other, largest]);
});
