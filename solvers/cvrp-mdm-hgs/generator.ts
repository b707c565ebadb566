import { UserError } from "../../common/basics/errors.ts";
import { MOST_CVRP_NODES } from "../../common/formats/routing/cvrp.ts";
import { MOST_OTHER_NODES } from "../../common/formats/routing/tsplib-graph.ts";
import {
  CUSTOMER_PARAMETERS,
  demandLines,
  drawCustomers,
  matrixLines,
  planarLines,
} from "../../common/generating/customers.ts";
import { between, type InstanceGenerator } from "../../common/generating/generator.ts";
import { type Parameters, SHARE } from "../../common/search/parameters.ts";

const PARAMETERS = {
  ...CUSTOMER_PARAMETERS,
  noise: {
    ...SHARE,
    default: 0,
    help: "share of each arc's cost that is random; above 0, an asymmetric matrix is written",
  },
  forbidden: { min: 0, max: 0.99, default: 0, help: "share of the arcs between customers that get a prohibitive cost" },
} satisfies Parameters;

/** Users' matrices mark a forbidden arc by such a number. */
const PROHIBITIVE = 1e9;
const LARGEST_RANDOM_COST = 1000;

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_CVRP_NODES,
  parameters: PARAMETERS,
  *lines(size, given, random) {
    const { noise, forbidden } = given;
    const isMatrix = noise > 0 || forbidden > 0;
    if (isMatrix && size > MOST_OTHER_NODES) throw new UserError(`a matrix may have at most ${MOST_OTHER_NODES} nodes`);
    const { points, demands, capacity } = drawCustomers(size, given, random);

    function cost(from: number, to: number): number {
      if (from > 0 && to > 0 && random.chance(forbidden)) return PROHIBITIVE;
      const length = Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]);
      return Math.round((1 - noise) * length + noise * between(1, LARGEST_RANDOM_COST, random));
    }

    const keys = [`CAPACITY : ${capacity}`];
    yield* isMatrix ? matrixLines("CVRP", size, cost, keys) : planarLines("CVRP", points, keys);
    yield* demandLines(demands);
  },
};
