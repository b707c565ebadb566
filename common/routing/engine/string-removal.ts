// The ruin of SISR (Christiaens and Vanden Berghe, 2020): short strings of customers leave neighbouring routes.

import type { Random } from "../../search/random.ts";
import { DEPOT } from "../instance.ts";
import type { Neighbours } from "../neighbours.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";
import type { EngineParameters } from "./parameters.ts";

/** A route may lose a second string where it passes the same place again. */
const REPEAT_CHANCE = 0.05;
/** The chance that a string spares a stretch in its middle, and that this stretch grows by one more customer. */
const SPLIT = { chance: 0.5, growth: 0.9 };

export function createStringRemoval(routes: LinkedRoutes, random: Random, parameters: EngineParameters) {
  const { meanRemoved, longestString } = parameters;
  const { next, previous, routeOf, count, tally, slots, removeString } = routes;
  const { current } = routes.loaded;
  const ruinedAt = new Int32Array(slots);
  const ruins = { count: 0 };

  /** The start of a random stretch of `span` customers that includes `customer`. */
  function stretchStart(customer: number, span: number): number {
    let behind = span - 1;
    for (let end = customer, ahead = random.below(span); ahead > 0 && next[end] !== DEPOT; ahead--) {
      end = next[end];
      behind--;
    }
    let start = customer;
    for (; behind > 0 && previous[start] !== DEPOT; behind--) start = previous[start];
    return start;
  }

  function removeAround(customer: number, longest: number, removedCount: number): number {
    const routeSize = count[routeOf[customer]];
    const cut = 1 + random.below(Math.min(routeSize, longest));
    if (cut === 1 || cut === routeSize || !random.chance(SPLIT.chance)) {
      return removeString(stretchStart(customer, cut), cut, removedCount);
    }
    let spared = 1;
    while (cut + spared < routeSize && random.chance(SPLIT.growth)) spared++;
    const firstCut = 1 + random.below(cut - 1);
    const start = stretchStart(customer, cut + spared);
    let secondStart = start;
    for (let passed = 0; passed < firstCut + spared; passed++) secondStart = next[secondStart];
    return removeString(secondStart, cut - firstCut, removeString(start, firstCut, removedCount));
  }

  /** Ruins the routes of the seed and of its neighbours, and returns how many customers are now in `removed`. */
  function ruin(seed: number, { width, customers }: Neighbours): number {
    const now = (ruins.count + 1) & 0x3fffffff;
    ruins.count = now;
    const longest = Math.min(longestString, Math.ceil(current.size / tally.routesInUse));
    let furtherStrings = random.below((4 * meanRemoved) / (1 + longest) - 1);
    let removedCount = 0;
    if (routeOf[seed] === UNROUTED) furtherStrings++;
    else {
      ruinedAt[routeOf[seed]] = now;
      removedCount = removeAround(seed, longest, 0);
    }
    for (let rank = 0; rank < width && furtherStrings > 0; rank++) {
      const customer = customers[seed * width + rank];
      const route = routeOf[customer];
      if (route === UNROUTED || (ruinedAt[route] === now && !random.chance(REPEAT_CHANCE))) continue;
      ruinedAt[route] = now;
      removedCount = removeAround(customer, longest, removedCount);
      furtherStrings--;
    }
    return removedCount;
  }

  return ruin;
}
