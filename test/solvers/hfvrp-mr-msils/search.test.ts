import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fleetCost } from "../../../common/routing/fleets/assignment.ts";
import { allCustomers } from "../../../common/routing/instance.ts";
import { Random } from "../../../common/search/random.ts";
import { competition } from "../../../solvers/hfvrp-mr-msils/competition/search.ts";
import { proveInfeasible } from "../../../solvers/hfvrp-mr-msils/infeasibility.ts";
import { AvailableVehicles } from "../../../solvers/hfvrp-mr-msils/paper/available-vehicles.ts";
import { afterTrade, NEIGHBOURHOODS } from "../../../solvers/hfvrp-mr-msils/paper/between-trips.ts";
import { paper } from "../../../solvers/hfvrp-mr-msils/paper/search.ts";
import { totalCost } from "../../../solvers/hfvrp-mr-msils/paper/trip.ts";
import { REORDERINGS } from "../../../solvers/hfvrp-mr-msils/paper/within-trip.ts";
import { solver as hfvrp } from "../../../solvers/hfvrp-mr-msils/solver.ts";
import { anyFleetInstance, fleetInstance, fleetText, randomFleetText } from "../../support/fleets.ts";
import { solve, sorted } from "../../support/searching.ts";

/** Puts each customer at every place of every route, and on a route of its own. */
function bruteForce(instance, routes = [], customer = 1) {
  if (customer === instance.metric.size) return fleetCost(instance, routes);
  const placed = routes.flatMap((route, index) =>
    [...route.keys(), route.length].map((place) => routes.with(index, route.toSpliced(place, 0, customer))),
  );
  return Math.min(...[...placed, [...routes, [customer]]].map((next) => bruteForce(instance, next, customer + 1)));
}

describe.each(Object.entries({ competition, paper }))("%s", (_, preset) => {
  test.each(["off", "mdm", "reduce"])("with mining %s finds the optimum of tiny instances", (mining) => {
    fc.assert(
      fc.property(anyFleetInstance(0, 5), ({ instance, seed }) => {
        const optimum = bruteForce(instance);
        expect(solve(preset, instance, { problem: hfvrp, mining, seed, work: 100, target: optimum }).cost).toBeCloseTo(
          optimum,
          4,
        );
        if (optimum < Infinity) expect(proveInfeasible(instance)).toBeUndefined();
      }),
      { numRuns: 40 },
    );
  });

  test("fills a fleet that has no room to spare, and gives an overloaded phase no cost", { tags: "long" }, () => {
    const random = new Random(3);
    const capacities = [100, 100, 100, 150, 150, 230];
    const demands = capacities.flatMap((capacity) => {
      const shares = Array.from({ length: 3 }, () => Math.floor(capacity / 5) + random.below(capacity / 10));
      return [...shares, capacity - shares[0] - shares[1] - shares[2]];
    });
    random.shuffle(demands);
    const points = [0, ...demands].map(() => [random.below(100), random.below(100)]);
    const types = [
      [3, 100, 10, 1],
      [2, 150, 20, 1.5],
      [1, 230, 30, 2],
    ];
    const instance = fleetInstance(fleetText({ points, demands: [0, ...demands], types }));
    const settings = { problem: hfvrp, mining: "reduce" };
    expect(solve(preset, instance, { ...settings, work: 3000, target: 1e9 }).solution).toHaveLength(6);
    const { cost, events } = solve(preset, instance, { ...settings, work: 300 });
    const phaseCosts = events.flatMap(({ phases = [] }) => phases.map((phase) => phase.cost ?? Infinity));
    if (preset === paper) expect(phaseCosts).toContain(Infinity);
    expect(Math.min(...phaseCosts)).toBeGreaterThanOrEqual(cost - 1e-6);
  });
});

test.each([1, 5])("a population of %i has a fresh fleet for every second member", { tags: "long" }, (size) => {
  const instance = fleetInstance(randomFleetText({ customers: 20 }));
  const { events } = solve(competition, instance, { problem: hfvrp, set: [`populationSize=${size}`], work: 40 });
  const founded = events.slice(
    0,
    events.findIndex(({ event }) => event === "mine"),
  );
  expect(founded.filter(({ start }) => start === "constructed")).toHaveLength((size + 1) / 2);
});

test("the paper's moves change the cost by what they promise", () => {
  fc.assert(
    fc.property(anyFleetInstance(2, 9), ({ instance, seed }) => {
      const random = new Random(seed);
      const available = new AvailableVehicles(instance);
      const customers = allCustomers(instance);
      random.shuffle(customers);
      const cut = 1 + random.below(customers.length);
      const trips = [customers.slice(0, cut), customers.slice(cut)].map((part) =>
        available.trip(random.pick(available.vehicles), part),
      );
      for (const trade of NEIGHBOURHOODS.map((find) => find(available.network, ...trips, Infinity)).filter(Boolean)) {
        const after = afterTrade(available, ...trips, trade);
        expect(totalCost(after) - totalCost(trips)).toBeCloseTo(trade.change, 6);
        expect(after.every(({ load, vehicle }) => load <= vehicle.capacity)).toBe(true);
      }
      for (const reorder of REORDERINGS) {
        const order = reorder(available.network.distance, trips[0], Infinity);
        if (!order) continue;
        expect(sorted(order)).toEqual(sorted(trips[0].customers));
        const change = available.trip(trips[0].vehicle, order).length - trips[0].length;
        const isFoundBelow = (limit) => reorder(available.network.distance, trips[0], limit) !== undefined;
        expect([isFoundBelow(change - 1e-6), isFoundBelow(change + 1e-6)]).toEqual([false, true]);
      }
    }),
    { numRuns: 300 },
  );
});
