// The files beside this one were written by the first release of their format, most by commit 4f65d7b. They must open in every later one.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readInstance, solve, validate } from "../../dist/library.mjs";
import { readRestarts } from "../../experiments/report/restarts.ts";
import { EXAMPLES } from "../support/examples.ts";
import { costsIn, inProject } from "../support/programs.ts";

const stored = (name) => inProject(`test/released/${name}`);

test.each(EXAMPLES.filter(({ problem }) => problem !== "vrptw"))(
  "a stored solution and stream of $problem are valid, and a run goes on from them",
  async ({ problem, path }) => {
    const instance = readInstance(problem, path);
    const cost = costsIn(readFileSync(stored(`${problem}.stream`), "utf8")).at(-1);
    for (const file of [stored(`${problem}.solution`), stored(`${problem}.stream`)]) {
      expect(validate(instance, file)).toEqual({ feasible: true, cost: expect.closeTo(cost, 5), violations: [] });
    }
    const best = await solve(instance, { initial: stored(`${problem}.solution`), workLimit: 1 });
    expect(best.cost).toBeLessThanOrEqual(cost);
  },
);

const DELIVERIES = ["vrptw", "deliveries.csv", { capacity: 40, speed: 20 }, 53131];
const ORDERS = ["vrp", "orders.csv", { fleet: inProject("examples/vans.csv"), speed: 20 }, expect.closeTo(158.259, 4)];
const SENSORS = ["mwvcp", "sensors-n400.mwvc", {}, 16058];
const DEPOTS = ["cflp", "depots-n40.dzn", {}, 24238];

test.each([
  ["plan-1.json", ...DELIVERIES],
  ["plan-1.csv", ...DELIVERIES],
  ["plan-1.geojson", ...DELIVERIES],
  ["day-1.json", ...ORDERS],
  ["day-1.csv", ...ORDERS],
  ["cover-1.csv", ...SENSORS],
  ["cover-1.independent-set", ...SENSORS],
  ["shipments-1.csv", ...DEPOTS],
  ["shipments-1.jsonl", ...DEPOTS],
  ["vrptw.stream", "vrptw", "parcels-n81.txt", {}, 690.5],
])("the stored %s is valid", (name, problem, example, options, cost) => {
  const instance = readInstance(problem, inProject(`examples/${example}`), options);
  expect(validate(instance, stored(name))).toMatchObject({ feasible: true, cost });
});

test("a stored trace gives its restarts", () => {
  expect(readRestarts(stored("trace-1.jsonl")).length).toBeGreaterThan(0);
});
