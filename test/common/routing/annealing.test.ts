import fc from "fast-check";
import { expect, test } from "vitest";
import { createPlaceFinder } from "../../../common/routing/annealing/cheapest-place.ts";
import { createExcessPrices } from "../../../common/routing/annealing/excess-prices.ts";
import { createGreedyInsertion } from "../../../common/routing/annealing/greedy-insertion.ts";
import { surveyLandscape } from "../../../common/routing/annealing/landscape.ts";
import { createLinkedRoutes } from "../../../common/routing/annealing/linked-routes.ts";
import { createPathInsertion } from "../../../common/routing/annealing/path-insertion.ts";
import { createRouteVehicles } from "../../../common/routing/annealing/route-vehicles.ts";
import { createSmallMoves } from "../../../common/routing/annealing/small-moves.ts";
import { createStringRemoval } from "../../../common/routing/annealing/string-removal.ts";
import { createWalk } from "../../../common/routing/annealing/walk.ts";
import { tracePaths } from "../../../common/routing/arc-items.ts";
import { allCustomers, feasibleCost, isRouteFeasible, totalLength } from "../../../common/routing/instance.ts";
import { findNeighbours } from "../../../common/routing/neighbours.ts";
import { Budget } from "../../../common/run/budget.ts";
import { Random } from "../../../common/run/random.ts";
import { completed } from "../../../common/run/solver.ts";
import { createInstance } from "../../../solvers/cvrp-mdm-hgs/instance.ts";
import { anyInstance, randomRoutes } from "../../support/instances.ts";
import { penalisedCost, sorted } from "../../support/searching.ts";

const PRICES = { load: 7, duration: 2 };
const RUIN_SIZE = { meanRemoved: 10, longestString: 7 };

function landscapeOf(instance) {
  const budget = new Budget({});
  return completed(surveyLandscape(instance, completed(findNeighbours(instance.metric, 20, budget)), budget));
}

/** Linked routes at a random solution, with the operators on them. */
function workbench({ instance, seed }) {
  const { size } = instance.metric;
  const random = new Random(seed);
  const { distance, neighbours } = landscapeOf(instance);
  const routes = createLinkedRoutes(instance, distance);
  const vehicles = createRouteVehicles(routes);
  const prices = createExcessPrices(routes, vehicles);
  const finder = createPlaceFinder(routes, vehicles, prices, neighbours, random);
  const paths = createPathInsertion(routes, finder);
  routes.reset(randomRoutes(instance, random));
  prices.reset(PRICES);
  const current = () => tracePaths(routes.previous.subarray(0, size), routes.next.subarray(0, size), false);
  return {
    random,
    neighbours,
    routes,
    prices,
    finder,
    paths,
    current,
    cost: () => penalisedCost(instance, current(), PRICES),
    ...createStringRemoval(routes, random, RUIN_SIZE),
    ...createGreedyInsertion(routes, finder, paths, random),
    proposeMove: createSmallMoves(routes, vehicles, prices, neighbours, random),
  };
}

test("ruin and recreate changes the cost by what it says, and rolls back to where it began", () => {
  fc.assert(
    fc.property(anyInstance(2, 40), (drawn) => {
      const { random, neighbours, routes, prices, paths, current, cost, removed, ruin, recreate } = workbench(drawn);
      const customers = allCustomers(drawn.instance);
      paths.usePattern(current());
      for (let step = 0; step < 30; step++) {
        const before = { routes: current(), cost: cost() };
        const isComplete = recreate(
          removed,
          ruin(random.pick(customers), neighbours),
          1000 * random.fraction(),
          random.chance(0.5),
        );
        if (isComplete) {
          expect(sorted(current().flat())).toEqual(customers);
          expect(prices.costChange()).toBeCloseTo(cost() - before.cost, 6);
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

test("a removed path goes back whole, at the cost that was quoted", () => {
  let inserted = 0;
  fc.assert(
    fc.property(anyInstance(8, 30, { limited: false }), (drawn) => {
      const { routes, prices, finder, paths, current, removed } = workbench(drawn);
      const path = current()
        .find((route) => route.length >= 3)
        ?.slice(0, 3);
      if (!path) return;
      paths.usePattern([path]);
      routes.removeString(path[0], 3, removed, 0);
      const afterRemoval = prices.costChange();
      if (!paths.insertPathOf(path[1], Infinity)) return;
      inserted++;
      expect(prices.costChange() - afterRemoval).toBeLessThanOrEqual(finder.best.cost + 1e-6);
      expect(sorted([routes.previous[path[1]], routes.next[path[1]]])).toEqual(sorted([path[0], path[2]]));
    }),
  );
  expect(inserted).toBeGreaterThan(50);
});

test("a small move stays within its allowance by a full recomputation", () => {
  let made = 0;
  fc.assert(
    fc.property(anyInstance(2, 60, { limited: false }), (drawn) => {
      const { random, routes, prices, current, cost, proposeMove } = workbench(drawn);
      const customers = allCustomers(drawn.instance);
      for (let step = 0; step < 100; step++) {
        const before = cost();
        const allowance = 40 * random.fraction() - 20;
        if (!proposeMove(random.pick(customers), allowance)) continue;
        made++;
        expect(sorted(current().flat())).toEqual(customers);
        expect(prices.costChange()).toBeCloseTo(cost() - before, 6);
        expect(cost() - before).toBeLessThan(allowance + 1e-6);
        routes.commit();
      }
    }),
  );
  expect(made).toBeGreaterThan(1000);
});

test("a walk's running cost, violations and best solution stay true", () => {
  fc.assert(
    fc.property(anyInstance(2, 40), ({ instance, seed }) => {
      const random = new Random(seed);
      const walk = createWalk(instance, landscapeOf(instance), random, {
        ...RUIN_SIZE,
        smallMoves: 2,
        patternShare: 0.3,
      });
      const customers = allCustomers(instance);
      walk.usePattern(randomRoutes(instance, random));
      walk.restart(
        customers.slice(1).map((customer) => [customer]),
        { load: 50, duration: 5 },
      );
      for (const temperature of [30, 10, 1]) {
        walk.advance(200, temperature, Int32Array.from(customers));
        const routes = walk.currentRoutes();
        expect(sorted(routes.flat())).toEqual(customers);
        expect(routes.length).toBeLessThanOrEqual(instance.vehicles);
        expect(walk.state.cost).toBeCloseTo(totalLength(instance, routes), 6);
        expect(walk.state.violations).toBe(routes.filter((route) => !isRouteFeasible(instance, route)).length);
      }
      if (walk.state.bestCost < Infinity)
        expect(feasibleCost(instance, walk.bestRoutes())).toBeCloseTo(walk.state.bestCost, 6);
    }),
  );
});

test("on a large instance, even a walk with free overload keeps the routes that it needs, and none swallows others", () => {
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
  const walk = createWalk(instance, landscapeOf(instance), random, { ...RUIN_SIZE, smallMoves: 4, patternShare: 0 });
  walk.restart(
    Array.from({ length: 210 }, (_, route) => customers.slice(10 * route, 10 * route + 10)),
    { load: 0.01, duration: 1 },
  );
  walk.advance(20_000, 20, Int32Array.from(customers));
  const routes = walk.currentRoutes();
  expect(routes.length).toBeGreaterThanOrEqual(210);
  expect(Math.max(...routes.map(({ length }) => length))).toBeLessThan(15);
  expect(walk.state.cost).toBe(totalLength(instance, routes));
});
