import fc from "fast-check";
import { expect, test } from "vitest";
import { tracePaths } from "../../../common/routing/arc-items.ts";
import { contractPaths } from "../../../common/routing/contraction.ts";
import { RouteAnnealer } from "../../../common/routing/engine/annealer.ts";
import { createPlaceFinder } from "../../../common/routing/engine/cheapest-place.ts";
import { createGreedyInsertion } from "../../../common/routing/engine/greedy-insertion.ts";
import { createLinkedRoutes } from "../../../common/routing/engine/linked-routes.ts";
import { createLoadedInstance } from "../../../common/routing/engine/loaded-instance.ts";
import { STEEPNESS } from "../../../common/routing/engine/overload.ts";
import { costChangeOf } from "../../../common/routing/engine/parts.ts";
import { applyRules } from "../../../common/routing/engine/rules.ts";
import { createSmallMoves } from "../../../common/routing/engine/small-moves.ts";
import { createStringRemoval } from "../../../common/routing/engine/string-removal.ts";
import { allCustomers, feasibleCost, isRouteFeasible, totalLength } from "../../../common/routing/instance.ts";
import { customersOf } from "../../../common/routing/plan.ts";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { createInstance } from "../../../solvers/cvrp-mdm-hgs/instance.ts";
import { engineFor, engineParameters, planWith, rulesFor } from "../../support/engine.ts";
import { anyInstance, instanceOf, randomRoutes, randomText, vrpText } from "../../support/instances.ts";
import { penalisedCost, runOn, sorted } from "../../support/searching.ts";

const PENALTIES = { load: 7, time: 2 };

/** Linked routes at a random solution, with the operators on them. */
function workbench({ instance, seed }) {
  const { size } = instance.metric;
  const random = new Random(seed);
  const parameters = engineParameters({ longestString: 7 });
  const loaded = createLoadedInstance(instance, new Budget({}));
  completed(loaded.load(instance));
  const rules = applyRules(rulesFor(instance), createLinkedRoutes(loaded), random);
  const { routes } = rules;
  const finder = createPlaceFinder(routes, rules, random, parameters);
  routes.reset(planWith(randomRoutes(instance, random)));
  rules.load.weight.fill(PENALTIES.load);
  rules.time.weight.fill(PENALTIES.time);
  const current = () => tracePaths(routes.previous.subarray(0, size), routes.next.subarray(0, size), false);
  return {
    random,
    neighbours: loaded.current.neighbours,
    routes,
    costChange: costChangeOf(rules),
    current,
    cost: () => penalisedCost(instance, current(), { load: PENALTIES.load, duration: PENALTIES.time }, STEEPNESS),
    ruin: createStringRemoval(routes, random, parameters),
    ...createGreedyInsertion(routes, finder, random),
    proposeMove: createSmallMoves(routes, rules, random),
  };
}

test("ruin and recreate changes the cost by what it says, and rolls back to where it began", () => {
  fc.assert(
    fc.property(anyInstance(2, 40), (drawn) => {
      const { random, neighbours, routes, costChange, current, cost, ruin, recreate } = workbench(drawn);
      const customers = allCustomers(drawn.instance);
      for (let step = 0; step < 30; step++) {
        const before = { routes: current(), cost: cost() };
        const isComplete = recreate(ruin(random.pick(customers), neighbours), 1000 * random.fraction());
        if (isComplete) {
          expect(sorted(current().flat())).toEqual(customers);
          expect(costChange()).toBeCloseTo(cost() - before.cost, 6);
        }
        if (isComplete && random.chance(0.5)) routes.commit();
        else {
          routes.rollBack();
          expect(current()).toEqual(before.routes);
        }
      }
    }),
  );
});

test("a small move stays within its allowance by a full recomputation", () => {
  let made = 0;
  fc.assert(
    fc.property(anyInstance(2, 60, { limited: false }), (drawn) => {
      const { random, routes, costChange, current, cost, proposeMove } = workbench(drawn);
      const customers = allCustomers(drawn.instance);
      for (let step = 0; step < 100; step++) {
        const before = cost();
        const allowance = 40 * random.fraction() - 20;
        if (!proposeMove(random.pick(customers), allowance)) continue;
        made++;
        expect(sorted(current().flat())).toEqual(customers);
        expect(costChange()).toBeCloseTo(cost() - before, 6);
        expect(cost() - before).toBeLessThan(allowance + 1e-6);
        routes.commit();
      }
    }),
  );
  expect(made).toBeGreaterThan(1000);
});

function expectTrueState(engine, instance) {
  const customers = allCustomers(instance);
  engine.restart(planWith(customers.slice(1).map((customer) => [customer])), { load: 50, time: 5 });
  for (const temperature of [30, 10, 1]) {
    engine.advance(100, temperature, Int32Array.from(customers));
    const routes = customersOf(engine.currentRoutes());
    expect(sorted(routes.flat())).toEqual(customers);
    expect(routes.length).toBeLessThanOrEqual(instance.vehicles);
    expect(engine.state.cost).toBeCloseTo(totalLength(instance, routes), 6);
    expect(engine.state.violations).toBe(routes.filter((route) => !isRouteFeasible(instance, route)).length);
  }
  if (engine.state.bestCost < Infinity)
    expect(feasibleCost(instance, customersOf(engine.bestRoutes()))).toBeCloseTo(engine.state.bestCost, 6);
}

test("the engine's running cost, violations and best solution stay true, whichever instance it has loaded", () => {
  fc.assert(
    fc.property(anyInstance(3, 40), ({ instance, seed }) => {
      const random = new Random(seed);
      const engine = engineFor(instance, random);
      for (const loaded of [instance, contractPaths(instance, [[2, 1]]).instance, instance]) {
        completed(engine.load(loaded));
        expectTrueState(engine, loaded);
      }
    }),
  );
});

test("under a steep penalty, even a search with free overload keeps the routes that it needs, and none swallows others", () => {
  const random = new Random(1);
  const points = Array.from({ length: 2101 }, (_, node) =>
    node ? [500 + random.below(100), random.below(100)] : [0, 0],
  );
  const file = {
    ids: [...points.keys()],
    weightType: "EUC_2D",
    points,
    demands: points.map((_, node) => Math.sign(node)),
  };
  const instance = createInstance(
    { ...file, depotIndex: 0, capacity: 10, durationLimit: Infinity, serviceTime: 0, vehicles: Infinity },
    "nearest",
  );
  const customers = allCustomers(instance);
  const engine = engineFor(instance, random, { smallMoves: 4 });
  engine.restart(planWith(Array.from({ length: 210 }, (_, route) => customers.slice(10 * route, 10 * route + 10))), {
    load: 0.01,
    time: 1,
  });
  engine.advance(20_000, 20, Int32Array.from(customers));
  const routes = customersOf(engine.currentRoutes());
  expect(routes.length).toBeGreaterThanOrEqual(210);
  expect(Math.max(...routes.map(({ length }) => length))).toBeLessThan(15);
  expect(engine.state.cost).toBe(totalLength(instance, routes));
});

test("a new engine, whose code is not yet compiled, makes few steps between two pauses", () => {
  const instance = instanceOf(randomText({ customers: 300 }));
  const { run } = runOn(instance);
  const engine = engineFor(instance, run.random);
  const annealer = new RouteAnnealer(engine, run, 1);
  annealer.begin([], PENALTIES);
  const seeds = Int32Array.from(allCustomers(instance));
  const schedule = { steps: 10_000, initialTemperature: 10, finalTemperature: 1, seeds };
  const totals = Array.from(annealer.cool(schedule), () => engine.state.steps);
  const batches = totals.map((total, index) => total - (totals[index - 1] ?? 0));
  expect([batches[0], batches.at(-1)]).toEqual([8, 300]);
});

test("a customer of a village whose routes are full finds the room in another", () => {
  const village = (count, x) => Array.from({ length: count }, (_, house) => [x + (house % 8), house >> 3]);
  const points = [[0, 0], ...village(61, 10_000), ...village(59, -10_000)];
  const instance = instanceOf(vrpText({ points, demands: points.map((_, node) => Math.sign(node)), capacity: 30 }));
  const [east, west] = [1, -1].map((side) =>
    allCustomers(instance).filter((at) => side * instance.metric.plane.x[at] > 0),
  );
  const engine = engineFor({ ...instance, vehicles: 4 }, new Random(1));
  engine.restart(planWith([east.slice(0, 30), east.slice(30), west.slice(0, 30), west.slice(30)]), {
    load: 1e5,
    time: 1,
  });
  expect(engine.state.violations).toBe(1);
  engine.advance(100, 0, Int32Array.from(east));
  expect(engine.state.violations).toBe(0);
});
