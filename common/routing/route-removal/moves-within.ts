// The moves that make another stop of its own route follow a node. Each has to walk the stops between the two, so it is
// first bounded by its length and by the lateness that it cannot avoid.

import { positivePart } from "../engine/rules.ts";
import type { Journal } from "./journal.ts";
import type { Penalty } from "./penalty.ts";
import { mirror, type TwoWayRoutes } from "./two-way-routes.ts";

export function createMovesWithin(routes: TwoWayRoutes, { timePenalty }: Penalty, { save, retime }: Journal) {
  const { next, routeOf, arc, departure, warp, position, due, routeWeight, routeWarp, tally } = routes;
  const { previous, distance, travel, departureAfter, warpFrom, link } = routes;
  const sequence = new Int32Array(routes.size);

  /** Puts the stops between two nodes of one route in the order of `sequence`, if that costs less than the allowance. */
  function reorder(before: number, after: number, size: number, allowance: number): boolean {
    const route = routeOf[before];
    const factor = routeWeight[route];
    let room = allowance + factor * timePenalty(routeWarp[route]) + arc[before];
    for (let index = 0; index < size; index++) room += arc[sequence[index]];
    let warped = warp[before];
    let time = departure[before];
    let from = before;
    for (let index = 0; index < size; index++) {
      const node = sequence[index];
      const length = next[from] === node ? arc[from] : distance(from, node);
      time += travel(from, node, length);
      room -= length;
      warped += positivePart(time - due[node]);
      if (room <= factor * timePenalty(warped)) return false;
      time = departureAfter(node, time);
      from = node;
    }
    const closing = distance(from, after);
    if (room - closing <= factor * timePenalty(warped + warpFrom(after, time + travel(from, after, closing))))
      return false;
    save(route);
    from = before;
    for (let index = 0; index < size; index++) {
      link(from, sequence[index]);
      from = sequence[index];
    }
    link(from, after);
    retime(before, after);
    return true;
  }

  /** Puts the stops from `first` to `last` into the sequence from this index on, and returns the index after them. */
  function listStops(index: number, first: number, last: number): number {
    let end = index;
    for (let node = first; node !== last; node = next[node]) sequence[end++] = node;
    sequence[end] = last;
    tally.visits += (end - index) >> 1;
    return end + 1;
  }

  /** Within a route, brings a later stop forward to follow the node: alone, or by turning round what lies between (2-opt). */
  function bringForward(node: number, other: number, joining: number, allowance: number): boolean {
    const after = next[node];
    const outside = previous(other);
    const beyond = next[other];
    const arrival = departure[node] + travel(node, other, joining);
    // Either way `after` is reached later than `other` is left.
    const late = positivePart(arrival - due[other]) + positivePart(departureAfter(other, arrival) - due[after]);
    const relief = timePenalty(routeWarp[routeOf[node]]) - timePenalty(warp[node] + late);
    const room = allowance + routeWeight[routeOf[node]] * relief + arc[node] + arc[other] - joining;
    if (room + arc[outside] <= 0) return false;
    tally.visits += 2;
    sequence[0] = other;
    if (room + arc[outside] > distance(other, after) + distance(outside, beyond)) {
      if (reorder(node, beyond, listStops(1, after, outside), allowance)) return true;
    }
    if (room <= distance(after, beyond)) return false;
    const size = listStops(0, mirror(other), mirror(after));
    for (let index = 0; index < size; index++) sequence[index] = mirror(sequence[index]);
    return reorder(node, beyond, size, allowance);
  }

  /** Within a route, puts an earlier stop off until after the node. */
  function putOff(node: number, other: number, joining: number, allowance: number): boolean {
    const after = next[node];
    const outside = previous(other);
    const beyond = next[other];
    // The node is left sooner by no more than the time that `other` took.
    const gained = departure[other] - departure[outside] + travel(other, beyond, arc[other]);
    const late = positivePart(departure[node] - gained + travel(node, other, joining) - due[other]);
    const relief = timePenalty(routeWarp[routeOf[node]]) - timePenalty(warp[outside] + late);
    const room = allowance + routeWeight[routeOf[node]] * relief + arc[node] + arc[outside] + arc[other] - joining;
    if (room <= 0 || room <= distance(other, after) + distance(outside, beyond)) return false;
    const size = listStops(0, beyond, node);
    sequence[size] = other;
    return reorder(outside, after, size + 1, allowance);
  }

  return function joinWithin(node: number, other: number, joining: number, allowance: number): boolean {
    if (position[other] < position[node]) return putOff(node, other, joining, allowance);
    return next[node] !== other && bringForward(node, other, joining, allowance);
  };
}
