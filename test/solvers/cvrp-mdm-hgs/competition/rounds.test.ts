import fc from "fast-check";
import { expect, test } from "vitest";
import { strippedToPattern } from "../../../../common/routing/arc-items.ts";
import { unsettledCustomers } from "../../../../common/routing/engine/pattern-use.ts";
import { Random } from "../../../../common/search/random.ts";
import { Population } from "../../../../solvers/cvrp-mdm-hgs/competition/population.ts";
import { RoundPlanner } from "../../../../solvers/cvrp-mdm-hgs/competition/round-plan.ts";
import { exchangeRoutes } from "../../../../solvers/cvrp-mdm-hgs/competition/route-exchange.ts";
import { competition } from "../../../../solvers/cvrp-mdm-hgs/competition/search.ts";
import { anyInstance, instanceOf, randomRoutes, randomText } from "../../../support/instances.ts";
import { solve } from "../../../support/searching.ts";

test("mined patterns shape the later rounds, and none do with mining off", () => {
  const instance = instanceOf(randomText({ customers: 50, capacity: 60 }));
  const patternArcs = (mining) => {
    const { events } = solve(competition, instance, { mining, work: mining === "off" ? 40 : 120 });
    return events.filter(({ event }) => event === "iteration").map((round) => round.patternArcs);
  };
  const [first, , ...later] = patternArcs("mdm");
  expect(first).toBe(0);
  expect(Math.min(...later)).toBeGreaterThan(15);
  expect(later.length).toBeGreaterThan(2);
  expect(new Set(patternArcs("off"))).toEqual(new Set([0]));
});

test("a pattern keeps its customers in the start, and spares the inside of its paths", () => {
  const paths = [[1, 2, 3, 4]];
  expect(strippedToPattern([[5, 1, 2, 3, 4], [6]], paths)).toEqual([[1, 2, 3, 4]]);
  const instance = instanceOf(randomText({ customers: 6 }));
  expect([...unsettledCustomers(instance, paths, 1, new Random(1))]).toEqual([1, 4, 5, 6]);
});

test("a child has the donor's route through the centre, nobody twice, and names everyone it leaves out", () => {
  fc.assert(
    fc.property(anyInstance(2, 30), ({ instance, seed }) => {
      const random = new Random(seed);
      const [host, donor] = [randomRoutes(instance, random), randomRoutes(instance, random)];
      const centre = random.pick(host.flat());
      const { routes, disturbed } = exchangeRoutes(instance, host, donor, centre, 1 + random.below(10));
      expect(routes).toContainEqual(donor.find((route) => route.includes(centre)));
      expect(new Set(routes.flat()).size).toBe(routes.flat().length);
      expect(new Set([...routes.flat(), ...disturbed])).toEqual(new Set(host.flat()));
    }),
  );
});

test("a child replaces only the parent that it resembles, and only if it is better", () => {
  const population = new Population(3, 7);
  population.addNewcomer({
    routes: [
      [1, 2, 3],
      [4, 5, 6],
    ],
    cost: 10,
  });
  population.addNewcomer({
    routes: [
      [1, 4],
      [2, 5],
      [3, 6],
    ],
    cost: 20,
  });
  const [mother, father] = population.members;
  const routes = [
    [1, 2, 3],
    [5, 4, 6],
  ];
  population.addDescendant({ routes, cost: 15 }, [mother, father]);
  expect(population.members).toEqual([mother, father]);
  population.addDescendant({ routes, cost: 9 }, [mother, father]);
  expect(population.members.map(({ cost }) => cost)).toEqual([9, 20]);
});

test("a budget buys many rounds on a small instance, and one long last anneal on a huge one", () => {
  const stepsPerBudget = 2e7;
  const rounds = (size) => {
    const planner = new RoundPlanner(size, { annealLength: 0.7, crossoverShare: 0.25 });
    for (let count = 1, steps = 0; ; count++) {
      const plan = planner.next(steps, steps / stepsPerBudget);
      if (plan.isLast) return { count, lastShare: plan.finishBy - steps / stepsPerBudget };
      steps = Math.min(plan.finishBy * stepsPerBudget, steps + plan.annealSteps) + plan.crossoverSteps;
    }
  };
  expect(rounds(200).count).toBeGreaterThan(20);
  expect(rounds(30_000).lastShare).toBeGreaterThan(0.75);
});
