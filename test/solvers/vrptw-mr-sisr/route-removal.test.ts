import fc from "fast-check";
import { expect, test } from "vitest";
import { allCustomers, feasibleCost } from "../../../common/routing/instance.ts";
import { Random } from "../../../common/search/random.ts";
import { createAbsenceSearch } from "../../../solvers/vrptw-mr-sisr/competition/absence-search.ts";
import { competition } from "../../../solvers/vrptw-mr-sisr/competition/search.ts";
import { timeWarp } from "../../../solvers/vrptw-mr-sisr/competition/time-warp.ts";
import { solver } from "../../../solvers/vrptw-mr-sisr/solver.ts";
import { engineFor, rulesFor } from "../../support/engine.ts";
import { solve } from "../../support/searching.ts";
import { anyTimedInstance, timedInstanceOf, windowsText } from "../../support/windows.ts";

test("routes from which nobody is absent any more serve everyone once, within the limits", () => {
  let removals = 0;
  fc.assert(
    fc.property(anyTimedInstance(4, 25, { vehicles: undefined }), ({ instance, seed }) => {
      const customers = allCustomers(instance);
      let routes = customers.map((customer) => [customer]);
      fc.pre(feasibleCost(instance, routes) < Infinity);
      const random = new Random(seed);
      const engine = engineFor(instance, random, {}, { ...rulesFor(instance), time: timeWarp });
      engine.current.vehicles = 0;
      const search = createAbsenceSearch(engine, random);
      for (; routes.length > 1; removals++) {
        search.begin(routes.slice(1));
        if (!search.advance(50, 1)) break;
        expect(engine.currentRoutes().length).toBeLessThan(routes.length);
        routes = engine.currentRoutes();
        expect(routes.flat().sort((first, second) => first - second)).toEqual(customers);
        expect(feasibleCost(instance, routes)).toBeLessThan(Infinity);
      }
    }),
  );
  expect(removals).toBeGreaterThan(100);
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

test("the search goes on where every customer is late when alone", () => {
  const far = 900;
  const matrix = [
    [0, 1, far, 1, far],
    [far, 0, 1, far, far],
    [1, far, 0, far, far],
    [far, far, far, 0, 1],
    [1, far, far, far, 0],
  ];
  const instance = timedInstanceOf(windowsText({ matrix, windows: Array(5).fill([0, 100]) }));
  const random = new Random(1);
  const engine = engineFor(instance, random, {}, { ...rulesFor(instance), time: timeWarp });
  engine.current.vehicles = 0;
  const search = createAbsenceSearch(engine, random);
  for (let trial = 0; trial < 20; trial++) {
    search.begin([[1, 2]]);
    expect(search.advance(20, 1)).toBe(false);
  }
});
