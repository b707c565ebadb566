import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { competition } from "../../../solvers/cflp-mr-msils/competition/search.ts";
import { totalDemand } from "../../../solvers/cflp-mr-msils/instance.ts";
import { paper } from "../../../solvers/cflp-mr-msils/paper/search.ts";
import { grasp } from "../../../solvers/cflp-mr-msils/rivals/grasp.ts";
import { greedy } from "../../../solvers/cflp-mr-msils/rivals/greedy.ts";
import { pcea } from "../../../solvers/cflp-mr-msils/rivals/pcea.ts";
import { solver as cflp } from "../../../solvers/cflp-mr-msils/solver.ts";
import { anyFacilities, cheapestByEnumeration, randomFacilities } from "../../support/facilities.ts";
import { solve } from "../../support/searching.ts";

const medium = randomFacilities({ facilities: 25, customers: 60 });
const solved = (preset, instance, options) => solve(preset, instance, { problem: cflp, mining: "reduce", ...options });

function forTinyInstances(check, numRuns) {
  const modes = fc.constantFrom("off", "mdm", "reduce");
  const checkOne = ({ instance, seed }, mining) => {
    fc.pre(!cflp.proveInfeasible(instance));
    check(instance, cheapestByEnumeration(instance), { seed, mining });
  };
  fc.assert(fc.property(anyFacilities(3, 5, 3), modes, checkOne), { numRuns });
}

test("competition finds the optimum of tiny instances", () => {
  forTinyInstances((instance, optimum, options) => {
    expect(solved(competition, instance, { ...options, work: 60, target: optimum }).cost).toBe(optimum);
  }, 150);
});

describe.each(Object.entries({ competition, paper, grasp, pcea, greedy }))("%s", (_, preset) => {
  test("finds a solution of a tiny instance if there is one, and ends in any case", () => {
    forTinyInstances((instance, optimum, options) => {
      const { cost } = solved(preset, instance, { ...options, work: 1, target: optimum < Infinity ? optimum : 0 });
      expect([cost >= optimum, cost < Infinity]).toEqual([true, optimum < Infinity]);
    }, 40);
  });

  test("copes with dense incompatibilities", () => {
    const crowded = randomFacilities({ facilities: 14, customers: 50, incompatible: 0.4 });
    expect(solved(preset, crowded, { work: 100, target: 1e15 }).cost).toBeLessThan(Infinity);
  });

  test("gives the same solution under a work limit, whatever the clock says", () => {
    const solutionWith = (clock) => solved(preset, medium, { work: 10, clock }).solution;
    expect(solutionWith(() => 100 * Math.random())).toEqual(solutionWith(() => 0));
  });
});

test("a first solution does not open every facility just because each is huge", () => {
  const instance = randomFacilities({ facilities: 30, customers: 60, incompatible: 0 });
  instance.capacity.fill(1e9);
  instance.fixedCost.fill(5000);
  const [first] = solved(competition, instance, { work: 1 }).events;
  expect(first.cost).toBeLessThan(4 * 5000 + 30 * totalDemand(instance));
});
