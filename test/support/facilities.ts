import fc from "fast-check";
import { readFacilityFile } from "../../common/formats/facilities/dzn.ts";
import { Random } from "../../common/search/random.ts";
import { createInstance, feasibleCost } from "../../solvers/cflp-mr-msils/instance.ts";
import { sourceOf } from "./instances.ts";

export function dznText({ capacity, fixedCost, demand, unitCost, pairs }) {
  const table = (rows) => `[|${rows.map((row) => row.join(", ")).join("\n|")}|]`;
  return [
    `Warehouses = ${capacity.length};\nStores = ${demand.length};`,
    `Capacity = [${capacity.join(", ")}];\nFixedCost = [${fixedCost.join(", ")}];\nGoods = [${demand.join(", ")}];`,
    `SupplyCost = ${table(unitCost)};\nIncompatibilities = ${pairs.length};\nIncompatiblePairs = ${table(pairs)};\n`,
  ].join("\n");
}

/** Customers 1 and 3 cannot share, so both facilities open, for 30. The best shipments cost 4 + 6 + 3 + 2 = 15. */
export const PAIR = {
  capacity: [7, 9],
  fixedCost: [10, 20],
  demand: [4, 4, 2],
  unitCost: [
    [1, 5],
    [2, 3],
    [0, 1],
  ],
  pairs: [[1, 3]],
};
export const PAIR_OPTIMUM = "{(1,1,4), (2,1,3), (2,2,1), (3,2,2)}";

export function randomFacilities({ seed = 1, facilities, customers, units = 20, incompatible = 0.1 }) {
  const random = new Random(seed);
  const each = (length, make) => Array.from({ length }, make);
  const pairs = each(customers, (_, low) => each(low, (_, high) => [low + 1, high + 1])).flat();
  const layout = {
    capacity: each(facilities, () => random.below((3 * units * customers) / facilities + 1)),
    fixedCost: each(facilities, () => random.below(40) * units),
    demand: each(customers, () => random.below(units + 1)),
    unitCost: each(customers, () => each(facilities, () => random.below(30))),
    pairs: pairs.filter(() => random.chance(incompatible)),
  };
  return createInstance(readFacilityFile(sourceOf(dznText(layout))));
}

export function anyFacilities(mostFacilities, mostCustomers, units) {
  return fc
    .record({
      seed: fc.nat(),
      facilities: fc.integer({ min: 1, max: mostFacilities }),
      customers: fc.integer({ min: 1, max: mostCustomers }),
      incompatible: fc.constantFrom(0, 0.1, 0.3),
    })
    .map((drawn) => ({ instance: randomFacilities({ ...drawn, units }), seed: drawn.seed }));
}

/** By giving each unit of demand to each facility in turn; Infinity if nothing is feasible. */
export function cheapestByEnumeration(instance) {
  const units = [...instance.demand].flatMap((demand, customer) => Array(demand).fill(customer));
  const extend = (shipments) => {
    const customer = units[shipments.length];
    if (customer === undefined) return feasibleCost(instance, shipments);
    const least = shipments.at(-1)?.customer === customer ? shipments.at(-1).facility : 0;
    const facilities = [...instance.capacity.keys()].slice(least);
    return Math.min(...facilities.map((facility) => extend([...shipments, { customer, facility, quantity: 1 }])));
  };
  return extend([]);
}
