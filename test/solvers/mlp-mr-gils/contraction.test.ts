import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../common/search/random.ts";
import { shrink } from "../../../solvers/mlp-mr-gils/contraction.ts";
import { feasibleCost } from "../../../solvers/mlp-mr-gils/instance.ts";
import { anyLatencyInstance, randomReduction, randomTour } from "../../support/latency.ts";

test("expanding a tour of a reduced instance keeps its cost and feasibility", () => {
  fc.assert(
    fc.property(anyLatencyInstance(2, 30), ({ instance, seed }) => {
      const random = new Random(seed);
      const { instance: reduced, expand, fixedCost } = randomReduction(instance, random);
      const tour = randomTour(reduced, random);
      expect(feasibleCost(reduced, tour)).toBeLessThan(Infinity);
      expect(feasibleCost(instance, expand(tour))).toBeCloseTo(feasibleCost(reduced, tour) + fixedCost, 6);
      expect([feasibleCost(reduced, tour.slice(1)), feasibleCost(instance, expand(tour.slice(1)))]).toEqual([
        Infinity,
        Infinity,
      ]);
    }),
    { numRuns: 300 },
  );
});

test("a tour that follows the contracted paths, in either direction, shrinks and expands to itself", () => {
  fc.assert(
    fc.property(anyLatencyInstance(2, 30), ({ instance, seed }) => {
      const { instance: reduced, expand, tour } = randomReduction(instance, new Random(seed));
      for (const whole of [tour, tour.toReversed()]) expect(expand(shrink(reduced, whole))).toEqual(whole);
    }),
  );
});
