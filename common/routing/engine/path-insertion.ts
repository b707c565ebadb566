import { linksOf } from "../arc-items.ts";
import { DEPOT, type Routes } from "../instance.ts";
import type { PlaceFinder } from "./cheapest-place.ts";
import { type LinkedRoutes, UNROUTED } from "./linked-routes.ts";

export type PathInsertion = ReturnType<typeof createPathInsertion>;

/**
 * Puts removed customers back as the paths that a mined pattern makes of them. One by one, a path rarely changes
 * route, because its first customer would have to pay the whole detour.
 */
export function createPathInsertion(routes: LinkedRoutes, finder: PlaceFinder) {
  const { routeOf, first, next, distance, insert } = routes;
  const { best, begin, beginPath, extendPath, tryBesideNeighbours } = finder;
  const { demand, current, mostNodes: size } = routes.loaded;
  const patternPrevious = new Int32Array(size);
  const patternNext = new Int32Array(size);

  function usePattern(paths: Routes): void {
    const links = linksOf(size, paths);
    patternPrevious.set(links.previous);
    patternNext.set(links.next);
  }

  function isRemoved(node: number): boolean {
    return node !== DEPOT && routeOf[node] === UNROUTED;
  }

  /** Each customer goes in just after the same place, so the last to go in ends up first. */
  function insertAtBest(start: number, end: number): void {
    const { route, before } = best;
    const after = before === DEPOT ? first[route] : next[before];
    const isReversed =
      current.isSymmetric &&
      distance(end, before) + distance(start, after) < distance(start, before) + distance(end, after);
    const step = isReversed ? patternNext : patternPrevious;
    for (let customer = isReversed ? start : end; isRemoved(customer); customer = step[customer]) {
      insert(customer, route, before);
    }
  }

  /** Inserts the removed path through the customer, if there is one and it costs less than `limit`. */
  function insertPathOf(customer: number, limit: number): boolean {
    let start = customer;
    while (isRemoved(patternPrevious[start])) start = patternPrevious[start];
    let end = start;
    let amount = demand[start];
    let innerLength = 0;
    beginPath(start);
    for (; isRemoved(patternNext[end]); end = patternNext[end]) {
      extendPath(patternNext[end]);
      amount += demand[patternNext[end]];
      innerLength += distance(end, patternNext[end]);
    }
    if (start === end) return false;
    begin(limit - innerLength);
    tryBesideNeighbours(start, end, amount);
    if (current.isSymmetric) tryBesideNeighbours(end, start, amount);
    if (best.route === UNROUTED) return false;
    insertAtBest(start, end);
    best.cost += innerLength;
    return true;
  }

  return { usePattern, insertPathOf };
}
