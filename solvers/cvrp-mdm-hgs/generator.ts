import { MOST_PLANAR_NODES } from "../../common/formats/routing/tsplib-document.ts";
import { CUSTOMER_PARAMETERS, demandLines, drawCustomers, planarLines } from "../../common/generating/customers.ts";
import type { InstanceGenerator } from "../../common/generating/generator.ts";

export const generator: InstanceGenerator<typeof CUSTOMER_PARAMETERS> = {
  largestSize: MOST_PLANAR_NODES,
  parameters: CUSTOMER_PARAMETERS,
  *lines(size, given, random) {
    const { points, demands, capacity } = drawCustomers(size, given, random);
    yield* planarLines("CVRP", points, [`CAPACITY : ${capacity}`]);
    yield* demandLines(demands);
  },
};
