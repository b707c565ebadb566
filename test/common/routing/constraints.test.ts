import { describe, expect, test } from "vitest";
import { readOptions } from "../../../common/basics/options.ts";
import { vrp } from "../../../common/formats/vrp/vrp.ts";
import { createRuinAndRecreate } from "../../../common/routing/engine/ruin-and-recreate.ts";
import { allCustomers } from "../../../common/routing/instance.ts";
import { costOfRoute, isDriven, stopsOf, withLeftOut } from "../../../common/routing/plan.ts";
import { partsOfSegments } from "../../../common/routing/segments/parts.ts";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { createInstance } from "../../../solvers/vrp-mr-sisr/instance.ts";
import { timetableOf, visitsOf, withVehicles } from "../../../solvers/vrp-mr-sisr/timetables.ts";
import { reviewPlan } from "../../../validators/vrp/review.ts";
import { engineParameters } from "../../support/engine.ts";
import { sorted } from "../../support/searching.ts";
import { faultOnTiny } from "../../support/tiny.ts";
import { anyDay, FEATURES } from "../../support/tiny-days.ts";

/** The states of a hot search of a random day, with penalties low enough for routes to break their limits. */
function* searchedStates(seed, features) {
  const random = new Random(seed);
  const options = readOptions(vrp.options, {});
  const file = { name: "day", options, data: vrp.createData(anyDay(random, 14, features), options) };
  const whole = createInstance(file);
  if (whole.vehicles === 0) return;
  const instance = { ...whole, constraints: { ...whole.constraints, isStrict: seed % 2 === 0 } };
  const engine = createRuinAndRecreate(instance, partsOfSegments(0.3), engineParameters(), {
    random,
    budget: new Budget({}),
  });
  completed(engine.load(instance));
  engine.restart([], { load: 3, time: 0.3 });
  for (let batch = 0; batch < 12; batch++) {
    engine.advance(8, 25, Int32Array.from(allCustomers(instance)));
    yield { file, instance, state: engine.state, plan: withLeftOut(instance, engine.currentRoutes()) };
  }
}

function expectDrivable({ steps }, { shift }) {
  expect(steps[0].arrival).toBeGreaterThanOrEqual(shift[0] - 1e-4);
  expect(steps.at(-1).departure).toBeLessThanOrEqual(shift[1] + 1e-4);
  for (const { task, break: rest, arrival, waiting } of steps) {
    const isWithin = ([ready, due]) => arrival + waiting > ready - 1e-4 && arrival + waiting < due + 1e-4;
    if (task ?? rest) expect((task ?? rest).windows.some(isWithin)).toBe(true);
  }
}

describe.each([...FEATURES.map((feature) => [feature, [feature, "shifts"]]), ["any mix", undefined]])(
  "with %s",
  (_, features) => {
    test("the engine's running totals are those of its routes, on which the validator agrees", () => {
      let feasibleRoutes = 0;
      for (let seed = 0; seed < (features ? 6 : 60); seed++) {
        for (const { file, instance, state, plan } of searchedStates(seed, features)) {
          expect(sorted(plan.flatMap((route) => stopsOf(instance, route)))).toEqual(allCustomers(instance));
          const costs = plan.filter(isDriven).map((route) => costOfRoute(instance, route));
          expect(state.violations).toBe(costs.filter((cost) => cost === Infinity).length);
          if (state.violations === 0 && !instance.constraints.isStrict)
            expect(state.cost).toBeCloseTo(
              plan.reduce((sum, route) => sum + costOfRoute(instance, route), 0),
              4,
            );
          for (const route of withVehicles(instance, plan)) {
            const written = { vehicle: route.vehicle, visits: visitsOf(instance, route).map(({ number }) => number) };
            const { faults, costs, routes } = reviewPlan({ routes: [written], unassigned: [] }, file);
            expect(costOfRoute(instance, route)).toBeCloseTo(faults.length > 0 ? Infinity : costs[0], 4);
            if (faults.length === 0) expectDrivable(timetableOf(instance, route), routes[0].type);
            feasibleRoutes += Number(faults.length === 0);
          }
        }
      }
      expect(feasibleRoutes).toBeGreaterThan(10);
    });

    test("tiny days are solved to their optimum", async () => {
      for (let seed = 0; seed < 4; seed++) expect(await faultOnTiny("vrp", seed, { features })).toBeUndefined();
    });
  },
);
