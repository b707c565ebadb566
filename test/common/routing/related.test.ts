import { expect, test } from "vitest";
import { findRelated, lengthPerDemand } from "../../../common/routing/engine/related.ts";
import { allCustomers } from "../../../common/routing/instance.ts";
import { findNeighbours } from "../../../common/routing/neighbours.ts";
import { Budget } from "../../../common/search/budget.ts";
import { Random } from "../../../common/search/random.ts";
import { completed } from "../../../common/search/steps.ts";
import { instanceOf, vrpText } from "../../support/instances.ts";

const WIDTH = 20;

test("on short routes, most of the ten most related customers are found, though many are not among the nearest", () => {
  const random = new Random(1);
  const points = Array.from({ length: 1500 }, () => [random.below(1000), random.below(1000)]);
  const demands = points.map((_, node) => node && 1 + random.below(100));
  const instance = instanceOf(vrpText({ points, demands, capacity: 130 }));
  const { metric, demand } = instance;
  const nearest = completed(findNeighbours(metric, WIDTH, new Budget({})));
  const related = completed(findRelated(instance, nearest));
  const customers = allCustomers(instance);
  const rowOf = (lists, customer) => new Set(lists.customers.subarray(customer * WIDTH, (customer + 1) * WIDTH));
  const sample = customers.filter((customer) => customer % 15 === 0);

  function shareFoundIn(lists) {
    const found = sample.flatMap((customer) => {
      const gap = (other) =>
        metric.distance(customer, other) +
        lengthPerDemand(instance, customer) * Math.abs(demand[customer] - demand[other]);
      const ranked = customers.filter((other) => other !== customer).sort((one, other) => gap(one) - gap(other));
      return ranked.slice(0, 10).filter((other) => rowOf(lists, customer).has(other));
    });
    return found.length / (10 * sample.length);
  }

  expect(shareFoundIn(nearest)).toBeLessThan(0.6);
  expect(shareFoundIn(related)).toBeGreaterThan(0.85);
  for (const customer of customers) expect(rowOf(related, customer).add(customer).size).toBe(WIDTH + 1);
});
