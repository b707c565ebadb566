import fc from "fast-check";
import { expect, test } from "vitest";
import { unsettledCustomers } from "../../../common/routing/engine/pattern-use.ts";
import { allCustomers, feasibleCost, routeLoad, totalLength } from "../../../common/routing/instance.ts";
import { customersOf } from "../../../common/routing/plan.ts";
import { Population } from "../../../common/routing/population/population.ts";
import { withAutomaticValues } from "../../../common/routing/regions/parameters.ts";
import { RegionChoice } from "../../../common/routing/regions/region-choice.ts";
import { epochs, wideRounds } from "../../../common/routing/regions/round-plan.ts";
import { sectors } from "../../../common/routing/regions/sectors.ts";
import { subproblemOf } from "../../../common/routing/regions/subproblem.ts";
import { Team } from "../../../common/routing/regions/team.ts";
import { WorkingSolution } from "../../../common/routing/regions/working-solution.ts";
import { PLAIN } from "../../../common/routing/search/tunings.ts";
import { Effort } from "../../../common/search/effort.ts";
import { Random } from "../../../common/search/random.ts";
import { competition } from "../../../solvers/cvrp-mdm-hgs/competition/search.ts";
import { engineFor, planWith } from "../../support/engine.ts";
import { anyInstance, instanceOf, randomRoutes, randomText } from "../../support/instances.ts";
import { solve, sorted } from "../../support/searching.ts";

const unlimited = ({ instance, seed }) => ({ instance: { ...instance, capacity: Infinity }, random: new Random(seed) });
const anyUnlimited = anyInstance(2, 12, { limited: false, spareVehicles: undefined }).map(unlimited);

/** Routes of these many customers, in random order. */
function routesOfSize(instance, size, random) {
  const customers = allCustomers(instance);
  random.shuffle(customers);
  return Array.from({ length: Math.ceil(customers.length / size) }, (_, route) =>
    customers.slice(size * route, size * (route + 1)),
  );
}

test("choosing parts gives the cheapest solution that can be made of two solutions' routes", () => {
  let betterThanBoth = 0;
  fc.assert(
    fc.property(anyUnlimited, ({ instance, random }) => {
      const own = routesOfSize(instance, 3, random);
      const offered = own.map((route) => [...route]);
      for (const route of offered) random.shuffle(route);
      const [one, other] = [random.pick(offered), random.pick(offered)];
      [one[0], other[0]] = [other[0], one[0]];
      const all = [...own, ...offered];
      const subsets = Array.from({ length: 2 ** all.length }, (_, set) => all.filter((_, route) => set & (1 << route)));
      const least = Math.min(...subsets.map((routes) => feasibleCost(instance, routes)));
      const solution = new WorkingSolution(instance, planWith(own));
      solution.choose(solution.partsAgainst(planWith(offered)));
      expect(feasibleCost(instance, customersOf(solution.routes))).toBeCloseTo(least, 6);
      expect(solution.cost).toBeCloseTo(least, 6);
      betterThanBoth += Number(least < Math.min(totalLength(instance, own), totalLength(instance, offered)));
    }),
    { numRuns: 200 },
  );
  expect(betterThanBoth).toBeGreaterThan(10);
});

test("whatever routes a solution is offered, it serves everyone once and takes no vehicle that it lacks", () => {
  fc.assert(
    fc.property(anyUnlimited, ({ instance, random }) => {
      const own = randomRoutes(instance, random);
      const limited = { ...instance, vehicles: own.length };
      const solution = new WorkingSolution(limited, planWith(own));
      for (let offer = 0; offer < 10; offer++) {
        const offered = routesOfSize(instance, 1 + random.below(6), random).filter(() => random.chance(0.8));
        solution.choose(solution.partsAgainst(planWith(offered)), () => Infinity);
        expect(feasibleCost(limited, customersOf(solution.routes))).toBeCloseTo(solution.cost, 6);
        expect(
          solution.routes.every((route) => route.customers.every((customer) => solution.routeOf[customer] === route)),
        ).toBe(true);
      }
    }),
  );
});

test("a subproblem's solutions, of whole routes or of segments, expand at the same cost and load", () => {
  fc.assert(
    fc.property(anyInstance(6, 40), fc.boolean(), ({ instance, seed }, isOfSegments) => {
      const random = new Random(seed);
      const routes = routesOfSize(instance, 3 + random.below(12), random).slice(0, 3);
      const free = isOfSegments
        ? new Set(routes.flat().filter((_, place) => place < 2 || random.chance(0.4)))
        : undefined;
      const {
        instance: small,
        start,
        expand,
        fixedCost,
        seeds,
      } = subproblemOf(instance, { routes: planWith(routes), free }, 9);
      expect(customersOf(expand(start))).toEqual(routes);
      const engine = engineFor(small, random);
      engine.restart(start, { load: 1, time: 1 });
      engine.advance(100, 20, seeds);
      const searched = customersOf(engine.currentRoutes());
      const expanded = customersOf(expand(engine.currentRoutes()));
      expect(sorted(expanded.flat())).toEqual(sorted(routes.flat()));
      expect(totalLength(instance, expanded)).toBeCloseTo(totalLength(small, searched) + fixedCost, 5);
      expect(expanded.map((route) => routeLoad(instance, route))).toEqual(
        searched.map((route) => routeLoad(small, route)),
      );
    }),
  );
});

test("a region holds its centre and fits the engine, and is of segments only where routes are long", () => {
  const instance = instanceOf(randomText({ customers: 400, capacity: 1e4 }));
  const random = new Random(1);
  for (const routeSize of [5, 100]) {
    const choice = new RegionChoice(
      { current: new WorkingSolution(instance, planWith(routesOfSize(instance, routeSize, random))) },
      random,
      70,
    );
    for (let centre = 1; centre <= 400; centre += 13) {
      const region = choice.around(centre, 60);
      expect([...(region.free ?? customersOf(region.routes).flat())]).toContain(centre);
      expect(region.free !== undefined).toBe(routeSize === 100);
      expect(subproblemOf(instance, region, 9).instance.metric.size).toBeLessThanOrEqual(71);
    }
  }
});

test("the size of region that pays gets most of the effort, and the others keep some", () => {
  const sizes = new Effort([50, 80, 120, 190, 300].map((size) => [size, 1]));
  const random = new Random(1);
  const effort = {};
  for (let region = 0; region < 2000; region++) {
    const { choice: size, report } = sizes.draw(random);
    effort[size] = (effort[size] ?? 0) + size;
    report(size === 300 ? 1 : 0, size);
  }
  const total = Object.values(effort).reduce((sum, spent) => sum + spent);
  expect(effort[300] / total).toBeGreaterThan(0.55);
  expect(effort[50] / total).toBeGreaterThan(0.04);
});

/** The sweeps of the wide rounds and of the epochs, in a run with time for `total`. */
function roundsWithin(total, nodes) {
  const parameters = withAutomaticValues({}, PLAIN, nodes);
  const now = { sweeps: 0, progress: 0, lapEnd: 1, customerCount: nodes, parameters };
  return [wideRounds(now), epochs(now, { sweeps: 0, progress: 0 })].map((durations) => {
    const lengths = [];
    for (const { sweeps, stretch = 1, finishBy } of durations) {
      if (now.progress > 0.98) break;
      lengths.push(Math.min(stretch * sweeps, finishBy * total - now.sweeps));
      now.sweeps += lengths.at(-1);
      now.progress = now.sweeps / total;
    }
    return lengths;
  });
}

test("with time to spare, rounds grow and only the last depends on the limit", () => {
  const [short, long] = [roundsWithin(40_000, 500).flat(), roundsWithin(400_000, 500).flat()];
  expect(long.slice(0, short.length - 1)).toEqual(short.slice(0, -1));
  expect(short).toEqual(sorted(short));
  expect(long).toEqual(sorted(long));
});

test("a large instance with little time spends most of it in one wide round, and the rest in one epoch", () => {
  const [wide, narrow] = roundsWithin(1000, 5000);
  expect(wide.at(-1)).toBeGreaterThan(700);
  expect(narrow).toHaveLength(1);
});

test("sectors hold every route once, about as many customers each, and lie apart", () => {
  const angles = Array.from({ length: 121 }, (_, node) => (2 * Math.PI * node) / 120);
  const distance = (from, to) => (from === 0 || to === 0 ? 1 : 2 * Math.abs(Math.sin((angles[from] - angles[to]) / 2)));
  const routes = Array.from({ length: 40 }, (_, route) => [3 * route + 1, 3 * route + 2, 3 * route + 3]);
  for (const count of [1, 2, 3, 5]) {
    const groups = sectors(planWith(routes), count, distance, new Random(count)).map(customersOf);
    expect(sorted(groups.flat(2))).toEqual(routes.flat());
    for (const group of groups) expect(Math.abs(group.length - 40 / count)).toBeLessThanOrEqual(1);
  }
  const [half] = sectors(planWith(routes), 2, distance, new Random(1)).map(customersOf);
  const borders = routes.filter((route, index) => half.includes(route) !== half.includes(routes.at(index - 1)));
  expect(borders).toHaveLength(2);
});

test("a thread's region is closed to the others until it tells them its outcome", () => {
  const notes = [];
  const others = (thread) => ({
    team: { thread, count: 2 },
    tell: (note) => notes.push(note),
    notes: () => notes.splice(0),
  });
  const [teller, listener] = [0, 1].map((thread) => new Team(others(thread), 6));
  const heard = [];
  const claimed = () => {
    listener.listen(
      () => {},
      (routes) => heard.push(customersOf(routes)),
    );
    return [1, 2, 3, 4, 5].filter((customer) => listener.isClaimed(customer));
  };
  teller.claim(planWith([[1, 2], [4]]), 1);
  expect(claimed()).toEqual([1, 2, 4]);
  teller.release(planWith([[4, 2, 1]]), 30);
  expect(claimed()).toEqual([]);
  expect([heard, listener.othersSteps]).toEqual([[[[4, 2, 1]]], 30]);
});

test.each(["mdm", "reduce", "off"])(
  "with time to spare a population is founded, and under --mining %s mined or not",
  { tags: "long" },
  (mining) => {
    const instance = instanceOf(randomText({ customers: 30, capacity: 60 }));
    const { events } = solve(competition, instance, { mining, work: 100 });
    const iterations = events.filter(({ event }) => event === "iteration");
    expect(iterations.filter(({ start }) => start === "constructed").length).toBeGreaterThan(2);
    expect(iterations.some(({ patternArcs }) => patternArcs > 10)).toBe(mining !== "off");
  },
);

test("of two members with nearly the same arcs, the worse drops out", () => {
  const instance = instanceOf(randomText({ customers: 100, capacity: 1e4 }));
  const random = new Random(1);
  const [routes, others] = [routesOfSize(instance, 10, random), routesOfSize(instance, 10, random)];
  const split = [routes[0].slice(0, 5), routes[0].slice(5), ...routes.slice(1)];
  const search = { instance, best: new WorkingSolution(instance, planWith(routes)) };
  const population = new Population(search);
  population.renew([split, others].map((some) => new WorkingSolution(instance, planWith(some))));
  const [best, twin, other] = population.members;
  const dropsFor = (current) => Object.assign(search, { current }) && population.dropTwin();
  expect([dropsFor(other), dropsFor(best)]).toEqual([false, true]);
  expect([twin.cost > best.cost, population.members]).toEqual([true, [best, other]]);
});

test("a pattern spares the inside of its paths", () => {
  const paths = [[1, 2, 3, 4]];
  const instance = instanceOf(randomText({ customers: 6 }));
  expect([...unsettledCustomers(instance, paths, 1, new Random(1))]).toEqual([1, 4, 5, 6]);
});
