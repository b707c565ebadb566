import { expect, test } from "vitest";
import { arcLength } from "../../../common/routing/arc-items.ts";
import { firstRoutes } from "../../../common/routing/first-routes.ts";
import { feasibleCost } from "../../../common/routing/instance.ts";
import { arcsWithinClusters } from "../../../common/routing/regions/clusters.ts";
import { fewestRoutes } from "../../../common/routing/regions/route-count.ts";
import { subproblemOf } from "../../../common/routing/regions/subproblem.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { planWith } from "../../support/engine.ts";
import { instanceOf, vrpText } from "../../support/instances.ts";

function routesFor(depot, count, place) {
  const random = new Random(1);
  const points = [depot, ...Array.from({ length: count }, (_, customer) => place(random, customer))];
  const demands = points.map((_, node) => node && 1 + random.below(3));
  const instance = instanceOf(vrpText({ points, demands, capacity: 50 }));
  const offered = [];
  const routes = completed(firstRoutes(instance, { budget: { spend() {} }, offer: (found) => offered.push(found) }));
  return { instance, routes, offered };
}

const scattered = (random) => [random.below(1000), random.below(1000)];

test("far from the depot the first routes are as few as can be, and every solution on the way is feasible", () => {
  const { instance, routes, offered } = routesFor([-100_000, 0], 3000, scattered);
  expect(routes).toHaveLength(fewestRoutes(instance, routes));
  const costs = offered.map((found) => feasibleCost(instance, found));
  expect(costs).toHaveLength(2);
  expect(costs[1]).toBeLessThan(costs[0]);
  expect(costs[0]).toBeLessThan(Infinity);
});

test("anneals often contract the arcs within villages, and hardly ever any among scattered customers", () => {
  const contractions = (place) => {
    const { instance, routes } = routesFor([500, 500], 200, place);
    const subproblem = subproblemOf(instance, { routes: planWith(routes) }, Infinity);
    const random = new Random(1);
    const drawn = Array.from({ length: 100 }, () => arcsWithinClusters(subproblem, subproblem.start, random));
    return drawn.filter(Boolean).map((arcs) => arcs.map((arc) => arcLength(subproblem.instance.metric, arc)));
  };
  const inVillages = contractions((random, customer) => [
    1000 * (customer % 5) + random.below(10),
    1000 * (customer % 4) + random.below(10),
  ]);
  expect(inVillages.length).toBeGreaterThan(30);
  expect(Math.max(...inVillages.flat())).toBeLessThan(15);
  expect(contractions(scattered).length).toBeLessThan(5);
});
