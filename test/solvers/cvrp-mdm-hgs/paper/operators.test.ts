import fc from "fast-check";
import { expect, test } from "vitest";
import { allCustomers } from "../../../../common/routing/instance.ts";
import { Random } from "../../../../common/search/random.ts";
import { orderCrossover } from "../../../../solvers/cvrp-mdm-hgs/paper/crossover.ts";
import { Individual } from "../../../../solvers/cvrp-mdm-hgs/paper/individual.ts";
import { PenaltyControl } from "../../../../solvers/cvrp-mdm-hgs/paper/penalty-control.ts";
import { createRouteTable } from "../../../../solvers/cvrp-mdm-hgs/paper/route-table.ts";
import { createSegmentMoves } from "../../../../solvers/cvrp-mdm-hgs/paper/segment-moves.ts";
import { createSplit } from "../../../../solvers/cvrp-mdm-hgs/paper/split.ts";
import { Subpopulation } from "../../../../solvers/cvrp-mdm-hgs/paper/subpopulation.ts";
import { createSwapStar } from "../../../../solvers/cvrp-mdm-hgs/paper/swap-star.ts";
import { createTwoOptMoves } from "../../../../solvers/cvrp-mdm-hgs/paper/two-opt-moves.ts";
import { anyInstance, instanceOf, randomRoutes, randomText } from "../../../support/instances.ts";
import { penalisedCost, sorted } from "../../../support/searching.ts";

const PENALTIES = { load: 7, duration: 2 };

function tableFor(instance, routes) {
  const table = createRouteTable(instance, instance.metric.distance);
  table.reset(routes, PENALTIES);
  return table;
}

const MOVES = {
  relocate: {},
  relocatePair: {},
  swap: { needsCustomer: true },
  swapPairWithOne: { needsCustomer: true },
  swapPairs: { needsCustomer: true },
  reverseBetween: { sameRoute: true },
  exchangeTails: { sameRoute: false },
  joinHeads: { sameRoute: false },
};

test.each(Object.entries(MOVES))(
  "%s gains just what a full recomputation says",
  (name, { needsCustomer, sameRoute }) => {
    let made = 0;
    fc.assert(
      fc.property(anyInstance(4, 12), ({ instance, seed }) => {
        const random = new Random(seed);
        const routes = randomRoutes(instance, random);
        const table = tableFor(instance, routes);
        const segmentMoves = createSegmentMoves(table);
        const move = { ...segmentMoves, ...createTwoOptMoves(table, segmentMoves) }[name];
        const stops = [
          ...allCustomers(instance),
          ...(needsCustomer ? [] : routes.map((_, route) => table.startOf(route))),
        ];
        const tryDemanding = (leastGain, customer, stop) => {
          table.reset(routes, PENALTIES);
          table.state.leastGain = leastGain;
          return move(customer, stop);
        };
        for (let trial = 0; trial < 40; trial++) {
          const [customer, stop] = [random.pick(allCustomers(instance)), random.pick(stops)];
          table.reset(routes, PENALTIES);
          if (customer === stop || sameRoute === (table.routeOf[customer] !== table.routeOf[stop])) continue;
          if (!move(customer, stop)) continue;
          made++;
          const gain =
            penalisedCost(instance, routes, PENALTIES) - penalisedCost(instance, table.customersOf, PENALTIES);
          expect(sorted(table.customersOf.flat())).toEqual(allCustomers(instance));
          expect(gain).toBeGreaterThan(0);
          expect(tryDemanding(gain - 1e-6, customer, stop)).toBe(true);
          // A pair may still go the other way round, for a larger gain.
          if (!tryDemanding(gain + 1e-6, customer, stop)) continue;
          expect(name).toBe("relocatePair");
          expect(penalisedCost(instance, routes, PENALTIES) - table.penalisedCost()).toBeGreaterThan(gain);
        }
      }),
    );
    expect(made).toBeGreaterThan(50);
  },
);

test("SWAP* makes the best exchange or relocation between two routes", () => {
  const variants = (route, leaving, entering) => {
    const rest = route.filter((customer) => customer !== leaving);
    return entering ? [0, ...rest].map((_, place) => rest.toSpliced(place, 0, entering)) : [rest];
  };
  fc.assert(
    fc.property(
      anyInstance(4, 12, { asymmetric: false, rounding: "none", spareVehicles: undefined }),
      ({ instance }) => {
        const routes = [0, 1].map((parity) => allCustomers(instance).filter((customer) => customer % 2 === parity));
        const cheapest = (options) => Math.min(...options.map((route) => penalisedCost(instance, [route], PENALTIES)));
        const costs = [0, ...routes[0]].flatMap((one) =>
          [0, ...routes[1]].map(
            (other) => cheapest(variants(routes[0], one, other)) + cheapest(variants(routes[1], other, one)),
          ),
        );
        const table = tableFor(instance, routes);
        createSwapStar(table)(0, 1);
        expect(penalisedCost(instance, table.customersOf, PENALTIES)).toBeCloseTo(Math.min(...costs), 6);
      },
    ),
  );
});

test("Split finds the cheapest cuts that the fleet allows", () => {
  const cuttings = (tour) =>
    tour.length === 0
      ? [[]]
      : tour.flatMap((_, last) => cuttings(tour.slice(last + 1)).map((rest) => [tour.slice(0, last + 1), ...rest]));
  fc.assert(
    fc.property(anyInstance(1, 9), ({ instance, seed }) => {
      const tour = randomRoutes(instance, new Random(seed)).flat();
      const routes = createSplit(instance, instance.metric.distance)(tour, PENALTIES);
      expect(routes.flat()).toEqual(tour);
      expect(routes.length).toBeLessThanOrEqual(instance.vehicles);
      // With a duration limit, Split skips routes that are far over it, so it is exact only among the feasible.
      const isCandidate = (cut) => instance.durationLimit === Infinity || new Individual(instance, cut).isFeasible;
      const allowed = cuttings(tour).filter((cut) => cut.length <= instance.vehicles && isCandidate(cut));
      const least = Math.min(...allowed.map((cut) => penalisedCost(instance, cut, PENALTIES)));
      expect(penalisedCost(instance, routes, PENALTIES)).toBeLessThanOrEqual(least + 1e-6);
    }),
    { numRuns: 400 },
  );
});

test("OX keeps a stretch of one parent and fills up in the other's order", () => {
  const draws = [2, 1];
  const child = orderCrossover([1, 2, 3, 4, 5, 6, 7], [7, 5, 3, 1, 6, 4, 2], { below: () => draws.shift() });
  expect(child).toEqual([1, 6, 3, 4, 5, 2, 7]);
});

test("survivor selection drops clones first and keeps the cheapest", () => {
  const instance = instanceOf(randomText({ customers: 12 }));
  const random = new Random(1);
  const individuals = Array.from({ length: 4 }, () => new Individual(instance, randomRoutes(instance, random)));
  const subpopulation = new Subpopulation(
    { populationSize: 4, generationSize: 3, eliteCount: 1, closeCount: 2 },
    PENALTIES,
  );
  for (const index of [0, 0, 1, 1, 1, 2, 3, 3]) subpopulation.add(individuals[index]);
  expect(new Set(subpopulation.members.map(({ individual }) => individual))).toEqual(new Set(individuals));
});

test("each penalty moves toward its share of feasible offspring every hundred of them", () => {
  const control = new PenaltyControl(instanceOf(randomText({ customers: 5 })), 0.2);
  const { load, duration } = control.penalties;
  for (let count = 1; count <= 100; count++) {
    expect(control.observe({ excessLoad: 1, excessDuration: 0 })).toBe(count === 100);
  }
  expect(control.penalties).toEqual({ load: 1.2 * load, duration: 0.85 * duration });
});
