import fc from "fast-check";
import { expect, test } from "vitest";
import { allCustomers, feasibleCost, routeLoad, totalLength } from "../../../common/routing/instance.ts";
import { createEjectionPool } from "../../../common/routing/route-removal/ejection-pool.ts";
import { createFleetEngine } from "../../../common/routing/route-removal/engine.ts";
import { findSuccessors } from "../../../common/routing/route-removal/successors.ts";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { vehiclesForWork } from "../../../solvers/vrptw-mr-sisr/bounds/busiest-interval.ts";
import { proveLeastRoutes } from "../../../solvers/vrptw-mr-sisr/bounds/least-routes.ts";
import { competition } from "../../../solvers/vrptw-mr-sisr/competition/search.ts";
import { solver } from "../../../solvers/vrptw-mr-sisr/solver.ts";
import { bruteForce, solve, sorted } from "../../support/searching.ts";
import { anyTimedInstance, timedInstanceOf, warpOf, windowsText } from "../../support/windows.ts";

/** An engine with the customers dealt at random to some routes. */
function engineOn(instance, random, routeCount) {
  const customers = allCustomers(instance);
  random.shuffle(customers);
  const start = Array.from({ length: routeCount }, (_, route) =>
    customers.filter((_, at) => at % routeCount === route),
  );
  const engine = createFleetEngine(
    instance,
    customers.length,
    completed(findSuccessors(instance, new Budget({}))),
    random,
  );
  engine.reset(start, start);
  return engine;
}

test("a move costs less than its allowance, and leaves every sum as a recount gives it", () => {
  let made = 0;
  fc.assert(
    fc.property(anyTimedInstance(6, 25), ({ instance, seed }) => {
      const random = new Random(seed);
      const { routes, penalty, tryMoves, successors } = engineOn(instance, random, 1 + (seed % 3));
      penalty.setWeight(0.3);
      penalty.reweigh(0.5, 2);
      const penalised = () =>
        routes.currentRoutes().reduce(
          (sum, customers, route) => {
            expect(routes.routeWarp[route]).toBeCloseTo(warpOf(instance, customers), 6);
            expect(routes.routeLoad[route]).toBe(routeLoad(instance, customers));
            const weight = customers.reduce((total, customer) => total + routes.ownWeight[2 * customer], 1);
            return sum + weight * (penalty.timePenalty(routes.routeWarp[route]) + penalty.loadPenalty(route, 0));
          },
          totalLength(instance, routes.currentRoutes()),
        );
      for (let trial = 0, before = penalised(); trial < 40; trial++) {
        const allowance = 30 * random.exponential();
        if (!tryMoves(2 + random.below(2 * instance.metric.size - 2), 3, successors.width, allowance)) continue;
        const after = penalised();
        expect(after - before).toBeLessThan(allowance + 1e-6);
        before = after;
        made++;
      }
      expect(sorted(routes.currentRoutes().flat())).toEqual(allCustomers(instance));
    }),
  );
  expect(made).toBeGreaterThan(1000);
});

test("the ejection pool loses no customer, and is empty only with feasible routes", () => {
  let emptied = 0;
  fc.assert(
    fc.property(anyTimedInstance(6, 20, { vehicles: undefined }), ({ instance, seed }) => {
      const random = new Random(seed);
      const engine = engineOn(instance, random, Math.ceil(instance.metric.size / 4));
      const pool = createEjectionPool(engine, random);
      engine.penalty.setWeight(1e6);
      pool.begin();
      for (let left = 30; left > 0 && !pool.isEmpty(); left--) pool.step(10);
      const isEmpty = pool.isEmpty();
      const routes = engine.routes.currentRoutes();
      expect(sorted([...routes.flat(), ...pool.waiting.map((node) => node / 2)])).toEqual(allCustomers(instance));
      if (isEmpty) expect(feasibleCost(instance, routes)).toBeLessThan(Infinity);
      emptied += Number(isEmpty);
    }),
  );
  expect(emptied).toBeGreaterThan(30);
});

test("an overload finds the only room there is, in a town where its route has no neighbours", () => {
  const town = (x, demandOf) => Array.from({ length: 50 }, (_, at) => ({ point: [x, at], demand: demandOf(at) }));
  const stops = [...town(1, (at) => (at === 0 ? 11 : 10)), ...town(1000, (at) => 9 + (at % 2))];
  const points = [[0, 0], ...stops.map(({ point }) => point)];
  const demands = [0, ...stops.map(({ demand }) => demand)];
  const instance = timedInstanceOf(windowsText({ points, demands, capacity: 20, windows: points.map(() => [0, 1e5]) }));
  const inFileOrder = allCustomers(instance).sort((one, other) => instance.order[one] - instance.order[other]);
  const start = Array.from({ length: 50 }, (_, route) => inFileOrder.slice(2 * route, 2 * route + 2));
  const engine = createFleetEngine(instance, 50, completed(findSuccessors(instance, new Budget({}))), new Random(1));
  engine.reset(start, start);
  engine.penalty.setWeight(1000);
  expect(engine.routes.isFeasible()).toBe(false);
  engine.advance(2000, 0);
  expect(engine.routes.isFeasible()).toBe(true);
});

const fewestByBruteForce = (instance) =>
  allCustomers(instance).find((vehicles) => bruteForce({ ...instance, vehicles }) < Infinity);

/** Capacity never binds, and service takes much of the day. */
const anyBusyDay = fc.record({ seed: fc.nat(), rounding: fc.constantFrom("nearest", "none") }).map((drawn) => {
  const random = new Random(drawn.seed);
  const points = Array.from({ length: 7 }, () => [random.below(25), random.below(25)]);
  const windows = points.map((_, node) => {
    const ready = node && random.below(60);
    return [ready, node ? ready + 35 + random.below(60) : 200];
  });
  const service = points.map((_, node) => node && random.below(70));
  return { instance: timedInstanceOf(windowsText({ points, windows, service }), drawn) };
});

test("no solution has fewer routes than the bound, which the busiest interval often makes exact", () => {
  let exact = 0;
  fc.assert(
    fc.property(fc.oneof(anyTimedInstance(1, 6), anyBusyDay), ({ instance }) => {
      const fewest = fewestByBruteForce(instance) ?? Infinity;
      const prove = (bound) => expect(bound).toBeLessThanOrEqual(fewest);
      completed(proveLeastRoutes(instance, new Budget({}), prove));
      if (fewest > 1 && completed(vehiclesForWork(instance, new Budget({}))) === fewest) exact++;
    }),
    { numRuns: 400 },
  );
  expect(exact).toBeGreaterThan(60);
});

test("the bound is that of the busy hour, and not of the whole day", () => {
  const windows = [[0, 1000], ...Array(12).fill([100, 130])];
  const text = windowsText({ points: windows.map(() => [0, 0]), windows, service: [0, ...Array(12).fill(10)] });
  expect(completed(vehiclesForWork(timedInstanceOf(text), new Budget({})))).toBe(3);
});

/** Random routes, with a narrow window around each of their visits. */
function plantedText(random, vehicles, routeSize) {
  const points = [[50, 50]];
  const windows = [[0, 1e4]];
  for (let vehicle = 0; vehicle < vehicles; vehicle++) {
    for (let stop = 0, time = 0, from = points[0]; stop < routeSize; stop++) {
      const to = [random.below(100), random.below(100)];
      time += Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]));
      points.push(to);
      windows.push([time, time + 2]);
      from = to;
    }
  }
  return windowsText({ points, windows, keys: { VEHICLES: vehicles } });
}

test.each([1, 2, 3])("a fleet that only just suffices is made to do, with seed %i", (seed) => {
  const instance = timedInstanceOf(plantedText(new Random(seed), 5, 12));
  const { solution } = solve(competition, instance, { problem: solver, seed, work: 300, target: Number.MAX_VALUE });
  expect(solution).toHaveLength(5);
});

test("the fewest routes are found where every customer is late when alone", () => {
  const far = 900;
  const matrix = [
    [0, 1, far, 1, far],
    [far, 0, 1, far, far],
    [1, far, 0, far, far],
    [far, far, far, 0, 1],
    [1, far, far, far, 0],
  ];
  const instance = timedInstanceOf(windowsText({ matrix, windows: Array(5).fill([0, 100]) }), {
    objective: "vehicles",
  });
  expect(solve(competition, instance, { problem: solver, work: 20 }).cost).toBe(6);
});
