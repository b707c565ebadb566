import fc from "fast-check";
import { readCvrpFile } from "../../common/formats/routing/cvrp.ts";
import { decodeSource } from "../../common/formats/text/source.ts";
import { Random } from "../../common/search/random.ts";
import { createInstance } from "../../solvers/cvrp-mdm-hgs/instance.ts";

export const sourceOf = (text) => decodeSource("test.vrp", Buffer.from(text));
export const fileOf = (text) => readCvrpFile(sourceOf(text));
export const instanceOf = (text, rounding = "nearest") => createInstance(fileOf(text), rounding);

const numbered = (rows) => rows.map((row, index) => [index + 1, row].flat().join(" "));

/** The lines of a TSPLIB file that give `points` or a `matrix`. */
export function distanceLines({ points, matrix, type = "EUC_2D" }) {
  return matrix
    ? [
        "EDGE_WEIGHT_TYPE : EXPLICIT",
        "EDGE_WEIGHT_FORMAT : FULL_MATRIX",
        "EDGE_WEIGHT_SECTION",
        ...matrix.map((row) => row.join(" ")),
      ]
    : [`EDGE_WEIGHT_TYPE : ${type}`, "NODE_COORD_SECTION", ...numbered(points)];
}

export function vrpText({ demands, capacity = 10, depot = 1, keys = {}, ...layout }) {
  return [
    "TYPE : CVRP",
    `DIMENSION : ${demands.length}`,
    `CAPACITY : ${capacity}`,
    ...Object.entries(keys).map(([key, value]) => `${key} : ${value}`),
    ...distanceLines(layout),
    "DEMAND_SECTION",
    ...numbered(demands),
    `DEPOT_SECTION\n${depot}\n-1\nEOF\n`,
  ].join("\n");
}

/** A depot with two customers to its east and two to its north. The optimum is 40: routes 1 2 and 3 4. */
export const CROSS = {
  points: [
    [0, 0],
    [5, 0],
    [10, 0],
    [0, 5],
    [0, 10],
  ],
  demands: [0, 4, 5, 6, 3],
};

export function randomText({
  seed = 1,
  customers,
  asymmetric = false,
  limited = false,
  spareVehicles,
  capacity = 25,
  side = 100,
}) {
  const random = new Random(seed);
  const nodes = Array.from({ length: customers + 1 }, (_, node) => node);
  const depot = 1 + random.below(nodes.length);
  const demands = nodes.map((node) => (node + 1 === depot ? 0 : random.below(11)));
  const keys = limited ? { DISTANCE: 3 * side, SERVICE_TIME: side / 5 } : {};
  if (spareVehicles !== undefined) {
    keys.VEHICLES = Math.max(1, Math.ceil(demands.reduce((sum, demand) => sum + demand) / capacity)) + spareVehicles;
  }
  const layout = asymmetric
    ? { matrix: nodes.map(() => nodes.map(() => random.below(side))) }
    : { points: nodes.map(() => [random.below(side), random.below(side)]) };
  return vrpText({ ...layout, demands, capacity, depot, keys });
}

/** Instances of every kind: planar or asymmetric, rounded or not, with or without limits on duration and fleet. */
export function anyInstance(minCustomers, maxCustomers, overrides = {}) {
  return fc
    .record({
      seed: fc.nat(),
      customers: fc.integer({ min: minCustomers, max: maxCustomers }),
      asymmetric: fc.boolean(),
      limited: fc.boolean(),
      spareVehicles: fc.constantFrom(undefined, 0, 1),
      rounding: fc.constantFrom("nearest", "none"),
    })
    .map((drawn) => {
      const options = { ...drawn, ...overrides };
      return { instance: instanceOf(randomText(options), options.rounding), seed: options.seed };
    });
}

/** Any routes that the fleet suffices for, overloaded or not. */
export function randomRoutes(instance, random) {
  const customers = Array.from({ length: instance.metric.size - 1 }, (_, index) => index + 1);
  random.shuffle(customers);
  const routes = Array.from({ length: Math.min(instance.vehicles, 1 + random.below(5)) }, () => []);
  for (const customer of customers) random.pick(routes).push(customer);
  return routes.filter((route) => route.length > 0);
}
