// The customers of the CVRP's generator, with windows as in Solomon's random instances (1987).

import { MOST_VRPTW_NODES } from "../../common/formats/routing/vrptw-file.ts";
import { CUSTOMER_PARAMETERS, demandLines, drawCustomers } from "../../common/generating/customers.ts";
import { between, type InstanceGenerator } from "../../common/generating/generator.ts";
import { dearestArc, NETWORK_PARAMETERS, networkLines } from "../../common/generating/network.ts";
import { type Parameters, SHARE } from "../../common/search/parameters.ts";

const PARAMETERS = {
  ...CUSTOMER_PARAMETERS,
  ...NETWORK_PARAMETERS,
  windows: { ...SHARE, default: 0.75, help: "share of the customers that have a window" },
  width: { ...SHARE, default: 0.1, help: "a window's width, as a share of the day" },
  service: { integer: true, min: 0, max: 1e6, default: 20, help: "each customer's service time" },
} satisfies Parameters;

/** The day has room for the longest round trip, and this much travel for each customer of a full vehicle. */
const TRAVEL_PER_STOP = 60;

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_VRPTW_NODES,
  parameters: PARAMETERS,
  *lines(size, given, random) {
    const { windows, width, service } = given;
    const { points, demands, total, capacity } = drawCustomers(size, given, random);
    const trips = points.map((point) => dearestArc(points[0], point, given));
    const stops = Math.min(size, Math.ceil((capacity * size) / (total || 1)));
    const day = 2 * trips.reduce((most, trip) => Math.max(most, trip)) + stops * (service + TRAVEL_PER_STOP);
    const half = Math.round((width * day) / 2);
    yield* networkLines("VRPTW", points, [`CAPACITY : ${capacity}`, `SERVICE_TIME : ${service}`], given, random);
    yield "TIME_WINDOW_SECTION";
    for (const [node, trip] of trips.entries()) {
      const middle = between(trip, day - trip - service, random);
      const hasWindow = node > 0 && random.chance(windows);
      yield `${node + 1} ${hasWindow ? `${Math.max(0, middle - half)} ${Math.min(day, middle + half)}` : `0 ${day}`}`;
    }
    yield* demandLines(demands);
  },
};
