import fc from "fast-check";
import { expect, test } from "vitest";
import { averageRanks, ranksOf } from "../../../common/statistics/ranks.ts";
import { stratifiedFisher, wilcoxon } from "../../../common/statistics/significance.ts";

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

test("the stratified exact test counts the draws that find no more", () => {
  const draws = fc
    .array(fc.boolean(), { minLength: 1, maxLength: 7 })
    .chain((marks) => fc.tuple(fc.constant(marks), fc.nat(marks.length)));
  const foundIn = (marks, isDrawn) => marks.filter((mark, item) => mark && isDrawn(item)).length;
  const allFinds = ([marks, count]) =>
    Array.from({ length: 2 ** marks.length }, (_, set) => (item) => (set >> item) & 1)
      .filter((isDrawn) => marks.filter((_, item) => isDrawn(item)).length === count)
      .map((isDrawn) => foundIn(marks, isDrawn));
  const drawOf = ([marks, count]) => {
    return {
      size: marks.length,
      marked: foundIn(marks, () => true),
      draws: count,
      found: foundIn(marks, (item) => item < count),
    };
  };
  fc.assert(
    fc.property(draws, draws, (first, second) => {
      const sums = allFinds(first).flatMap((own) => allFinds(second).map((other) => own + other));
      const atMost = sums.filter((sum) => sum <= drawOf(first).found + drawOf(second).found);
      expect(stratifiedFisher(drawOf(first), drawOf(second))).toBeCloseTo(atMost.length / sums.length, 12);
    }),
  );
});
