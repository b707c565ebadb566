import fc from "fast-check";
import { expect, test } from "vitest";
import { tracePaths } from "../../../common/routing/arc-items.ts";
import { createPlaceFinder } from "../../../common/routing/engine/cheapest-place.ts";
import { createGreedyInsertion } from "../../../common/routing/engine/greedy-insertion.ts";
import { createLinkedRoutes } from "../../../common/routing/engine/linked-routes.ts";
import { createLoadedInstance } from "../../../common/routing/engine/loaded-instance.ts";
import { STEEPNESS } from "../../../common/routing/engine/overload.ts";
import { costChangeOf } from "../../../common/routing/engine/parts.ts";
import { applyRules } from "../../../common/routing/engine/rules.ts";
import { createStringRemoval } from "../../../common/routing/engine/string-removal.ts";
import { allCustomers } from "../../../common/routing/instance.ts";
import { timeWarp } from "../../../common/routing/windows/time-warp.ts";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { engineParameters, planWith, rulesFor } from "../../support/engine.ts";
import { randomRoutes } from "../../support/instances.ts";
import { penalisedCost } from "../../support/searching.ts";
import { anyTimedInstance, warpOf } from "../../support/windows.ts";

const PENALTIES = { load: 7, time: 2 };
const anyInstance = anyTimedInstance(2, 30, { vehicles: undefined });

/** Timed routes at a random solution, with the operators on them. */
function workbench({ instance, seed }) {
  const { size } = instance.metric;
  const random = new Random(seed);
  const parameters = engineParameters();
  const loaded = createLoadedInstance(instance, new Budget({}));
  completed(loaded.load(instance));
  const rules = applyRules({ ...rulesFor(instance), time: timeWarp }, createLinkedRoutes(loaded), random);
  const { routes, time, load } = rules;
  const finder = createPlaceFinder(routes, rules, random, parameters);
  const costChange = costChangeOf(rules);
  const ruin = createStringRemoval(routes, random, parameters);
  const { recreate } = createGreedyInsertion(routes, finder, random, time.insertionOrders);
  routes.reset(planWith(randomRoutes(instance, random)));
  rules.load.weight.fill(PENALTIES.load);
  rules.time.weight.fill(PENALTIES.time);
  const current = () => tracePaths(routes.previous.subarray(0, size), routes.next.subarray(0, size), false);
  const cost = () =>
    current().reduce(
      (sum, route) => sum + PENALTIES.time * warpOf(instance, route),
      penalisedCost(instance, current(), { load: PENALTIES.load, duration: 0 }, STEEPNESS),
    );
  const anyCustomer = () => random.pick(allCustomers(instance));
  const ruinAndRecreate = () => recreate(ruin(anyCustomer(), loaded.current.neighbours), Infinity);
  const descend = () => {
    for (let step = 0; step < 40; step++) ruinAndRecreate() && costChange() < 0 ? routes.commit() : routes.rollBack();
  };
  const proposeMove = time.smallMoves(routes, load, random);
  return { random, routes, costChange, finder, current, cost, anyCustomer, ruinAndRecreate, descend, proposeMove };
}

test("ruin and recreate changes the cost with warp by what it says, through commits and rollbacks", () => {
  fc.assert(
    fc.property(anyInstance, (drawn) => {
      const { random, routes, costChange, cost, ruinAndRecreate } = workbench(drawn);
      for (let step = 0; step < 40; step++) {
        const before = cost();
        const isComplete = ruinAndRecreate();
        if (isComplete) expect(costChange()).toBeCloseTo(cost() - before, 6);
        if (isComplete && random.chance(0.5)) routes.commit();
        else routes.rollBack();
      }
    }),
  );
});

test("a customer goes back at the cost that was quoted", () => {
  let inserted = 0;
  fc.assert(
    fc.property(anyInstance, fc.boolean(), (drawn, isSettled) => {
      const { routes, costChange, finder, anyCustomer, descend } = workbench(drawn);
      if (isSettled) descend();
      for (let step = 0; step < 10; step++) {
        const customer = anyCustomer();
        routes.removeString(customer, 1, 0);
        const afterRemoval = costChange();
        finder.begin(customer, Infinity);
        finder.tryBesideNeighbours(customer);
        if (finder.best.route >= 0) {
          routes.insert(customer, finder.best.route, finder.best.before);
          expect(costChange() - afterRemoval).toBeCloseTo(finder.best.cost, 6);
          inserted++;
        }
        routes.rollBack();
      }
    }),
  );
  expect(inserted).toBeGreaterThan(50);
});

test("a small move changes the cost by what it says, and in routes that are in time stays within its allowance", () => {
  const inTime = { exchanges: 0, reversals: 0 };
  fc.assert(
    fc.property(anyInstance, fc.boolean(), (drawn, isSettled) => {
      const { random, routes, costChange, current, cost, anyCustomer, descend, proposeMove } = workbench(drawn);
      if (isSettled) descend();
      for (let step = 0; step < 40; step++) {
        const before = cost();
        const wasInTime = current().every((route) => warpOf(drawn.instance, route) === 0);
        const allowance = 40 * random.fraction();
        if (!proposeMove(anyCustomer(), allowance)) continue;
        expect(costChange()).toBeCloseTo(cost() - before, 6);
        if (wasInTime) expect(cost() - before).toBeLessThan(allowance + 1e-6);
        inTime[routes.tally.changedRoutes === 1 ? "reversals" : "exchanges"] += Number(wasInTime);
        routes.commit();
      }
    }),
  );
  expect(Math.min(...Object.values(inTime))).toBeGreaterThan(20);
});
