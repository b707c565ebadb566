import fc from "fast-check";
import { expect, test } from "vitest";
import { contractPaths } from "../../../common/routing/contraction.ts";
import { assignVehicles, fleetCost } from "../../../common/routing/fleets/assignment.ts";
import { routeLength, routeLoad, visitsEveryCustomerOnce } from "../../../common/routing/instance.ts";
import { customersOf } from "../../../common/routing/plan.ts";
import { Random } from "../../../common/search/random.ts";
import { engineFor, planWith } from "../../support/engine.ts";
import { anyFleetInstance } from "../../support/fleets.ts";
import { randomRoutes } from "../../support/instances.ts";

function cheapestByEnumeration(instance, [route, ...others], price, free = instance.types.map(({ count }) => count)) {
  if (!route) return 0;
  const costs = instance.types.map(({ capacity, fixedCost, unitCost }, type) => {
    if (free[type] === 0) return Infinity;
    const overload = routeLoad(instance, route) - capacity;
    const cost = fixedCost + unitCost * routeLength(instance, route) + (overload > 0 ? price * overload : 0);
    return cost + cheapestByEnumeration(instance, others, price, free.with(type, free[type] - 1));
  });
  return Math.min(...costs);
}

test("routes get the cheapest vehicles that enumeration finds, with and without overload", () => {
  fc.assert(
    fc.property(anyFleetInstance(2, 12), fc.constantFrom(Infinity, 3), ({ instance, seed }, price) => {
      const routes = randomRoutes(instance, new Random(seed));
      expect(assignVehicles(instance, routes, price)?.cost ?? Infinity).toBeCloseTo(
        cheapestByEnumeration(instance, routes, price),
        6,
      );
    }),
    { numRuns: 500 },
  );
});

test("expanding routes of a contracted instance keeps their cost and feasibility", () => {
  fc.assert(
    fc.property(anyFleetInstance(2, 12), ({ instance, seed }) => {
      const random = new Random(seed);
      const source = randomRoutes(instance, random);
      const paths = source.map((route) => route.slice(random.below(2), 3)).filter((path) => path.length > 1);
      const { instance: reduced, expand, shrink, fixedCost } = contractPaths(instance, paths);
      const routes = randomRoutes(reduced, random);
      expect(fleetCost(instance, expand(routes))).toBeCloseTo(fleetCost(reduced, routes) + fixedCost, 6);
      expect(expand(shrink(source))).toEqual(source);
    }),
    { numRuns: 300 },
  );
});

test("the engine over a mixed fleet keeps within the fleet, and knows its cost", () => {
  fc.assert(
    fc.property(anyFleetInstance(2, 40), ({ instance, seed }) => {
      const random = new Random(seed);
      const engine = engineFor(instance, random);
      const seeds = Int32Array.from({ length: instance.metric.size - 1 }, (_, index) => index + 1);
      engine.restart(planWith(randomRoutes(instance, random).slice(1)), { load: 100, time: 1 });
      for (let batch = 0; batch < 30; batch++) {
        engine.advance(20, 30, seeds);
        const routes = customersOf(engine.currentRoutes());
        expect(visitsEveryCustomerOnce(instance, routes)).toBe(true);
        const types = engine.currentRoutes().map(({ type }) => type);
        const costs = routes.map((route, index) => {
          const { fixedCost, unitCost } = instance.types[types[index]];
          return fixedCost + unitCost * routeLength(instance, route);
        });
        expect(engine.state.cost).toBeCloseTo(
          costs.reduce((sum, cost) => sum + cost),
          6,
        );
        for (const [type, { count }] of instance.types.entries())
          expect(types.filter((used) => used === type).length).toBeLessThanOrEqual(count);
      }
    }),
    { numRuns: 60 },
  );
});
