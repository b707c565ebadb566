// Where a customer that has no route may go.

import type { Random } from "../../search/random.ts";
import { positivePart } from "../engine/rules.ts";
import type { Penalty } from "./penalty.ts";
import type { Successors } from "./successors.ts";
import { mirror, NONE, type TwoWayRoutes } from "./two-way-routes.ts";

export type Placement = ReturnType<typeof createPlacement>;

/** An idle vehicle may be far away, so whole routes are scanned too, up to this many stops in all. */
const MOST_SCANNED = 1200;

export function createPlacement(routes: TwoWayRoutes, penalty: Penalty, { width, nodes }: Successors, random: Random) {
  const { next, routeOf, arc, departure, warp, position, due, demand, ownWeight, routeWeight, startOf, endOf, tally } =
    routes;
  const { previous, distance, travel, departureAfter, warpFrom } = routes;
  const { owed, timePenalty, loadPenalty, reprice } = penalty;
  /** A place is the node that it follows. */
  const places = new Int32Array(2 * width);
  const isListed = new Uint8Array(next.length);
  const cheapest = { cost: 0.5, before: NONE };

  /** Lists the places beside the node's likely neighbours, and returns their number. */
  function listPlaces(node: number): number {
    let count = 0;
    for (let rank = 0; rank < 2 * width; rank++) {
      const neighbour = nodes[node * width + rank];
      if (routeOf[neighbour] === NONE) continue;
      const before = rank < width ? previous(neighbour) : mirror(neighbour);
      if (!isListed[before]) places[count++] = before;
      isListed[before] = 1;
    }
    for (let index = 0; index < count; index++) isListed[places[index]] = 0;
    return count;
  }

  function consider(node: number, before: number): void {
    const after = next[before];
    const route = routeOf[before];
    const factor = routeWeight[route] + ownWeight[node];
    const standing = factor * loadPenalty(route, demand[node]) - owed[route];
    const leastWarp = Math.max(0, departure[before] - due[node], departure[mirror(after)] - due[mirror(node)]);
    if (standing + factor * timePenalty(leastWarp) >= cheapest.cost) return;
    tally.visits++;
    const inward = distance(before, node);
    const outward = distance(node, after);
    const arrival = departure[before] + travel(before, node, inward);
    const onward = departureAfter(node, arrival) + travel(node, after, outward);
    const warped = warp[before] + positivePart(arrival - due[node]) + warpFrom(after, onward);
    const cost = standing + inward + outward - arc[before] + factor * timePenalty(warped);
    if (cost >= cheapest.cost) return;
    cheapest.cost = cost;
    cheapest.before = before;
  }

  /** The place with the least detour and penalty, for a node that faces forward. */
  function cheapestPlace(node: number): number {
    cheapest.cost = Infinity;
    for (let index = listPlaces(node) - 1; index >= 0; index--) consider(node, places[index]);
    for (let left = tally.routes, route = random.below(left), scanned = 0; left > 0 && scanned < MOST_SCANNED; left--) {
      for (let before = startOf(route); next[before] !== NONE; before = next[before]) consider(node, before);
      scanned += position[endOf(route)];
      tally.visits += position[endOf(route)] >> 2;
      route = (route + 1) % tally.routes;
    }
    return cheapest.before;
  }

  function insert(node: number, before: number): void {
    routes.insert(node, before);
    reprice(routeOf[node]);
  }

  function remove(node: number): void {
    const route = routeOf[node];
    routes.remove(node);
    reprice(route);
  }

  /** The customer without whom the route would pay least. */
  function worstOf(route: number): number {
    let worst = NONE;
    let leastCost = Infinity;
    for (let node = next[startOf(route)]; routes.isCustomer(node); node = next[node]) {
      const [before, after] = [previous(node), next[node]];
      const bridge = distance(before, after);
      const warped = warp[before] + warpFrom(after, departure[before] + travel(before, after, bridge));
      const cost = timePenalty(warped) + loadPenalty(route, -demand[node]) + bridge - arc[before] - arc[node];
      if (cost < leastCost) [worst, leastCost] = [node, cost];
    }
    return worst;
  }

  return { places, listPlaces, cheapestPlace, worstOf, insert, remove };
}
