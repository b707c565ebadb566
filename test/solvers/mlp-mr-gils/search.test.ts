import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { competition } from "../../../solvers/mlp-mr-gils/competition/search.ts";
import { latencyOf } from "../../../solvers/mlp-mr-gils/instance.ts";
import { paper } from "../../../solvers/mlp-mr-gils/paper/search.ts";
import { solver as mlp } from "../../../solvers/mlp-mr-gils/solver.ts";
import { anyLatencyInstance, latencyInstance, randomTspText } from "../../support/latency.ts";
import { solve } from "../../support/searching.ts";

function bruteForce(instance, tour = [], left = instance.stops) {
  if (left.length === 0) return latencyOf(instance, tour);
  return Math.min(
    ...left.map((stop) =>
      bruteForce(
        instance,
        [...tour, stop],
        left.filter((other) => other !== stop),
      ),
    ),
  );
}

const hundred = latencyInstance(randomTspText({ nodes: 100 }));
const startsOf = ({ events }) => events.filter(({ event }) => event === "iteration").map(({ start }) => start);

describe.each(Object.entries({ competition, paper }))("%s", (_, preset) => {
  test.each(["off", "mdm", "reduce"])("with mining %s finds the optimum of tiny instances", (mining) => {
    fc.assert(
      fc.property(anyLatencyInstance(1, 8), ({ instance, seed }) => {
        const optimum = bruteForce(instance);
        expect(solve(preset, instance, { problem: mlp, mining, seed, work: 4, target: optimum }).cost).toBeCloseTo(
          optimum,
          2,
        );
      }),
      { numRuns: 40 },
    );
  });

  test("gives the same tour under a work limit, whatever the clock says", () => {
    const tourWith = (clock) => solve(preset, hundred, { problem: mlp, mining: "reduce", work: 10, clock }).solution;
    expect(tourWith(() => 100 * Math.random())).toEqual(tourWith(() => 0));
  });
});

test("the published stop is five plain restarts, one seeded and four reduced", () => {
  const instance = latencyInstance(randomTspText({ nodes: 40 }));
  const starts = startsOf(solve(paper, instance, { problem: mlp, mining: "reduce", set: ["restarts=10"] }));
  expect(starts).toEqual([...Array(5).fill("constructed"), "seeded", ...Array(4).fill("expanded")]);
});
