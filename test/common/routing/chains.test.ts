import fc from "fast-check";
import { expect, test } from "vitest";
import { createEjectionChain } from "../../../common/routing/chains/ejection-chain.ts";
import { allCustomers, feasibleCost, routeLoad, totalLength } from "../../../common/routing/instance.ts";
import { geometryOf } from "../../../common/routing/search/geometry.ts";
import { Random } from "../../../common/search/random.ts";
import { competition } from "../../../solvers/cvrp-mdm-hgs/competition/search.ts";
import { anyInstance, instanceOf, randomRoutes, randomText, vrpText } from "../../support/instances.ts";
import { solve, sorted } from "../../support/searching.ts";

test("a chain keeps every customer, and knows its cost, its overloads and its best routes", () => {
  let feasible = 0;
  fc.assert(
    fc.property(anyInstance(3, 20, { asymmetric: true, limited: false, spareVehicles: undefined }), (drawn) => {
      const { instance } = drawn;
      const random = new Random(drawn.seed);
      const chain = createEjectionChain(instance, random);
      const { state } = chain;
      for (const spare of [[], [[]]]) {
        chain.restart([...randomRoutes(instance, random), ...spare]);
        chain.rankSuccessors();
        chain.advance(200, 10, 300);
        const routes = chain.currentRoutes();
        expect(sorted(routes.flat())).toEqual(allCustomers(instance));
        expect(state.cost).toBe(totalLength(instance, routes));
        expect(state.violations).toBe(routes.filter((route) => routeLoad(instance, route) > instance.capacity).length);
        if (state.bestCost === Infinity) continue;
        expect(feasibleCost(instance, chain.bestRoutes())).toBe(state.bestCost);
        feasible++;
      }
    }),
  );
  expect(feasible).toBeGreaterThan(20);
});

test("a matrix's geometry is told from its arcs", () => {
  const random = new Random(1);
  const points = Array.from({ length: 201 }, () => [random.below(1000), random.below(1000)]);
  const geometry = (costOf) => {
    const matrix = points.map(([x, y]) => points.map(([u, v]) => Math.round(costOf(Math.hypot(x - u, y - v)))));
    return geometryOf(instanceOf(vrpText({ matrix, demands: points.map((_, node) => Math.sign(node)) })));
  };
  expect(geometry((length) => length * random.logUniform(1, 1.3))).toBe("map");
  expect(geometry((length) => length + random.below(300))).toBe("rough");
  expect(geometry((length) => (random.chance(0.5) ? 1e9 : length))).toBe("rough");
  expect(geometry(() => random.below(1000))).toBe("none");
});

test("on a random matrix, chains find far shorter routes than the search without them", () => {
  const instance = instanceOf(randomText({ customers: 150, asymmetric: true, capacity: 70, side: 1000 }));
  // A limit that no route reaches rules the chains out.
  const [chained, plain] = [Infinity, 1e6].map((durationLimit) =>
    solve(competition, { ...instance, durationLimit }, { work: 200 }),
  );
  expect(chained.cost).toBeLessThan(0.97 * plain.cost);
});

test.each([0, 1])("a random matrix is solved with %i vehicles to spare", (spareVehicles) => {
  const instance = instanceOf(randomText({ customers: 70, asymmetric: true, capacity: 50, spareVehicles }));
  expect(geometryOf(instance)).toBe("none");
  const { cost, solution } = solve(competition, instance, { work: 60 });
  expect(cost).toBeLessThan(Infinity);
  expect(feasibleCost(instance, solution)).toBe(cost);
});
