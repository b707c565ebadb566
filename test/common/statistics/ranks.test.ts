import fc from "fast-check";
import { expect, test } from "vitest";
import { averageRanks, ranksOf } from "../../../common/statistics/ranks.ts";
import { wilcoxon } from "../../../common/statistics/significance.ts";

test("equal values share their ranks", () => {
  expect(ranksOf([5, 1, 5, 3])).toEqual([3.5, 1, 3.5, 2]);
  expect(
    averageRanks([
      [0.9, 0.5, 0.5],
      [0.1 + 0.2, 0.3, 0.4],
    ]),
  ).toEqual([1.75, 2.5, 1.75]);
});

test("Wilcoxon's p-value is the share of all sign patterns that are as extreme", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 10 }), (differences) => {
      const signed = differences.filter((difference) => difference !== 0);
      const ranks = ranksOf(signed.map(Math.abs));
      const imbalance = (isPositive) =>
        Math.abs(ranks.reduce((sum, rank, index) => sum + (isPositive(index) ? rank : -rank), 0));
      const patterns = Array.from({ length: 2 ** signed.length }, (_, bits) =>
        imbalance((index) => bits & (1 << index)),
      );
      const asExtreme = patterns.filter((value) => value >= imbalance((index) => signed[index] > 0));
      expect(wilcoxon(differences)).toBeCloseTo(asExtreme.length / patterns.length, 12);
    }),
  );
});
