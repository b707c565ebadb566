import fc from "fast-check";
import { readFleetFile } from "../../common/formats/routing/hfvrp.ts";
import { Random } from "../../common/search/random.ts";
import { createInstance } from "../../solvers/hfvrp-mr-msils/instance.ts";
import { CROSS, sourceOf } from "./instances.ts";

const lines = (rows) => `${rows.map((row) => [row].flat().join(" ")).join("\n")}\n`;

/** A file in Duhamel's layout, from `points` or a `matrix`. A type is count, capacity, fixed cost and unit cost. */
export function fleetText({ points, matrix, demands, types }) {
  const customers = demands.slice(1);
  const nodes = matrix
    ? [0, ...matrix, ...customers.map((demand, index) => [index + 1, demand])]
    : [points[0], ...customers.map((demand, index) => [...points[index + 1], demand])];
  return lines([[customers.length, types.length, 999999, 0, 0, 0], ...types, ...nodes]);
}

/** With two small vans the optimum is 50: routes 1 2 and 3 4. */
export const VANS = {
  ...CROSS,
  types: [
    [2, 9, 5, 1],
    [1, 20, 8, 2],
  ],
};

export const fleetInstance = (text) => createInstance(readFleetFile(sourceOf(text)), "none");

export function randomFleetText({ seed = 1, customers, asymmetric = false, limited = false }) {
  const random = new Random(seed);
  const each = (make) => Array.from({ length: customers + 1 }, (_, node) => make(node));
  const demands = each((node) => node && random.below(11));
  const types = [10, 18, 30].map((capacity) => {
    const count = limited ? Math.ceil(customers / 9) + random.below(2) : customers;
    return [count, capacity, random.below(3 * capacity), 1 + random.below(capacity) / 10];
  });
  const layout = asymmetric
    ? { matrix: each(() => each(() => random.below(100_000))) }
    : { points: each(() => [random.below(100), random.below(100)]) };
  return fleetText({ ...layout, demands, types });
}

export function anyFleetInstance(minCustomers, maxCustomers) {
  const customers = fc.integer({ min: minCustomers, max: maxCustomers });
  return fc
    .record({ seed: fc.nat(), customers, asymmetric: fc.boolean(), limited: fc.boolean() })
    .map((drawn) => ({ instance: fleetInstance(randomFleetText(drawn)), seed: drawn.seed }));
}
