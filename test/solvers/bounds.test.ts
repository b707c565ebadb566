import fc from "fast-check";
import { expect, test } from "vitest";
import { optimality } from "../../common/cli/run-summary.ts";
import { withBounding } from "../../common/search/bounding.ts";
import { Budget } from "../../common/search/budget.ts";
import { Incumbent } from "../../common/search/incumbent.ts";
import { Random } from "../../common/search/random.ts";
import { completed } from "../../common/search/steps.ts";
import { readInstance, solve } from "../../dist/library.mjs";
import { boundAt } from "../../solvers/cflp-mr-msils/competition/lower-bound.ts";
import { solver as cflp } from "../../solvers/cflp-mr-msils/solver.ts";
import { lowerBounds } from "../../solvers/mwvcp-mr-its/exact/clique-relaxation.ts";
import { cliquesOverEdges } from "../../solvers/mwvcp-mr-its/exact/edge-cliques.ts";
import { graphOfEdges, neighboursOf } from "../../solvers/mwvcp-mr-its/graph.ts";
import { anyFacilities, cheapestByEnumeration, dznText, PAIR } from "../support/facilities.ts";
import { anyGraph, lightestCover } from "../support/graphs.ts";
import { inProject, readJsonLines, runProgram, scratchFolder } from "../support/programs.ts";

const file = scratchFolder();

function bestBoundOf(graph) {
  let best = 0;
  completed(lowerBounds(graph, new Budget({}), (bound) => (best = Math.max(best, bound))));
  return best;
}

test("the cliques are cliques, and hold every edge", () => {
  fc.assert(
    fc.property(anyGraph(1, 30), ({ instance: { graph } }) => {
      const { first, members } = completed(cliquesOverEdges(graph, new Budget({})));
      const pairs = [...first.subarray(1)].flatMap((end, clique) => {
        const own = [...members.subarray(first[clique], end)];
        return own.flatMap((one, place) => own.toSpliced(place, 1).map((other) => `${one}-${other}`));
      });
      const arcs = [...graph.weight.keys()].flatMap((one) =>
        [...neighboursOf(graph, one)].map((other) => `${one}-${other}`),
      );
      expect(new Set(pairs)).toEqual(new Set(arcs));
    }),
  );
});

test("no bound is above the lightest cover", () => {
  fc.assert(
    fc.property(anyGraph(1, 13), ({ instance }) => {
      fc.pre(instance.graph.weight.every((weight) => weight > 0));
      expect(bestBoundOf(instance.graph)).toBeLessThanOrEqual(lightestCover(instance).cost);
    }),
    { numRuns: 60 },
  );
});

test("on a bipartite graph the bound comes within a unit of the lightest cover", () => {
  const random = new Random(1);
  const ends = Int32Array.from({ length: 60 }, (_, end) => 8 * (end % 2) + random.below(8));
  const graph = graphOfEdges(
    Float64Array.from({ length: 16 }, () => 20 + random.below(100)),
    ends,
  );
  expect(Math.ceil(bestBoundOf(graph))).toBe(lightestCover({ graph }).cost);
});

test("no prices give a bound above the cheapest shipments", () => {
  fc.assert(
    fc.property(anyFacilities(3, 5, 3), fc.nat(150), ({ instance, seed }, level) => {
      fc.pre(!cflp.proveInfeasible(instance));
      const random = new Random(seed);
      const prices = Float64Array.from(instance.demand, () => level + 30 * random.fraction() - 5);
      expect(completed(boundAt(instance, prices, new Budget({})))).toBeLessThanOrEqual(cheapestByEnumeration(instance));
    }),
    { numRuns: 300 },
  );
});

test("bounding takes at most a twentieth of a run, and a search that is ended still cleans up", () => {
  const budget = new Budget({ work: 100 });
  const spent = { search: 0, bounding: 0, ended: [] };
  function* working(name) {
    try {
      for (; ; spent[name] += 0.1) yield budget.spend(1e5);
    } finally {
      spent.ended.push(name);
    }
  }
  for (const _ of withBounding(working("search"), working("bounding"), { budget })) if (budget.exhausted) break;
  expect(spent).toEqual({ search: expect.closeTo(95.5, 0), bounding: expect.closeTo(4.5, 0), ended: ["search"] });
});

test.each([
  [1004, 1000, "at most 0.4% above the optimum"],
  [100_011, 100_000, "at most 0.02% above the optimum"],
  [7, 6.2, "optimal"],
  [932_615.75, 932_615.7499, "optimal"],
  [7, -3, undefined],
])("a cost of %d over a bound of %s is %s", (cost, bound, words) => {
  const best = new Incumbent({ feasibleCost: () => cost, hasIntegerCosts: () => Number.isInteger(cost) }, {});
  best.consider([]);
  best.raiseBound(bound);
  expect(optimality(best)).toBe(words);
});

test("a run that meets its bound says so, and ends", () => {
  const { stdout, stderr } = runProgram("cflp-mr-msils", [file("pair.dzn", dznText(PAIR)), "-t", 60, "--json"]);
  expect(stderr).toMatch(/^optimal \(lower bound 45\)\ncost 45, .*\(proved optimal\)\n$/);
  expect(JSON.parse(stdout.trim().split("\n").at(-1))).toMatchObject({ cost: 45, bound: 45 });
});

test("with few facilities and many customers, a run soon improves on its first solution, and has a bound", {
  tags: "long",
}, async () => {
  const { stdout } = runProgram("minereduce", [
    "generate",
    "cflp",
    "--size",
    5,
    "--set",
    "customers=3000",
    "--set",
    "incompatible=0.0001",
  ]);
  const costs = [];
  const onImprovement = ({ cost }) => costs.push(cost);
  const { cost, bound } = await solve(readInstance("cflp", { content: stdout }), { workLimit: 1000, onImprovement });
  expect(cost).toBeLessThan(costs[0]);
  expect(bound).toBeGreaterThan(0);
  expect(bound).toBeLessThanOrEqual(cost);
});

test("the summary, the trace, the last JSON object and the library have one bound, and the stream is valid", async () => {
  const [graph, trace] = [inProject("examples/sensors-n400.mwvc"), file("trace.jsonl")];
  const { stdout, stderr } = runProgram("mwvcp-mr-its", [graph, "--work-limit", 150, "--json", "--trace", trace]);
  const { cost, bound } = JSON.parse(stdout.trim().split("\n").at(-1));
  expect(stderr).toContain(`(lower bound ${bound})`);
  expect(readJsonLines(trace).at(-1)).toMatchObject({ event: "end", cost, bound });
  expect(await solve(readInstance("mwvcp", graph), { workLimit: 150 })).toMatchObject({ cost, bound });
  expect(runProgram("validate-mwvcp", [graph, "-"], { input: stdout }).stdout).toBe(`feasible cost ${cost}\n`);
});
