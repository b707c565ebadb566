import fc from "fast-check";
import { expect, test } from "vitest";
import { EdgeAssembly } from "../../../common/routing/edge-assembly.ts";
import { allCustomers, feasibleCost, isRouteFeasible } from "../../../common/routing/instance.ts";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { anyTimedInstance, timedInstanceOf, windowsText } from "../../support/windows.ts";

const assemblyFor = (instance, checks = 1e6) => new EdgeAssembly(instance, new Budget({}), checks);
const arcsOf = (routes) =>
  routes.flatMap((route) => [...route, 0].map((to, place) => `${route[place - 1] ?? 0}>${to}`));

function randomFeasibleRoutes(instance, random) {
  const customers = allCustomers(instance);
  random.shuffle(customers);
  const routes = [];
  for (const customer of customers) {
    const open = routes.find((route) => isRouteFeasible(instance, [...route, customer]));
    if (open) open.push(customer);
    else routes.push([customer]);
  }
  return routes;
}

test("a child is feasible, within the fleet, no longer than its parent, and made of the parents' arcs", () => {
  let belowBoth = 0;
  fc.assert(
    fc.property(anyTimedInstance(4, 30, { vehicles: undefined }), fc.nat(2), ({ instance, seed }, spare) => {
      const random = new Random(seed);
      const [parent, donor] = [0, 1].map(() => randomFeasibleRoutes(instance, random));
      fc.pre(feasibleCost(instance, parent) < Infinity);
      const child = assemblyFor(instance, 50).improve(parent, donor, parent.length + spare);
      expect(feasibleCost(instance, child)).toBeLessThanOrEqual(feasibleCost(instance, parent));
      expect(child.length).toBeLessThanOrEqual(parent.length + spare);
      expect(arcsOf([...parent, ...donor])).toEqual(expect.arrayContaining(arcsOf(child)));
      const least = Math.min(feasibleCost(instance, parent), feasibleCost(instance, donor));
      belowBoth += Number(feasibleCost(instance, child) < least);
    }),
  );
  expect(belowBoth).toBeGreaterThan(10);
});

test("one route takes the better half of each parent, unless the time is up", () => {
  const points = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((x) => [10 * x, 0]);
  const instance = timedInstanceOf(windowsText({ points, windows: points.map(() => [0, 1000]) }));
  const routeOf = (...numbers) => [numbers.map((number) => instance.customerNumber.indexOf(number))];
  const [parent, donor] = [routeOf(1, 3, 2, 4, 5, 6, 7, 8), routeOf(1, 2, 3, 4, 5, 7, 6, 8)];
  expect(assemblyFor(instance).improve(parent, donor, 1)).toEqual(routeOf(1, 2, 3, 4, 5, 6, 7, 8));
  const overdue = new Budget({ seconds: 1 }, () => 2);
  expect(new EdgeAssembly(instance, overdue, 1e6).improve(parent, donor, 1)).toBe(parent);
});
