// Facility location instances with the distributions of MESS 2020+1's, as MiniZinc data.
import { UserError } from "../../common/basics/errors.ts";
import { MOST_COSTS, MOST_CUSTOMERS, MOST_PAIRS } from "../../common/formats/facilities/facility-file.ts";
import { between, type InstanceGenerator, randomPairs } from "../../common/generating/generator.ts";
import type { Parameters } from "../../common/search/parameters.ts";

const PARAMETERS = {
  customers: {
    integer: true,
    min: 1,
    max: MOST_CUSTOMERS,
    default: "auto",
    help: "customers; auto: 2.3 to 2.6 a facility",
  },
  incompatible: { min: 0, max: 1, default: "auto", help: "share of the pairs of customers; auto: 0.05 to 0.06" },
} satisfies Parameters;

const SIDE = 100;
/** For each facility. The usual capacities would not hold more than the most, and so grow in proportion. */
const CUSTOMERS = { usual: 2.5, most: 5 };

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: 4000,
  parameters: PARAMETERS,
  *lines(size, given, random) {
    const customers = given.customers ?? Math.round(size * (2.3 + 0.3 * random.fraction()));
    const pairCount = Math.round(
      ((given.incompatible ?? 0.05 + 0.01 * random.fraction()) * customers * (customers - 1)) / 2,
    );
    if (size * customers > MOST_COSTS)
      throw new UserError(`${size * customers} shipping costs are above the limit of ${MOST_COSTS}`);
    if (pairCount > MOST_PAIRS)
      throw new UserError(`${pairCount} incompatible pairs are above the limit of ${MOST_PAIRS}`);
    const point = () => [between(0, SIDE, random), between(0, SIDE, random)];
    const sites = Array.from({ length: size }, point);
    const scale = customers > CUSTOMERS.most * size ? Math.round(customers / size / CUSTOMERS.usual) : 1;
    const capacities = sites.map(() => 10 * scale * between(3, 10, random));
    const fixedCosts = capacities.map((capacity) => 10 * between((7 * capacity) / 10, (13 * capacity) / 10, random));
    yield `Warehouses = ${size};\nStores = ${customers};\n`;
    yield `Capacity = [${capacities.join(", ")}];\nFixedCost = [${fixedCosts.join(", ")}];`;
    yield `Goods = [${Array.from({ length: customers }, () => between(5, 20, random)).join(", ")}];`;
    for (let customer = 0; customer < customers; customer++) {
      const [x, y] = point();
      const costs = sites.map(([siteX, siteY]) =>
        Math.round(Math.sqrt((x - siteX) * (x - siteX) + (y - siteY) * (y - siteY))),
      );
      yield `${customer === 0 ? "SupplyCost = [" : ""}|${costs.join(", ")}${customer === customers - 1 ? "|];\n" : ""}`;
    }
    yield `Incompatibilities = ${pairCount};\nIncompatiblePairs = [|`;
    for (const pair of randomPairs(customers, pairCount, random))
      yield `${Math.floor(pair / customers) + 1}, ${(pair % customers) + 1} |`;
    yield pairCount === 0 ? "|];" : "];";
  },
};
