// Moves that give a node a new successor. A route may be late or overloaded, at a penalty.

import type { Random } from "../../search/random.ts";
import type { Journal } from "./journal.ts";
import { createMovesBetween } from "./moves-between.ts";
import { createMovesWithin } from "./moves-within.ts";
import type { Penalty } from "./penalty.ts";
import type { Successors } from "./successors.ts";
import { NONE, nodeOf, type TwoWayRoutes } from "./two-way-routes.ts";

/** An overloaded route looks for room on this share of the routes. */
const FAR_SHARE = 0.3;

export function createMoves(
  routes: TwoWayRoutes,
  penalty: Penalty,
  journal: Journal,
  successors: Successors,
  random: Random,
) {
  const { next, routeOf, demand, routeLoad, capacity, tally, isCustomer, distance } = routes;
  const { width, nodes, lengths } = successors;
  const joinRoutes = createMovesBetween(routes, penalty, journal);
  const joinWithin = createMovesWithin(routes, penalty, journal);

  /** Trades the node's successor for a lighter customer anywhere on the map, whose route has room for the difference. */
  function tradeFarAway(node: number, allowance: number): boolean {
    for (let left = FAR_SHARE * tally.routes; left > 0; left--) {
      const other = nodeOf(1 + random.below(routes.size - 1)) + (node & 1);
      const relief = demand[next[node]] - demand[other];
      tally.visits++;
      if (relief <= 0 || routeOf[other] === NONE || routeLoad[routeOf[other]] + relief > capacity) continue;
      if (joinRoutes(node, other, distance(node, other), allowance)) return true;
    }
    return false;
  }

  /** Tries some of the node's `reach` likeliest successors, and makes the first move that costs less than the allowance. */
  return function tryMoves(node: number, tries: number, reach: number, allowance: number): boolean {
    for (let left = tries, rank = random.below(reach); left > 0; left--, rank = rank + 1 === reach ? 0 : rank + 1) {
      const other = nodes[node * width + rank];
      tally.visits++;
      if (routeOf[other] === NONE) continue;
      const joining = lengths[node * width + rank];
      const isMade =
        routeOf[other] === routeOf[node]
          ? joinWithin(node, other, joining, allowance)
          : joinRoutes(node, other, joining, allowance);
      if (isMade) return true;
    }
    return routeLoad[routeOf[node]] > capacity && isCustomer(next[node]) && tradeFarAway(node, allowance);
  };
}
