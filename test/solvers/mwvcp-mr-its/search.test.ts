import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { EdgeWeighting } from "../../../solvers/mwvcp-mr-its/competition/edge-weighting.ts";
import { reverseArcs } from "../../../solvers/mwvcp-mr-its/competition/reverse-arcs.ts";
import { competition } from "../../../solvers/mwvcp-mr-its/competition/search.ts";
import { verticesIn } from "../../../solvers/mwvcp-mr-its/cover.ts";
import { createInstance } from "../../../solvers/mwvcp-mr-its/instance.ts";
import { MovingCover } from "../../../solvers/mwvcp-mr-its/paper/moving-cover.ts";
import { paper } from "../../../solvers/mwvcp-mr-its/paper/search.ts";
import { solver as mwvcp } from "../../../solvers/mwvcp-mr-its/solver.ts";
import { anyGraph, coverCost, lightestCover, randomCover, randomGraph } from "../../support/graphs.ts";
import { solve } from "../../support/searching.ts";

const dense = randomGraph({ size: 300, degree: 20 });
const eventsOf = ({ events }, name) => events.filter(({ event }) => event === name);

describe.each([
  ["competition", competition, []],
  ["competition without time to presolve", competition, ["presolveShare=0"]],
  ["paper", paper, []],
  ["paper with kernelization", paper, ["kernelize=1"]],
])("%s", (_, preset, set) => {
  const solved = (instance, options) => solve(preset, instance, { problem: mwvcp, mining: "reduce", set, ...options });

  test("finds the optimum of tiny graphs in every mining mode", () => {
    const modes = fc.constantFrom("off", "mdm", "reduce");
    fc.assert(
      fc.property(anyGraph(0, 13, fc.boolean()), modes, ({ instance, seed }, mining) => {
        expect(solved(instance, { mining, seed, work: 5 }).cost).toBe(lightestCover(instance).cost);
      }),
      { numRuns: 60 },
    );
  });

  test("gives the same cover under a work limit, whatever the clock says", () => {
    const coverWith = (clock) => solved(dense, { work: 8, clock }).solution;
    expect(coverWith(() => 100 * Math.random())).toEqual(coverWith(() => 0));
  });

  test("starts from the initial cover", () => {
    const sparse = randomGraph({ size: 1500, degree: 7 });
    const { solution: initial, cost } = solve(competition, sparse, { problem: mwvcp, work: 100 });
    const [first] = eventsOf(solved(sparse, { initial, work: 40 }), "iteration");
    expect(first.phases[0].cost).toBeLessThanOrEqual(cost);
  });
});

test("edge weighting holds a cover between steps, and knows its best one's cost", () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom("equal", "spread", "huge"), (seed, weights) => {
      const { graph } = randomGraph({ seed, size: 400, degree: 12, weights });
      const random = new Random(seed);
      const search = new EdgeWeighting(graph, completed(reverseArcs(graph)), random);
      for (let round = 0; round < 30; round++) {
        if (round % 10 === 0) search.restartFrom(randomCover(graph, random));
        if (round % 10 === 5) search.bestCost = Infinity;
        search.advance();
        expect(coverCost(graph, search.cover)).toBeLessThan(Infinity);
        expect(coverCost(graph, search.bestCover)).toBe(search.bestCost);
      }
    }),
    { numRuns: 15 },
  );
});

test("a tabu move changes the cost by what was foreseen", () => {
  fc.assert(
    fc.property(anyGraph(2, 30), ({ instance: { graph }, seed }) => {
      const random = new Random(seed);
      const moving = new MovingCover(graph, randomCover(graph, random));
      for (let move = 0; move < 30 && moving.cover.includes(1); move++) {
        const vertex = random.pick(verticesIn(moving.cover));
        const foreseen = moving.cost + moving.change[vertex];
        moving.release(vertex);
        expect([moving.cost, coverCost(graph, moving.cover)]).toEqual([foreseen, foreseen]);
      }
    }),
  );
});

describe("hubs", () => {
  /** Each hub is joined to all the leaves, and the hubs together weigh half as much as they do. */
  function hubsAndLeaves(hubs, leaves, unit = 1) {
    const weights = new Float64Array(hubs + leaves).fill(unit).fill((unit * leaves) / (2 * hubs), 0, hubs);
    const ends = Array.from({ length: hubs * leaves }, (_, edge) => [edge % hubs, hubs + Math.floor(edge / hubs)]);
    return createInstance({ firstId: 1, weights, ends: Int32Array.from(ends.flat()) });
  }

  test.each([1, 3])("with %d of them, the work is linear", { tags: "long" }, (hubs) => {
    expect(solve(competition, hubsAndLeaves(hubs, 30_000), { problem: mwvcp, work: 400 }).cost).toBe(15_000);
  });

  test("tiny weights are told apart", () => {
    expect(solve(competition, hubsAndLeaves(1, 4, 1e-9), { problem: mwvcp, work: 5 }).cost).toBe(2e-9);
  });
});
