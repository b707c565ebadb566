// The moves that give a node a new successor: relocation, 2-opt*, the CROSS exchange (Taillard and others, 1997) and 2-opt.
// A route may be late or overloaded, at a penalty. Each move is made if it costs less than an allowance.

import { positivePart } from "../../../../common/routing/engine/rules.ts";
import type { Random } from "../../../../common/search/random.ts";
import type { Penalty } from "./penalty.ts";
import type { Successors } from "./successors.ts";
import { mirror, NONE, type TwoWayRoutes } from "./two-way-routes.ts";

export type Moves = ReturnType<typeof createMoves>;

/** The two stretches of a CROSS exchange have about this many stops at most, together. */
const LONGEST_WALK = 16;

export function createMoves(
  routes: TwoWayRoutes,
  penalty: Penalty,
  { width, nodes, lengths }: Successors,
  random: Random,
) {
  const {
    next,
    routeOf,
    arc,
    departure,
    warp,
    load,
    position,
    due,
    demand,
    weight,
    ownWeight,
    routeWeight,
    routeWarp,
    tally,
  } = routes;
  const { isCustomer, previous, distance, travel, departureAfter, warpFrom, link } = routes;
  const { owed, timePenalty, loadPenalty, reprice } = penalty;
  /** While it is on, each route is saved here before its first change. */
  const undo = { isOn: false, routes: new Map<number, number[]>() };
  const sequence = new Int32Array(routes.size);

  function save(route: number): void {
    if (undo.isOn && !undo.routes.has(route)) undo.routes.set(route, routes.customersOf(route));
  }

  function retime(before: number, after: number): void {
    routes.retime(before, after);
    reprice(routeOf[before]);
  }

  /** Puts `other` after the node, which it reaches at `arrival`. */
  function relocate(node: number, other: number, arrival: number, room: number): boolean {
    const after = next[node];
    const outside = previous(other);
    const beyond = next[other];
    const closing = distance(other, after);
    const closedAt = departureAfter(other, arrival) + travel(other, after, closing);
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const warped = warp[node] + positivePart(arrival - due[other]) + warpFrom(after, closedAt);
    const charge = (routeWeight[route] + ownWeight[other]) * (timePenalty(warped) + loadPenalty(route, demand[other]));
    const left = room + arc[other] - closing - charge;
    if (left <= 0) return false;
    const bridge = distance(outside, beyond);
    const otherWarped = warp[outside] + warpFrom(beyond, departure[outside] + travel(outside, beyond, bridge));
    const otherCharge =
      (routeWeight[otherRoute] - ownWeight[other]) *
      (timePenalty(otherWarped) + loadPenalty(otherRoute, -demand[other]));
    if (left <= bridge + otherCharge || !(isCustomer(outside) || isCustomer(beyond))) return false;
    save(route);
    save(otherRoute);
    link(node, other);
    link(other, after);
    link(outside, beyond);
    retime(node, after);
    retime(outside, beyond);
    return true;
  }

  /** 2-opt*: the two routes trade their tails. `room` has paid for both new arcs. */
  function tradeTails(node: number, other: number, arrival: number, otherArrival: number, room: number): boolean {
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const after = next[node];
    const outside = previous(other);
    const gained = load[mirror(other)] - load[mirror(after)];
    const charge =
      (weight[node] + weight[mirror(other)]) *
        (timePenalty(warp[node] + warpFrom(other, arrival)) + loadPenalty(route, gained)) +
      (weight[outside] + weight[mirror(after)]) *
        (timePenalty(warp[outside] + warpFrom(after, otherArrival)) + loadPenalty(otherRoute, -gained));
    if (charge >= room || !(isCustomer(outside) || isCustomer(after))) return false;
    save(route);
    save(otherRoute);
    link(node, other);
    link(outside, after);
    retime(node, other);
    retime(outside, after);
    return true;
  }

  /** CROSS: they trade the stretches that begin there. The one that ends sooner grows, until the far ends can be joined. */
  function tradeStretches(node: number, other: number, arrival: number, otherArrival: number, room: number): boolean {
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const after = next[node];
    const outside = previous(other);
    // The ends of the stretch that the node's route takes and of the one that it gives, when each is left, and the warp by then.
    let taken = other;
    let given = after;
    let takenTime = departureAfter(taken, arrival);
    let givenTime = departureAfter(given, otherArrival);
    let takenWarp = warp[node] + positivePart(arrival - due[taken]);
    let givenWarp = warp[outside] + positivePart(otherArrival - due[given]);
    for (let steps = 0; steps < LONGEST_WALK; steps++) {
      if (room <= weight[node] * timePenalty(takenWarp) + weight[outside] * timePenalty(givenWarp)) return false;
      tally.visits++;
      const afterTaken = next[taken];
      const afterGiven = next[given];
      const closing = distance(taken, afterGiven);
      const closed = takenWarp + warpFrom(afterGiven, takenTime + travel(taken, afterGiven, closing));
      const gained = load[taken] - load[outside] - (load[given] - load[node]);
      const gainedWeight = weight[taken] - weight[outside] - (weight[given] - weight[node]);
      const charge = (routeWeight[route] + gainedWeight) * (timePenalty(closed) + loadPenalty(route, gained));
      const left = room + arc[taken] + arc[given] - closing - charge;
      if (left > 0) {
        const otherClosing = distance(given, afterTaken);
        const otherClosed = givenWarp + warpFrom(afterTaken, givenTime + travel(given, afterTaken, otherClosing));
        const otherCharge =
          (routeWeight[otherRoute] - gainedWeight) * (timePenalty(otherClosed) + loadPenalty(otherRoute, -gained));
        if (left > otherClosing + otherCharge) {
          save(route);
          save(otherRoute);
          link(node, other);
          link(taken, afterGiven);
          link(outside, after);
          link(given, afterTaken);
          retime(node, afterGiven);
          retime(outside, afterTaken);
          return true;
        }
      }
      if (isCustomer(afterTaken) && (takenTime < departure[given] || !isCustomer(afterGiven))) {
        takenTime += travel(taken, afterTaken, arc[taken]);
        taken = afterTaken;
        takenWarp += positivePart(takenTime - due[taken]);
        takenTime = departureAfter(taken, takenTime);
      } else if (isCustomer(afterGiven)) {
        givenTime += travel(given, afterGiven, arc[given]);
        given = afterGiven;
        givenWarp += positivePart(givenTime - due[given]);
        givenTime = departureAfter(given, givenTime);
      } else return false;
    }
    return false;
  }

  function joinRoutes(node: number, other: number, joining: number, allowance: number): boolean {
    const route = routeOf[node];
    const otherRoute = routeOf[other];
    const after = next[node];
    const outside = previous(other);
    const room = allowance + owed[route] + owed[otherRoute] + arc[node] + arc[outside] - joining;
    const arrival = departure[node] + travel(node, other, joining);
    // The warp of the two heads stays, whatever follows them.
    const least =
      weight[node] * timePenalty(warp[node] + positivePart(arrival - due[other])) +
      weight[outside] * timePenalty(warp[outside]);
    if (room <= least) return false;
    tally.visits += 3;
    if (relocate(node, other, arrival, room)) return true;
    const crossing = distance(outside, after);
    if (room - crossing <= least) return false;
    const otherArrival = departure[outside] + travel(outside, after, crossing);
    return (
      tradeTails(node, other, arrival, otherArrival, room - crossing) ||
      (isCustomer(after) && tradeStretches(node, other, arrival, otherArrival, room - crossing))
    );
  }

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

  function join(node: number, other: number, joining: number, allowance: number): boolean {
    if (routeOf[other] !== routeOf[node]) return joinRoutes(node, other, joining, allowance);
    if (position[other] < position[node]) return putOff(node, other, joining, allowance);
    return next[node] !== other && bringForward(node, other, joining, allowance);
  }

  /** Tries some of the node's `reach` likeliest successors, and tells whether a move was made. */
  function tryMoves(node: number, tries: number, reach: number, allowance: number): boolean {
    for (let left = tries, rank = random.below(reach); left > 0; left--, rank = rank + 1 === reach ? 0 : rank + 1) {
      const other = nodes[node * width + rank];
      tally.visits++;
      if (routeOf[other] !== NONE && join(node, other, lengths[node * width + rank], allowance)) return true;
    }
    return false;
  }

  return { undo, save, tryMoves };
}
