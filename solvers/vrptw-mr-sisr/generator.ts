// The customers of the CVRP's generator, with windows as in Solomon's random instances (1987), or within the ranges of
// CVRPLib's VRPTW challenge.

import { MOST_VRPTW_NODES } from "../../common/formats/routing/vrptw-file.ts";
import { CUSTOMER_PARAMETERS, demandLines, drawCustomers } from "../../common/generating/customers.ts";
import { between, type InstanceGenerator } from "../../common/generating/generator.ts";
import { dearestArc, NETWORK_PARAMETERS, networkLines } from "../../common/generating/network.ts";
import { type Parameters, type ParameterValues, SHARE } from "../../common/search/parameters.ts";
import type { Random } from "../../common/search/random.ts";

const TIME = { integer: true, min: 0, max: 1e6, default: "auto" as const };

const PARAMETERS = {
  ...CUSTOMER_PARAMETERS,
  ...NETWORK_PARAMETERS,
  challenge: { integer: true, ...SHARE, default: 0, help: "1 draws each auto from the ranges of CVRPLib's challenge" },
  horizon: {
    ...TIME,
    help: "the day's length, or as long as the farthest customer needs; auto: room for a full vehicle",
  },
  windows: { ...SHARE, default: "auto", help: "share of the customers that have a window; auto: 0.75" },
  width: { ...SHARE, default: "auto", help: "a window's width, as a share of the day; auto: 0.1" },
  service: { ...TIME, help: "each customer's service time; auto: 20" },
} satisfies Parameters;

type Given = ParameterValues<typeof PARAMETERS>;

/** The day has room for the longest round trip, and this much travel for each customer of a full vehicle. */
const TRAVEL_PER_STOP = 60;

/** In a third of the challenge's instances one vehicle could carry everything. The others' route sizes are our guess. */
function withChallengeValues(size: number, given: Given, random: Random): Given {
  const horizon = given.horizon ?? Math.round(random.logUniform(1700, 11_000));
  return {
    ...given,
    horizon,
    service: given.service ?? (random.chance(1 / 3) ? 1 : Math.floor(horizon * random.logUniform(0.005, 0.05))),
    width: given.width ?? random.logUniform(0.05, 0.5),
    windows: given.windows ?? random.pick([1, 0.8, 0.6]),
    routeSize: given.routeSize ?? (random.chance(1 / 3) ? size : random.logUniform(10, 200)),
  };
}

export const generator: InstanceGenerator<typeof PARAMETERS> = {
  largestSize: MOST_VRPTW_NODES,
  parameters: PARAMETERS,
  *lines(size, asked, random) {
    const given = asked.challenge ? withChallengeValues(size, asked, random) : asked;
    const { horizon, windows = 0.75, width = 0.1, service = 20 } = given;
    const { points, demands, total, capacity } = drawCustomers(size, given, random);
    const trips = points.map((point) => dearestArc(points[0], point, given));
    const stops = Math.min(size, Math.ceil((capacity * size) / (total || 1)));
    const longestTrip = 2 * trips.reduce((most, trip) => Math.max(most, trip));
    const day = Math.max(longestTrip + service, horizon ?? longestTrip + stops * (service + TRAVEL_PER_STOP));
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
