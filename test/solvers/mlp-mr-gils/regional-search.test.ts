import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { findCandidates } from "../../../solvers/mlp-mr-gils/competition/candidates.ts";
import { createIteratedSearch } from "../../../solvers/mlp-mr-gils/competition/iterated-search.ts";
import { RegionalSearch } from "../../../solvers/mlp-mr-gils/competition/regional-search.ts";
import { latencyOf } from "../../../solvers/mlp-mr-gils/instance.ts";
import { anyLatencyInstance, randomTour } from "../../support/latency.ts";

test("from region to region, the best tour keeps every stop and costs what the search says", () => {
  fc.assert(
    fc.property(anyLatencyInstance(80, 120), fc.constantFrom(0, 300), ({ instance, seed }, temperature) => {
      const random = new Random(seed);
      const start = randomTour(instance, random);
      const candidates = completed(findCandidates(instance, new Budget({})));
      const inner = createIteratedSearch(instance.metric, random);
      const search = new RegionalSearch(inner, instance, candidates, start, 10, random);
      while (search.state.steps < 600) {
        const before = search.state.bestCost;
        search.advance(temperature);
        expect(search.state.bestCost).toBeLessThanOrEqual(before);
        expect(search.state.bestCost).toBeCloseTo(latencyOf(instance, search.best()), 3);
      }
      expect(search.best().toSorted()).toEqual(start.toSorted());
      expect(search.state.bestCost).toBeLessThanOrEqual(latencyOf(instance, start));
    }),
    { numRuns: 15 },
  );
});
