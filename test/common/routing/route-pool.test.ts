import { expect, test } from "vitest";
import { allCustomers } from "../../../common/routing/instance.ts";
import { RoutePool } from "../../../common/routing/partitioning/route-pool.ts";
import { Random } from "../../../common/search/random.ts";
import { instanceOf, randomText } from "../../support/instances.ts";

const instance = instanceOf(randomText({ customers: 130, capacity: 100 }));
const customers = allCustomers(instance);
const triples = customers.flatMap((first) =>
  customers.slice(first).flatMap((second) => customers.slice(second).map((third) => [first, second, third])),
);

test("a pool as large as a long run's tells all sets of customers apart", () => {
  const pool = new RoutePool(instance, new Random(1), 1e6);
  expect(triples.filter((triple) => pool.add({ type: 0, customers: triple }).route.customers !== triple)).toEqual([]);
  expect(pool.within(customers)).toHaveLength(triples.length);
});

test("a full pool forgets the routes used longest ago, and still finds the others", () => {
  const pool = new RoutePool(instance, new Random(1), 1000);
  for (const triple of triples.slice(0, 1001)) pool.add({ type: 0, customers: triple });
  pool.add({ type: 0, customers: triples[0] });
  pool.trim();
  const kept = pool.within(customers).map(({ route }) => route.customers);
  expect(kept).toEqual([triples[0], ...triples.slice(201, 1001)]);
});
