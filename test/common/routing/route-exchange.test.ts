import fc from "fast-check";
import { expect, test } from "vitest";
import { allCustomers, isRouteFeasible, routeLength, vehicleTypes } from "../../../common/routing/instance.ts";
import { customersOf } from "../../../common/routing/plan.ts";
import { timeWarp } from "../../../common/routing/windows/time-warp.ts";
import { Random } from "../../../common/search/random.ts";
import { engineFor, planWith, rulesFor } from "../../support/engine.ts";
import { anyFleetInstance } from "../../support/fleets.ts";
import { anyInstance, randomRoutes } from "../../support/instances.ts";
import { sorted } from "../../support/searching.ts";
import { anyTimedInstance } from "../../support/windows.ts";

function expectTrueState(instance, engine) {
  const routes = customersOf(engine.currentRoutes());
  const types = vehicleTypes(instance);
  const held = engine.currentRoutes().map(({ type }) => type);
  const costs = routes.map(
    (route, at) => types[held[at]].fixedCost + types[held[at]].unitCost * routeLength(instance, route),
  );
  const broken = routes.filter(
    (route, at) => !isRouteFeasible({ ...instance, capacity: types[held[at]].capacity }, route),
  );
  expect(sorted(routes.flat())).toEqual(allCustomers(instance));
  expect(engine.state).toMatchObject({
    cost: expect.closeTo(
      costs.reduce((sum, cost) => sum + cost),
      4,
    ),
    violations: broken.length,
  });
  expect(types.filter(({ count }, type) => held.filter((own) => own === type).length > count)).toEqual([]);
  return { routes, held };
}

test.each([
  ["loads", anyInstance(2, 30)],
  ["time windows", anyTimedInstance(2, 30)],
  ["a mixed fleet", anyFleetInstance(2, 12)],
])(
  "with %s, taken routes leave the engine's state true, and a checkpoint brings back the one before",
  (_, instances) => {
    let changes = 0;
    fc.assert(
      fc.property(instances, ({ instance, seed }) => {
        fc.pre(instance.vehicles > 0);
        const random = new Random(seed);
        const engine = engineFor(
          instance,
          random,
          {},
          { ...rulesFor(instance), ...(instance.sequencing && { time: timeWarp }) },
        );
        engine.restart(planWith(randomRoutes(instance, random)), { load: 7, time: 2 });
        for (let exchange = 0; exchange < 10; exchange++) {
          const before = expectTrueState(instance, engine);
          const given = randomRoutes(instance, random).slice(0, 1 + random.below(2));
          const typed = given.map((customers) => ({ customers, type: random.below(vehicleTypes(instance).length) }));
          const moved = engine.takeRoutes(typed, random.below(3) - 1);
          if (moved.length === 0) continue;
          changes++;
          expectTrueState(instance, engine);
          engine.advance(5, 10, moved);
          if (random.chance(0.5)) engine.setCheckpoint();
          else {
            engine.backToCheckpoint();
            expect(expectTrueState(instance, engine)).toEqual(before);
          }
        }
      }),
    );
    expect(changes).toBeGreaterThan(100);
  },
);
