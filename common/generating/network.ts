// Distances as coordinates, or as a matrix with noise and forbidden arcs.

import { UserError } from "../basics/errors.ts";
import { MOST_OTHER_NODES } from "../formats/routing/tsplib-graph.ts";
import { type Parameters, type ParameterValues, SHARE } from "../search/parameters.ts";
import type { Random } from "../search/random.ts";
import { matrixLines, planarLines } from "./customers.ts";
import { between } from "./generator.ts";
import type { Point } from "./layouts.ts";

export const NETWORK_PARAMETERS = {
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

type Settings = ParameterValues<typeof NETWORK_PARAMETERS>;

function lengthBetween(from: Point, to: Point): number {
  return Math.hypot(from[0] - to[0], from[1] - to[1]);
}

/** No arc between these points costs more, unless it is forbidden. */
export function dearestArc(from: Point, to: Point, { noise }: Settings): number {
  return Math.ceil((1 - noise) * lengthBetween(from, to) + noise * LARGEST_RANDOM_COST);
}

export function networkLines(
  type: string,
  points: Point[],
  keys: string[],
  { noise, forbidden }: Settings,
  random: Random,
): Iterable<string> {
  if (noise === 0 && forbidden === 0) return planarLines(type, points, keys);
  if (points.length > MOST_OTHER_NODES) throw new UserError(`a matrix may have at most ${MOST_OTHER_NODES} nodes`);

  function cost(from: number, to: number): number {
    if (from > 0 && to > 0 && random.chance(forbidden)) return PROHIBITIVE;
    const length = lengthBetween(points[from], points[to]);
    return Math.round((1 - noise) * length + noise * between(1, LARGEST_RANDOM_COST, random));
  }

  return matrixLines(type, points.length, cost, keys);
}
