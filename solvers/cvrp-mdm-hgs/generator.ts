import { MOST_CVRP_NODES } from "../../common/formats/routing/cvrp.ts";
import { CUSTOMER_PARAMETERS, demandLines, drawCustomers } from "../../common/generating/customers.ts";
import type { InstanceGenerator } from "../../common/generating/generator.ts";
import { NETWORK_PARAMETERS, networkLines } from "../../common/generating/network.ts";

const PARAMETERS = { ...CUSTOMER_PARAMETERS, ...NETWORK_PARAMETERS };

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_CVRP_NODES,
  parameters: PARAMETERS,
  *lines(size, given, random) {
    const { points, demands, capacity } = drawCustomers(size, given, random);
    yield* networkLines("CVRP", points, [`CAPACITY : ${capacity}`], given, random);
    yield* demandLines(demands);
  },
};
