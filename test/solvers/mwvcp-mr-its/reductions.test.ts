import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { greedyCover, merged, verticesIn, weightOf } from "../../../solvers/mwvcp-mr-its/cover.ts";
import { branchAndBound } from "../../../solvers/mwvcp-mr-its/exact/branch-and-bound.ts";
import { cliqueBound } from "../../../solvers/mwvcp-mr-its/exact/clique-bound.ts";
import { BOLD, CAUTIOUS, kernelize, struction } from "../../../solvers/mwvcp-mr-its/exact/kernel.ts";
import { presolve } from "../../../solvers/mwvcp-mr-its/exact/presolve.ts";
import { mergeTwin, removeDominated, removeNeighbourhood } from "../../../solvers/mwvcp-mr-its/exact/simple-rules.ts";
import { kernelization } from "../../../solvers/mwvcp-mr-its/paper/kernelization.ts";
import { fixInCover } from "../../../solvers/mwvcp-mr-its/reduction.ts";
import { anyGraph, coverCost, lightestCover, randomCover } from "../../support/graphs.ts";

const budget = new Budget({ work: 1e12 });
const byRules = (stages) => (graph) => completed(kernelize(graph, stages, budget, () => false));

function forGraphs(check, numRuns = 300) {
  const checkOne = ({ instance, seed }) => void check(instance.graph, new Random(seed));
  fc.assert(fc.property(anyGraph(0, 12), checkOne), { numRuns });
}

/** So that one rule is tested on graphs that it has changed only once, too. */
function once(rule) {
  let isUsed = false;
  return (...call) => {
    if (isUsed) return false;
    isUsed = rule(...call);
    return isUsed;
  };
}

describe.each(
  Object.entries({
    "neighbourhood removal": byRules([[removeNeighbourhood]]),
    domination: byRules([[removeDominated]]),
    twins: byRules([[mergeTwin]]),
    "the degree-2 folds": byRules([[struction({ degree: 2, addedVertices: -1, arcGrowth: 1 })]]),
    "a growing struction": (graph) =>
      byRules([[once(struction({ degree: 30, addedVertices: 6, arcGrowth: 99 }))]])(graph),
    "the cautious rules": byRules(CAUTIOUS),
    "the bold rules": byRules(BOLD),
    presolving: (graph) => completed(presolve(graph, budget, 1)),
    "the thesis's kernelization": (graph) => kernelization(graph, lightestCover({ graph }).cost),
  }),
)("%s", (_, reduce) => {
  test("keeps the optimum, and the cost and feasibility of every cover", () => {
    let changed = 0;
    forGraphs((graph, random) => {
      const { instance, fixedCost, expand } = reduce(graph);
      if (instance.neighbours.length !== graph.neighbours.length) changed++;
      expect(coverCost(graph, expand(lightestCover({ graph: instance }).cover))).toBe(lightestCover({ graph }).cost);
      const cover = randomCover(instance, random);
      expect(coverCost(graph, expand(cover))).toBe(weightOf(instance, cover) + fixedCost);
    });
    expect(changed).toBeGreaterThan(10);
  });

  test("projects a cover to a cover", () => {
    forGraphs((graph, random) => {
      const { instance, project } = reduce(graph);
      expect(coverCost(instance, project(randomCover(graph, random)))).toBeLessThan(Infinity);
    });
  });
});

test("folds project an optimal cover to an optimal one", () => {
  const fold = byRules([[removeNeighbourhood, mergeTwin, struction({ degree: 8, addedVertices: -1, arcGrowth: 9 })]]);
  forGraphs((graph) => {
    const { instance, fixedCost, project } = fold(graph);
    const { cover, cost } = lightestCover({ graph });
    expect(coverCost(instance, project(cover)) + fixedCost).toBe(cost);
  });
});

test("branch and bound finds the optimum, and the clique bound never passes it", () => {
  forGraphs((graph) => {
    const { cost } = lightestCover({ graph });
    expect(coverCost(graph, completed(branchAndBound(graph, budget, Infinity)))).toBe(cost);
    expect(completed(cliqueBound(graph))).toBeLessThanOrEqual(cost);
  });
});

test("a mined reduction keeps the cost and feasibility of every cover", () => {
  forGraphs((graph, random) => {
    const pattern = verticesIn(randomCover(graph, random)).filter(() => random.chance(0.6));
    const { instance, fixedCost, expand } = fixInCover(graph, pattern);
    const cover = randomCover(instance, random);
    expect(coverCost(graph, expand(cover))).toBe(weightOf(instance, cover) + fixedCost);
    expect(verticesIn(expand(cover))).toEqual(expect.arrayContaining(pattern));
  });
});

test("two covers merge into one that is no heavier than either", () => {
  forGraphs((graph, random) => {
    const covers = [completed(greedyCover(graph)), randomCover(graph, random)];
    const lighter = Math.min(...covers.map((cover) => weightOf(graph, cover)));
    expect(coverCost(graph, merged(graph, ...covers))).toBeLessThanOrEqual(lighter);
  });
});
